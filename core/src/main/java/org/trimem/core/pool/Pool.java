package org.trimem.core.pool;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.trimem.core.em.Memberships;
import org.trimem.core.engine.Gradients;
import org.trimem.core.engine.Nominator;
import org.trimem.core.estimator.FitTask;
import org.trimem.core.glm.Residuals;
import org.trimem.core.impute.Filled;
import org.trimem.core.impute.Relations;
import org.trimem.core.select.Ebic;
import org.trimem.core.select.Folds;
import org.trimem.core.table.TableDesign;
import org.trimem.numerics.Matrices;
import org.trimem.numerics.Vectors;
import org.trimem.numerics.Winsorising;

/**
 * The columns among which a validated line may choose. Where the engine must choose, no fold has a say in those that predict it.
 *
 * @param columns the table's, by their rising numbers
 * @param terms derived ones, whose positions follow those
 * @param x the cells of both, filled from each other
 * @param folds the split of the rows
 * @param open for each fold, and then for all the rows, the positions of the columns that were nominated without seeing it
 * @param inverseSpreads one over each column's standard deviation in the trusted rows, and at most 1. A penalty goes by that, since
 *     the robust scale of a heavy-tailed column would hardly shrink it, and leave its few far cells to steer the line
 */
public record Pool(int[] columns, List<Term> terms, Filled x, Folds folds, int[][] open, double[] inverseSpreads) {
    /** One gradient nominates half as many columns as there are rows, since a lasso seldom uses more, but within these ends. */
    private static final int FEWEST = 300;

    private static final int MOST = 1000;

    /** Lines that nominate together get as many columns as two that do so apart. */
    private static final int TOGETHER = 2;

    /** The columns are copied, so a tall table gets only this many cells from one gradient. */
    private static final int MOST_CELLS = 2_500_000;

    /**
     * A line whose gradients nominate.
     *
     * @param about the rows about it
     * @param weights those of its trusted rows
     */
    public record Source(Residuals about, double[] weights) {}

    /**
     * The lines whose gradients nominate.
     *
     * @param each those lines
     * @param kind whether each nominates its own columns, or they do so together
     */
    public record Sources(List<Source> each, Gradients.Kind kind) {
        /** Lines that each nominate their own columns. */
        public static Sources of(Source... lines) {
            return new Sources(List.of(lines), Gradients.Kind.LINES);
        }

        /** Each line's winsorised scores. */
        public double[][] scores() {
            return each.stream()
                    .map(line -> line.about().centredScores(line.weights()))
                    .toArray(double[][]::new);
        }

        /** Whether one of those columns, of so many candidates, earns its penalty in some line by Rao's test. The scores keep their own variance, since the noise may be uneven. */
        public boolean wantOneOf(double[][] columns, int candidates) {
            double[] weights = each.get(0).weights();
            double[][] scores = Arrays.stream(scores())
                    .map(own -> Vectors.times(own, weights))
                    .toArray(double[][]::new);
            double penalty = Ebic.ofColumn(1, Vectors.sum(weights), candidates * scores.length);
            return Arrays.stream(columns)
                    .flatMap(column -> Arrays.stream(scores).map(own -> Vectors.times(column, own)))
                    .anyMatch(gradients ->
                            Math.pow(Vectors.sum(gradients), 2) > penalty * Vectors.dot(gradients, gradients));
        }
    }

    /**
     * Nominates the table's columns.
     *
     * @param sources the lines whose gradients nominate
     * @param support the sparse line's columns, which are always in, and are all if the task fixes the sparsity
     */
    public static Pool of(FitTask task, Nominator engine, Sources sources, int[] support) {
        double[] weights =
                Memberships.trust(sources.each().stream().map(Source::weights).toArray(double[][]::new));
        TableDesign design = task.design();
        Folds folds = Folds.of(design);
        int[][] open = task.sparsity().isPresent()
                ? new int[folds.count() + 1][0]
                : nominate(task, engine, sources, folds, Math.max(FEWEST, Math.min(MOST, design.rows() / 2)));
        int[] always = Vectors.union(support, design.kept());
        int[] columns = Arrays.stream(open).reduce(always, Vectors::union);
        double[][] cells = design.columns(columns);
        Filled x = Filled.anyMissing(cells)
                ? Relations.fit(cells, design.sampledRows(i -> weights[i] > 0, Relations.MOST_ROWS), design.workers())
                        .filled(cells, weights.length)
                : Filled.whole(cells, weights.length);
        return of(columns, x, folds, open, always, weights);
    }

