package org.trimem.core.transform;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.trimem.api.Units;
import org.trimem.api.Variable;
import org.trimem.core.table.ColumnPasses;
import org.trimem.core.table.Notes;
import org.trimem.core.table.TableDesign;
import org.trimem.numerics.Matrices;
import org.trimem.numerics.OrderStatistics;

/** Chooses a table's transform, and gives the table as seen through it. */
public final class Transformation {
    /** A log-normal column has this skewness when its spread is a tenth of its mean; under that, a logarithm is linear. */
    private static final double SKEWED = 0.3;

    /** Intensities span orders of magnitude, which skews their cells together more than this. Their logarithms have under 1. */
    private static final double SPANNING = 1.5;

    /** Background correction leaves some intensities negative. With more than this share, zero is no origin. */
    private static final double MOST_NEGATIVE = 0.35;

    /** From this many columns on, a table is taken for one instrument's readings, which share a unit and a depth. */
    private static final int PANEL = 100;

    /** The quantile of the cells' sizes at which the logarithm sets in. Under it, most of a cell is background noise. */
    private static final double KNEE = 0.6;

    private Transformation() {}

    /**
     * The raw table under the transform that was asked for, or that its cells call for.
     *
     * @param trim the largest share of the rows that may be bad
     */
    public static TableDesign apply(TableDesign raw, Transform asked, double trim, Notes notes) {
        List<Variable> variables = raw.units().columns();
        int[] numeric = IntStream.range(0, variables.size())
                .filter(j -> variables.get(j).dummy() == null)
                .toArray();
        if (asked == Transform.NONE || numeric.length == 0 || raw.rows() == 0) {
            return raw;
        }
        Specimen specimen = Specimen.of(raw, numeric, trim);
        Transform chosen = asked == Transform.AUTO ? suited(specimen, numeric.length) : asked;
        if (chosen == Transform.NONE) {
            return raw;
        }
        Variable.Logarithm[] logarithms = chosen == Transform.COUNTS
                ? ofCounts(specimen)
                : numeric.length >= PANEL ? ofPanel(specimen) : ofEachColumn(specimen);
        BitSet varying = ColumnPasses.where(raw, (column, cells) -> varies(cells.values()));
        List<Variable> transformed = new ArrayList<>(variables);
        Arrays.stream(numeric)
                .filter(varying::get)
                .forEach(j -> transformed.set(j, new Variable(variables.get(j).column(), null, 0, 1, logarithms[j])));
        if (asked == Transform.AUTO) {
            notes.add((chosen == Transform.COUNTS
                            ? "The cells are counts, so each row was brought to the mean depth and logarithms were taken."
                            : "The cells are skewed, so their logarithms were taken.")
                    + " --transform none leaves them as they are.");
        }
        return raw.transformed(new Units(transformed, raw.units().response()));
    }

    private static Transform suited(Specimen specimen, int columns) {
        if (columns < PANEL
                || specimen.skewness() < SKEWED
                || specimen.pooledSkewness() < SPANNING
                || specimen.share(cell -> cell < 0) > MOST_NEGATIVE
                || specimen.holdsAnswers()) {
            return Transform.NONE;
        }
        return specimen.holdsCounts() ? Transform.COUNTS : Transform.LOG;
    }

    /** A constant column is left as it is, or the rows' depths would make it vary. */
    private static boolean varies(double[] cells) {
        double first = Double.NaN;
        for (double cell : cells) {
            if (cell < first || cell > first) {
                return true;
            }
            first = Double.isNaN(first) ? cell : first;
        }
        return false;
    }

    private static Variable.Logarithm[] ofCounts(Specimen specimen) {
        double floor = specimen.floor();
        double[] excess = Matrices.flatten(specimen.cells());
        Arrays.setAll(excess, i -> excess[i] - floor);
        double knee = knee(excess);
        // Half a count is added, so that a column which the specimen never sees still has a depth.
        return Arrays.stream(specimen.rows().mapColumns((column, cells) -> {
                    double sum = 0.5;
                    int seen = 0;
                    for (double cell : cells) {
                        sum += Double.isFinite(cell) ? Math.max(0, cell - floor) : 0;
                        seen += Double.isFinite(cell) ? 1 : 0;
                    }
                    return new double[] {sum / Math.max(1, seen)};
                }))
                .map(depth -> new Variable.Logarithm(floor, knee, depth[0]))
                .toArray(Variable.Logarithm[]::new);
    }

    private static Variable.Logarithm[] ofPanel(Specimen specimen) {
        Variable.Logarithm[] logarithms = new Variable.Logarithm[specimen.rows().columns()];
        Arrays.fill(logarithms, new Variable.Logarithm(0, knee(Matrices.flatten(specimen.cells())), 0));
        return logarithms;
    }

    private static Variable.Logarithm[] ofEachColumn(Specimen specimen) {
        return Arrays.stream(specimen.rows().mapColumns((column, cells) -> new double[] {knee(cells)}))
                .map(knee -> new Variable.Logarithm(0, knee[0], 0))
                .toArray(Variable.Logarithm[]::new);
    }

    private static double knee(double[] cells) {
        double[] sizes = Arrays.stream(cells)
                .map(Math::abs)
                .filter(size -> size > 0 && Double.isFinite(size))
                .toArray();
        return sizes.length == 0 ? 1 : new OrderStatistics(sizes).select((int) (KNEE * sizes.length));
    }
}
