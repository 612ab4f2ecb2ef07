package org.trimem.core.cluster;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.trimem.api.InputException;
import org.trimem.api.Parameters;
import org.trimem.api.spi.Design;
import org.trimem.core.category.Category;
import org.trimem.core.estimator.FitTask;
import org.trimem.core.impute.Relations;
import org.trimem.core.table.TableDesign;
import org.trimem.numerics.Matrices;
import org.trimem.numerics.OrderStatistics;
import org.trimem.numerics.Tails;
import org.trimem.numerics.Vectors;
import org.trimem.numerics.Winsorising;

/**
 * The covariance of a single cluster: the {@link Relations} among its columns of measurements, each with its own {@link ResidualLaw}.
 * A row is judged by the relation that it fits worst, so that one broken relation shows among many.
 */
public final class Dependence {
    /** The dense value that holds it. */
    private static final String NAME = "(dependence)";

    /** Relations cost the square of the columns, so a wider table gives its most closely related ones. */
    private static final int MOST_COLUMNS = 200;

    /** Fewer cells show neither a relation's scatter nor its tails. */
    private static final int LEAST_CELLS = 20;

    private final int[] columns;
    private final Relations relations;

    /** The positions of the columns that have parents, and their residuals' laws. */
    private final int[] children;

    private final List<ResidualLaw> laws;

    private Dependence(int[] columns, Relations relations, int[] children, List<ResidualLaw> laws) {
        this.columns = columns;
        this.relations = relations;
        this.children = children;
        this.laws = laws;
    }

    /** That of a task's rows, if any columns are related. One concentration step keeps the outliers out of it. */
    static Optional<Dependence> of(FitTask task) {
        TableDesign sample = task.design().sample(Relations.MOST_ROWS);
        int[] columns = measurements(task, sample);
        double[][] cells = cells(sample, columns);
        Relations rough = Relations.fit(cells, IntStream.range(0, sample.rows()).toArray(), sample.workers());
        int[] related = Arrays.stream(children(rough, cells))
                .flatMap(j -> IntStream.concat(IntStream.of(j), Arrays.stream(rough.parents(j))))
                .distinct()
                .sorted()
                .toArray();
        double[][] kept = Matrices.pick(cells, related);
        Relations relations = Relations.fit(kept, trusted(rough, cells, sample.rows(), task.trim()), sample.workers());
        int[] children = children(relations, kept);
        List<ResidualLaw> laws = sample.workers()
                .map(
                        children.length,
                        c -> ResidualLaw.of(
                                Vectors.withoutNaN(relations.residuals(kept, children[c])),
                                relations.parents(children[c]).length + 1));
        return children.length == 0
                ? Optional.empty()
                : Optional.of(new Dependence(
                        Arrays.stream(related).map(p -> columns[p]).toArray(), relations, children, laws));
    }

    /** The columns to relate, by their names, so that their order in the table does not matter. */
    private static int[] measurements(FitTask task, TableDesign sample) {
        int[] untied = IntStream.range(0, sample.columns())
                .filter(j -> !task.tied().get(j) && sample.units().column(j).dummy() == null)
                .toArray();
        int[] closest = QuadrantScreen.closest(sample, untied, MOST_COLUMNS);
        double[][] cells = sample.columns(closest);
        return IntStream.range(0, closest.length)
                .filter(p -> !Category.isIn(sample.units().column(closest[p]), cells[p]))
                .mapToObj(p -> closest[p])
                .sorted(Comparator.comparing(j -> sample.units().column(j).name()))
                .mapToInt(j -> j)
                .toArray();
    }

    /** The cells of columns that need not rise. */
    private static double[][] cells(Design design, int[] columns) {
        int[] rising = Arrays.stream(columns).sorted().toArray();
        if (rising.length > 0 && rising[rising.length - 1] >= design.columns()) {
            throw damaged();
        }
        return Matrices.pick(
                design.columns(rising),
                Arrays.stream(columns).map(j -> Arrays.binarySearch(rising, j)).toArray());
    }

    private static int[] children(Relations relations, double[][] cells) {
        return IntStream.range(0, cells.length)
                .filter(j -> relations.parents(j).length > 0
                        && Vectors.withoutNaN(relations.residuals(cells, j)).length >= LEAST_CELLS)
                .toArray();
    }

    /** The rows but those, up to the trim, that have a far residual. */
    private static int[] trusted(Relations relations, double[][] cells, int rows, double trim) {
        double[] furthest = new double[rows];
        for (int child : children(relations, cells)) {
            double[] residuals = relations.residuals(cells, child);
            double scale = ResidualLaw.roughScale(Vectors.withoutNaN(residuals));
            Arrays.setAll(
                    furthest,
                    i -> Double.isNaN(residuals[i])
                            ? furthest[i]
                            : Math.max(furthest[i], Math.abs(residuals[i]) / scale));
        }
        double limit = Math.max(
                Winsorising.LIMIT, new OrderStatistics(furthest.clone()).exceededByAtMost((int) (trim * rows)));
        return IntStream.range(0, rows).filter(i -> furthest[i] <= limit).toArray();
    }

