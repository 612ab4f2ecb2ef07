package org.trimem.core.consensus;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.trimem.core.scan.PackedColumn;
import org.trimem.core.select.ComponentRange;
import org.trimem.core.select.Ebic;
import org.trimem.core.table.ColumnPasses;
import org.trimem.core.table.RepeatedRows;
import org.trimem.core.table.TableDesign;
import org.trimem.numerics.Matrices;
import org.trimem.numerics.RobustScale;
import org.trimem.numerics.Vectors;
import org.trimem.numerics.Winsorising;

/**
 * A few rows beyond a gap. Principal components and partitions both weigh rows by their number, and so pass over such a group. It
 * is sought by projection pursuit, from the far cells of each of the columns that have most.
 *
 * @param rows their positions in the design, rising
 * @param evidence how wide the gap is, as a multiple of what a single tail seldom gives; it is over 1
 */
public record RareGroup(int[] rows, double evidence) {
    /** A larger share of the rows shows in the principal components. */
    private static final double MOST_SHARE = 0.05;

    /** The rows that are searched: the rarest cluster has fifty among them. */
    private static final int ROWS = 5000;

    /** The columns that a direction may use, and how many of them begin a search. Further ones seldom have a far cell. */
    private static final int COLUMNS = 150;

    private static final int SEEDS = 20;

    /** In standard deviations: where a cell begins to count as far. One normal cell in twenty lies further out. */
    private static final double FAR = 2;

    /** Turns of choosing the direction and the rows. The second seldom changes a row. */
    private static final int STEPS = 3;

    /** How often a flat density leaves such a gap. A falling one, as in any single tail, does so more seldom. */
    private static final double CHANCE = 1e-3;

    /** Rows this much closer together than the others are copies, such as a code for "no reading". */
    private static final double COPIES = 0.1;

    /** The groups among a design's rows, in standard units: those with the widest gaps first, and no row in two. */
    public static List<RareGroup> in(TableDesign design) {
        int[] originals = RepeatedRows.originals(design);
        int[] rows = design.sampledRows(i -> originals[i] == i, ROWS);
        TableDesign sample = design.subset(rows);
        double[] excesses =
                Matrices.flatten(ColumnPasses.measure(sample, (column, cells) -> new double[] {excess(cells)}));
        double[][] columns = Arrays.stream(sample.columns(Arrays.stream(Vectors.ranking(excesses))
                        .filter(j -> excesses[j] > 0)
                        .limit(COLUMNS)
                        .toArray()))
                .map(Standardising::of)
                .toArray(double[][]::new);
        double penalty = Ebic.ofColumn(1, rows.length, design.columns());
        List<RareGroup> groups = new ArrayList<>();
        BitSet taken = new BitSet();
        Arrays.stream(columns)
                .limit(SEEDS)
                .flatMap(seed -> pursued(seed, columns, penalty).stream())
                .sorted(Comparator.comparingDouble(RareGroup::evidence).reversed())
                .forEachOrdered(group -> {
                    if (Arrays.stream(group.rows).noneMatch(taken::get)) {
                        Arrays.stream(group.rows).forEach(taken::set);
                        groups.add(new RareGroup(
                                Arrays.stream(group.rows)
                                        .map(p -> rows[p])
                                        .sorted()
                                        .toArray(),
                                group.evidence));
                    }
                });
        return groups;
    }

    /** The sum of the squares by which cells are far. It is 0 if most are equal, as any other then lies beyond a gap. */
    private static double excess(PackedColumn cells) {
        if (cells.isPacked() || RobustScale.isTied(cells.values())) {
            return 0;
        }
        double excess = 0;
        for (double cell : Winsorising.softly(cells.values())) {
            double beyond = Math.abs(cell) - FAR;
            excess += beyond > 0 ? beyond * beyond : 0;
        }
        return excess;
    }

    /** The direction is the group's mean, in the columns where that earns the penalty. */
    private static Optional<RareGroup> pursued(double[] seed, double[][] columns, double penalty) {
        int n = seed.length;
        double[] scores = Vectors.scaled(seed, Math.signum(Vectors.dot(Vectors.times(seed, seed), seed)));
        RareGroup group = beyondWidestGap(scores);
        for (int step = 0; step < STEPS && group.rows.length > 0; step++) {
            int[] members = group.rows;
            double[] direction = Arrays.stream(columns)
                    .mapToDouble(column -> Vectors.sum(Vectors.pick(column, members)) / members.length)
                    .map(mean -> members.length * mean * mean > penalty ? mean : 0)
                    .toArray();
            group = beyondWidestGap(Vectors.combine(columns, direction, n));
        }
        return Optional.of(group).filter(found -> found.evidence > 1);
    }

    /**
     * The highest scores, down to the gap that is least likely by chance. If the density were flat over m scores of range r and a
     * gap g below them, all would miss the gap with a chance of (r / (r + g))^(m − 1). The top quarter may straggle, so the rest is tried alone too.
     * Equal scores count once, since rounding leaves gaps between them.
     */
    static RareGroup beyondWidestGap(double[] scores) {
        int[] order = Vectors.largest(scores, Math.min(scores.length, (int) (MOST_SHARE * scores.length) + 1));
        int[] ranked = Arrays.stream(Vectors.ranking(Vectors.pick(scores, order)))
                .map(p -> order[p])
                .toArray();
        double[] falling = Vectors.pick(scores, ranked);
        double least = COPIES * RobustScale.of(scores).scale();
        int[] steps = new int[falling.length];
        Arrays.setAll(steps, p -> p == 0 ? 0 : steps[p - 1] + (falling[p] < falling[p - 1] ? 1 : 0));
        RareGroup best = new RareGroup(new int[0], 0);
        for (int m = ComponentRange.rarest(scores.length); m < falling.length; m++) {
            double gap = falling[m - 1] - falling[m];
            for (int top : new int[] {0, m / 4}) {
                double range = falling[top] - falling[m - 1];
                double evidence = (steps[m - 1] - steps[top]) * Math.log1p(gap / range) / -Math.log(CHANCE);
                if (range > least && evidence > best.evidence) {
                    best = new RareGroup(Arrays.copyOf(ranked, m), evidence);
                }
            }
        }
        return best;
    }
}
