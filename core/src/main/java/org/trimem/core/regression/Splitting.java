package org.trimem.core.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trimem.core.em.Expectation;
import org.trimem.core.engine.Gradients;
import org.trimem.core.estimator.FitTask;
import org.trimem.core.estimator.Search;
import org.trimem.core.glm.FittedLine;
import org.trimem.core.select.ComponentRange;
import org.trimem.numerics.Eigen;
import org.trimem.numerics.Matrices;
import org.trimem.numerics.Products;
import org.trimem.numerics.Ranks;
import org.trimem.numerics.Vectors;
import org.trimem.numerics.Winsorising;

/** Starts with one more line: part of a line's rows, or the outliers, go to the new one. Chance has no part in them. */
public final class Splitting {
    /** The ways to share a line's rows out. */
    public enum Way {
        /** Those above it, and those below. */
        SHIFT,
        /** Along the directions in which its residuals grow most: the spectral start of Yi, Caramanis and Sanghavi (2014). */
        SPECTRAL,
        /** Along one column and those that the residuals grow with jointly, which shows a sparse direction on fewer rows. */
        ANCHORED,
        /** The rows that no line explains. */
        OUTLIERS
    }

    /** Columns among which a direction is sought: their gradients rank the true ones only a little above the rest. */
    private static final int NOMINATED = 128;

    /** The columns of one direction: room for a dozen true ones among the false. */
    private static final int COLUMNS = 24;

    /** While a split takes shape all its columns are used, and each needs this many rows on each line. */
    private static final int ROWS_PER_COLUMN = 6;

    /** A start works if its anchor is a true column, which about every second of the leading ones is. */
    private static final int ANCHORS = 4;

    /** The two lines that need it most are split, each along two spectral directions. */
    private static final int TRIED = 2;

    private final LineSearch search;

    private final Expectation<Lines> fit;
    private final int room;

    Splitting(LineSearch search, Expectation<Lines> fit) {
        this.search = search;

        this.fit = fit;
        room = Math.max(
                1,
                Math.min(
                        COLUMNS,
                        fit.rowTerms().length
                                / (ROWS_PER_COLUMN * (fit.components().size() + 1))));
    }

    /**
     * Rows for a new line.
     *
     * @param parent the line that it begins as
     * @param weights the rows, shared out among the old lines and, last, the new one
     * @param columns the columns on which the lines are to take shape
     */
    private record Split(int parent, double[][] weights, int[] columns) {}

    /** The fit that each start of those ways leads to. */
    Stream<LineFit> fits(List<Way> ways) {
        List<Split> splits = new ArrayList<>();
        double[] needs = IntStream.range(0, fit.components().size())
                .mapToDouble(k -> search.need(fit, k))
                .toArray();
        int[] neediest = Arrays.copyOf(Vectors.ranking(needs), Math.min(TRIED, needs.length));
        for (int line : neediest) {
            splits.addAll(new Spread(line).splits(ways, line == neediest[0] ? ANCHORS : 0));
        }
        if (ways.contains(Way.OUTLIERS)) {
            ofOutliers(neediest[0]).ifPresent(splits::add);
        }
        return splits.stream().map(this::shaped);
    }

    private Optional<Split> ofOutliers(int parent) {
        double[] left = search.task().design().weights();
        double rows = Vectors.sum(left);
        Vectors.addScaled(left, -1, fit.trust());
        Arrays.setAll(left, i -> Math.max(0, left[i]));
        if (Vectors.sum(left) < ComponentRange.LEAST_SHARE * rows) {
            return Optional.empty();
        }
        double[][] weights = Arrays.copyOf(fit.weights(), fit.weights().length + 1);
        weights[weights.length - 1] = left;
        Lines flat = search.held(search.flat(), left);
        int count = (int) Math.max(1, Math.min(room, Vectors.sum(left) / ROWS_PER_COLUMN));
        return Optional.of(new Split(parent, weights, search.nominate(flat, new double[][] {left}, count)));
    }