    /** The logarithm of the chance that a good row fits some relation as badly as each of these does (Šidák, 1967). */
    double[] logTails(Design design) {
        double[][] cells = cells(design, columns);
        double[] worst = new double[design.rows()];
        for (int c = 0; c < children.length; c++) {
            double[] distances = ofRelation(cells, c);
            Arrays.setAll(worst, i -> Math.max(worst[i], distances[i]));
        }
        return Arrays.stream(worst)
                .map(distance -> {
                    double one = Tails.logChiSquared(distance, 1);
                    double any = -Math.expm1(children.length * Math.log1p(-Math.exp(one)));
                    return any > Double.MIN_NORMAL ? Math.log(any) : one + Math.log(children.length);
                })
                .toArray();
    }

    /** The squares of the normal variables that have those chances, up to the range of a double. */
    double[] distances(Design design) {
        return Arrays.stream(logTails(design))
                .map(logTail -> Math.pow(Tails.normalQuantile(Math.max(Double.MIN_NORMAL, Math.exp(logTail) / 2)), 2))
                .toArray();
    }

    private double[] ofRelation(double[][] cells, int relation) {
        return Arrays.stream(relations.residuals(cells, children[relation]))
                .map(laws.get(relation)::distance)
                .toArray();
    }

    /** For each row, the cells of the relation that it fits worst, each against what the rest of the row makes of it. */
    public List<List<Surprise>> surprises(Design design) {
        double[][] cells = cells(design, columns);
        double[][] distances = IntStream.range(0, children.length)
                .mapToObj(c -> ofRelation(cells, c))
                .toArray(double[][]::new);
        return IntStream.range(0, design.rows())
                .mapToObj(i ->
                        surprises(Matrices.across(cells, i), children[Vectors.argMax(Matrices.across(distances, i))]))
                .toList();
    }

    private List<Surprise> surprises(double[] row, int child) {
        return IntStream.concat(IntStream.of(child), Arrays.stream(relations.parents(child)))
                .filter(p -> !Double.isNaN(row[p]))
                .mapToObj(p -> {
                    Relations.Conditional given = relations.conditional(row, p);
                    return new Surprise(
                            columns[p], row[p], given.mean(), Math.pow(row[p] - given.mean(), 2) / given.variance());
                })
                .toList();
    }

    /** The parameters with, in one array: the numbers of columns and of children, those, the children's laws, and the relations. */
    Parameters storeIn(Parameters parameters) {
        return parameters.withDense(NAME, Matrices.flatten(new double[][] {
            {columns.length, children.length},
            Arrays.stream(columns).asDoubleStream().toArray(),
            Arrays.stream(children).asDoubleStream().toArray(),
            laws.stream().mapToDouble(ResidualLaw::scale).toArray(),
            laws.stream().mapToDouble(ResidualLaw::degrees).toArray(),
            relations.pack()
        }));
    }

    /**
     * That of some parameters, if they have one.
     *
     * @throws InputException if its parts disagree, as in a damaged model file
     */
    public static Optional<Dependence> in(Parameters at) {
        double[] packed = at.dense(NAME);
        if (packed.length == 0) {
            return Optional.empty();
        }
        int size = (int) Math.min(packed.length, packed[0]);
        int count = (int) Math.min(size, at.dense(NAME, 1, 0));
        int scales = 2 + size + count;
        int end = scales + 2 * count;
        if (count < 1 || end > packed.length) {
            throw damaged();
        }
        int[] columns = wholes(packed, 2, size);
        int[] children = wholes(packed, 2 + size, count);
        List<ResidualLaw> laws = IntStream.range(scales, scales + count)
                .mapToObj(p -> new ResidualLaw(packed[p], packed[p + count]))
                .toList();
        boolean sound = Arrays.stream(columns).allMatch(j -> j >= 0)
                && Arrays.stream(children).allMatch(p -> p >= 0 && p < size)
                && laws.stream().allMatch(law -> law.scale() > 0 && law.degrees() >= 1);
        return Optional.of(Relations.unpack(Arrays.copyOfRange(packed, end, packed.length), size)
                .filter(relations -> sound)
                .map(relations -> new Dependence(columns, relations, children, laws))
                .orElseThrow(Dependence::damaged));
    }

    private static int[] wholes(double[] packed, int from, int count) {
        return Arrays.stream(packed, from, from + count)
                .mapToInt(value -> (int) value)
                .toArray();
    }

    private static InputException damaged() {
        return new InputException("The model is damaged: its \"" + NAME
                + "\" does not fit its columns. Restore it, or fit the model again.");
    }
}
