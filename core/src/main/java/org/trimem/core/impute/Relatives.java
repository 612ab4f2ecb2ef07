package org.trimem.core.impute;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.trimem.api.InputException;
import org.trimem.api.Parameters;
import org.trimem.api.spi.Design;
import org.trimem.core.table.Notes;
import org.trimem.core.table.TableDesign;
import org.trimem.numerics.Matrices;
import org.trimem.numerics.Vectors;

/**
 * The selected columns and their closest relatives, from which a new row's missing cells are filled.
 *
 * @param columns all of them, by their rising numbers in the table
 * @param relations how they depend on each other
 */
public record Relatives(int[] columns, Relations relations) {
    /** The dense value that holds them. */
    public static final String NAME = "(relatives)";

    /** A few correlated columns explain most of what any number would. */
    private static final int FOR_EACH = 4;
    /** Relatives are sought for this many of the largest effects. Among more, columns have relatives enough in each other. */
    private static final int MOST_SOUGHT = 60;
    /** A weaker correlation would explain under a tenth of a missing cell. */
    private static final double LEAST_CORRELATION = 0.3;
    /** In standard errors: chance gets this far about once in a hundred thousand columns. */
    private static final double EVIDENT = 4.5;
    /** Rows enough to measure such a correlation. */
    private static final int ROWS = 400;

    /**
     * The relatives that those good rows show of some columns, whose effects have those sizes. It costs one scan.
     *
     * @param needed whether the columns are wanted even if they have no relatives, to fill each other
     */
    public static Optional<Relatives> find(int[] support, double[] sizes, TableDesign good, boolean needed) {
        int[] sought = Arrays.stream(Vectors.largest(sizes, MOST_SOUGHT))
                .map(p -> support[p])
                .toArray();
        int[] columns = support.length == 0 || support.length == good.columns()
                ? support
                : Vectors.union(support, closest(good.sample(ROWS), sought));
        if (columns.length == 0 || (columns.length == support.length && !needed)) {
            return Optional.empty();
        }
        Design sample = good.sample(Relations.MOST_ROWS);
        return Optional.of(new Relatives(
                columns,
                Relations.fit(
                        sample.columns(columns),
                        IntStream.range(0, sample.rows()).toArray(),
                        good.workers())));
    }

    /** The number of columns, their numbers, and their relations, in one array. */
    public double[] pack() {
        return Matrices.flatten(new double[][] {
            {columns.length}, Arrays.stream(columns).asDoubleStream().toArray(), relations.pack()
        });
    }

    private static int[] closest(Design sample, int[] sought) {
        double[][] directions =
                Arrays.stream(sample.columns(sought)).map(Relations::direction).toArray(double[][]::new);
        double least = Math.max(LEAST_CORRELATION, Math.tanh(EVIDENT / Math.sqrt(sample.rows())));
        double[][] correlations =
                sample.mapColumns((column, cells) -> Matrices.times(directions, Relations.direction(cells)));
        return IntStream.range(0, sought.length)
                .flatMap(s -> {
                    int[] close = IntStream.range(0, correlations.length)
                            .filter(j -> j != sought[s] && Math.abs(correlations[j][s]) > least)
                            .toArray();
                    double[] closeness = Arrays.stream(close)
                            .mapToDouble(j -> Math.abs(correlations[j][s]))
                            .toArray();
                    return Arrays.stream(Vectors.largest(closeness, FOR_EACH)).map(p -> close[p]);
                })
                .distinct()
                .sorted()
                .toArray();
    }

    /**
     * Those of the parameters, if they have any.
     *
     * @throws InputException if they do not agree with the parameters, as in a damaged model file
     */
    public static Optional<Relatives> of(Parameters at) {
        double[] packed = at.dense(NAME);
        if (packed.length == 0) {
            return Optional.empty();
        }
        int size = (int) Math.max(0, Math.min(packed.length - 1, packed[0]));
        int[] columns =
                Arrays.stream(packed, 1, 1 + size).mapToInt(j -> (int) j).toArray();
        boolean sound = Arrays.stream(columns).allMatch(j -> j >= 0)
                && Arrays.equals(columns, Vectors.union(columns, at.support()));
        return Optional.of(Relations.unpack(Arrays.copyOfRange(packed, 1 + size, packed.length), size)
                .filter(relations -> sound)
                .map(relations -> new Relatives(columns, relations))
                .orElseThrow(Relatives::damaged));
    }

    private static InputException damaged() {
        return new InputException("The model is damaged: its \"" + NAME
                + "\" do not fit its columns. Restore it, or fit the model again.");
    }

    /** The columns, if that design has them all. */
    private int[] columnsOf(Design design) {
        if (columns.length > 0 && columns[columns.length - 1] >= design.columns()) {
            throw damaged();
        }
        return columns;
    }

    /** The cells of the selected columns, with their missing cells filled. */
    public Filled fill(Design design, int[] support) {
        int[] known = columnsOf(design);
        double[][] own = design.columns(support);
        int n = design.rows();
        int[] gappy = IntStream.range(0, Filled.anyMissing(own) ? n : 0)
                .filter(i -> Arrays.stream(own).anyMatch(cells -> Double.isNaN(cells[i])))
                .toArray();
        if (gappy.length == 0) {
            return Filled.whole(own, n);
        }
        double[][] cells = design.subset(gappy).columns(known);
        double[][] filled = relations.fill(cells, gappy.length);
        int[] places =
                Arrays.stream(support).map(j -> Arrays.binarySearch(columns, j)).toArray();
        for (int p = 0; p < own.length; p++) {
            for (int g = 0; g < gappy.length; g++) {
                own[p][gappy[g]] = filled[places[p]][g];
            }
        }
        return Filled.withVariances(own, n, coefficients -> {
            double[] doubts =
                    relations.doubt(cells, gappy.length, Vectors.spread(coefficients, places, columns.length));
            return Vectors.spread(doubts, gappy, n);
        });
    }

    /** Notes the relatives of which a table has no cell, if it has missing cells that they would have helped to fill. */
    public void noteAbsent(Design design, int[] support, Notes notes) {
        double[][] cells =
                Filled.anyMissing(design.columns(support)) ? design.columns(columnsOf(design)) : new double[0][];
        List<String> absent = IntStream.range(0, cells.length)
                .filter(p -> Arrays.binarySearch(support, columns[p]) < 0 && Vectors.withoutNaN(cells[p]).length == 0)
                .mapToObj(p -> design.units().column(columns[p]).name())
                .toList();
        if (!absent.isEmpty()) {
            notes.add("Missing cells and wild cells would be filled better with "
                    + Notes.count(absent.size(), "related column") + " that the table lacks: " + Notes.list(absent)
                    + ".");
        }
    }
}