    /** EM with the two parts on all the split's columns, in which they find their own slopes; then the choice among those. */
    private LineFit shaped(Split split) {
        List<FittedLine> more = new ArrayList<>(fit.components().each());
        more.add(more.get(split.parent()));
        Lines lines = search.including(fit.components().with(more), split.weights(), split.columns());
        Expectation<Lines> shaped = search.concentrated(
                search.free().widen(lines, split.weights(), k -> k == split.parent() || k == lines.size() - 1),
                split.weights());
        return search.selected(shaped.components(), shaped.weights());
    }

    /** How the sizes of one line's residuals go with the columns. Where two lines are merged, they grow with the gap between them. */
    private final class Spread {
        private final int line;
        private final int[] columns;
        private final double[][] cells;

        /** Σ size · x · xᵀ over the nominated columns and, last, a constant. */
        private final double[][] moments;

        Spread(int line) {
            this.line = line;
            FitTask task = search.task();
            double[] members = search.members(fit.weights())[line];
            int[] rows = IntStream.range(0, members.length)
                    .filter(i -> members[i] > 0)
                    .toArray();
            double[] ranks = Ranks.shares(Vectors.pick(fit.components().distances(line), rows));
            double[] sizes =
                    Vectors.spread(Arrays.stream(ranks).map(rank -> rank - 0.5).toArray(), rows, members.length);
            // The gradient of the noise's variance in a column's size.
            columns = search.engine()
                    .nominate(
                            task.design().mapped(Math::abs),
                            Gradients.ofSlopes(List.of(sizes)),
                            task.nominating(NOMINATED))
                    .get(0);
            cells = Stream.concat(
                            Arrays.stream(task.design().columns(Search.checked(columns)))
                                    .map(Winsorising::of),
                            Stream.of(Vectors.filled(members.length, 1)))
                    .toArray(double[][]::new);
            moments = Products.cross(cells, sizes, task.design().workers());
        }

        List<Split> splits(List<Way> ways, int anchors) {
            double[] diagonal = IntStream.range(0, columns.length)
                    .mapToDouble(p -> moments[p][p])
                    .toArray();
            int[] leading = withConstant(Vectors.largest(diagonal, room));
            List<Split> splits = new ArrayList<>();
            if (ways.contains(Way.SHIFT)) {
                splits.add(along(
                        leading, Vectors.spread(new double[] {1}, new int[] {leading.length - 1}, leading.length)));
            }
            if (ways.contains(Way.SPECTRAL) && columns.length > 0) {
                Arrays.stream(Eigen.of(Matrices.block(moments, leading)).vectors())
                        .limit(TRIED)
                        .forEach(direction -> splits.add(along(leading, direction)));
            }
            for (int anchor : ways.contains(Way.ANCHORED) ? Vectors.largest(diagonal, anchors) : new int[0]) {
                double[] jointly = Arrays.copyOf(moments[anchor], columns.length);
                int[] chosen = withConstant(Vectors.largest(Vectors.times(jointly, jointly), room));
                splits.add(
                        along(chosen, Eigen.of(Matrices.block(moments, chosen)).vectors()[0]));
            }
            return splits;
        }

        private int[] withConstant(int[] positions) {
            return Vectors.union(positions, new int[] {columns.length});
        }

        /** The new line takes the rows whose residuals have the sign of that direction. */
        private Split along(int[] positions, double[] direction) {
            double[] own = fit.weights()[line];
            double[] side = Vectors.times(
                    Vectors.combine(Matrices.pick(cells, positions), direction, own.length),
                    fit.components().about(line).scores());
            double[][] weights = Arrays.copyOf(fit.weights(), fit.weights().length + 1);
            weights[line] = IntStream.range(0, own.length)
                    .mapToDouble(i -> side[i] > 0 ? 0 : own[i])
                    .toArray();
            weights[weights.length - 1] = IntStream.range(0, own.length)
                    .mapToDouble(i -> side[i] > 0 ? own[i] : 0)
                    .toArray();
            return new Split(
                    line,
                    weights,
                    Arrays.stream(positions, 0, positions.length - 1)
                            .map(p -> columns[p])
                            .toArray());
        }
    }
}