    /** The fewest columns that one gradient nominates, with far cells cut back and missing ones at their columns' centres. */
    public static Pool winsorised(FitTask task, Nominator engine, Residuals about, double[] weights) {
        Folds folds = Folds.of(task.design());
        int[][] open = nominate(task, engine, Sources.of(new Source(about, weights)), folds, FEWEST);
        int[] columns = Arrays.stream(open).reduce(new int[0], Vectors::union);
        double[][] cells = task.design().inHand(columns, (column, own) -> Winsorising.keepingNaN(own));
        return of(columns, Filled.atCentres(cells, weights.length), folds, open, new int[0], weights);
    }

    private static Pool of(int[] columns, Filled x, Folds folds, int[][] nominated, int[] support, double[] weights) {
        int[][] open = Arrays.stream(nominated)
                .map(own -> Arrays.stream(Vectors.union(own, support))
                        .map(j -> Arrays.binarySearch(columns, j))
                        .toArray())
                .toArray(int[][]::new);
        double[] shares = Vectors.scaled(weights, 1 / Vectors.sum(weights));
        double[] inverseSpreads = Arrays.stream(x.columns())
                .mapToDouble(cells ->
                        Vectors.dot(shares, Vectors.times(cells, cells)) - Math.pow(Vectors.dot(shares, cells), 2))
                .map(variance -> variance > 1 ? 1 / Math.sqrt(variance) : 1)
                .toArray();
        return new Pool(columns, List.of(), x, folds, open, inverseSpreads);
    }

    private static int[][] nominate(FitTask task, Nominator engine, Sources sources, Folds folds, int wanted) {
        TableDesign design = task.design();
        boolean apart = sources.kind() == Gradients.Kind.LINES;
        int count = Math.max(1, Math.min(MOST_CELLS / design.rows(), apart ? wanted : TOGETHER * wanted));
        boolean choosing = design.columns() > (apart ? sources.each().size() : 1) * count;
        int[][] open = new int[folds.count() + 1][];
        for (int fold = folds.count(); fold >= 0; fold--) {
            int left = fold;
            open[fold] = !choosing && fold < folds.count()
                    ? open[folds.count()]
                    : engine
                            .nominate(
                                    design,
                                    new Gradients(
                                            sources.each().stream()
                                                    .map(source -> source.about()
                                                            .centredScores(folds.without(left, source.weights())))
                                                    .toList(),
                                            sources.kind()),
                                    task.nominating(choosing ? count : design.columns()))
                            .stream()
                            .reduce(new int[0], Vectors::union);
        }
        return open;
    }

    /** The cells of those terms. */
    public double[][] cells(List<Term> derived) {
        return Terms.cells(derived, columns, x);
    }

    /** This pool with those of the terms, which have those cells, that the engine nominates from those sources. */
    public Pool with(List<Term> derived, double[][] cells, FitTask task, Nominator engine, Sources sources) {
        int[][] nominated = nominate(task.onDerived(cells), engine, sources, folds, x.rows() / 2);
        int linear = columns.length;
        double[][] all =
                Stream.concat(Arrays.stream(x.columns()), Arrays.stream(cells)).toArray(double[][]::new);
        int[][] wider = new int[open.length][];
        Pool pool = new Pool(
                columns,
                derived,
                x.hasMissing()
                        ? Filled.withVariances(
                                all, x.rows(), coefficients -> x.variance(Arrays.copyOf(coefficients, linear)))
                        : Filled.whole(all, x.rows()),
                folds,
                wider,
                Matrices.flatten(new double[][] {inverseSpreads, Vectors.filled(cells.length, 1)}));
        Arrays.setAll(
                wider,
                fold -> pool.withParents(Vectors.union(
                        open[fold],
                        Arrays.stream(nominated[fold]).map(t -> linear + t).toArray())));
        return pool;
    }

    /** The number of columns, derived ones too. */
    public int size() {
        return columns.length + terms.size();
    }

    public int position(int column) {
        return Arrays.binarySearch(columns, column);
    }

    /** The positions of the columns that the one at that position derives from; none for a table's own. */
    public int[] parents(int position) {
        return position < columns.length ? new int[0] : parents(terms.get(position - columns.length));
    }

    private int[] parents(Term term) {
        return new int[] {position(term.first()), position(term.second())};
    }

    /** Those positions and their parents, without which a term means nothing. */
    public int[] withParents(int[] positions) {
        return Vectors.union(
                positions,
                Arrays.stream(positions)
                        .filter(p -> p >= columns.length)
                        .flatMap(p -> Arrays.stream(parents(p)))
                        .toArray());
    }
}
