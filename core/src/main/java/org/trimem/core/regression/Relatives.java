package org.trimem.core.regression;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trimem.api.InputException;
import org.trimem.api.Parameters;
import org.trimem.api.spi.Design;
import org.trimem.core.cell.Relations;
import org.trimem.core.table.Notes;
import org.trimem.core.table.TableDesign;
import org.trimem.numerics.Matrices;
import org.trimem.numerics.Samples;
import org.trimem.numerics.Vectors;

/**
 * The selected columns and their closest relatives, from which a new row's holes are filled.
 *
 * @param columns all of them, by their rising numbers in the table
 * @param relations how they depend on each other
 */
public record Relatives(int[] columns, Relations relations) {
    /** The dense value that holds them. */
    static final String NAME = "(relatives)";

    /** A column's neighbours on both sides, and two more. */
    private static final int FOR_EACH = 4;
    /** Relatives are sought for this many of the largest effects. Among more, columns have relatives enough in each other. */
    private static final int MOST_SOUGHT = 60;
    /** A weaker correlation would explain under a tenth of a hole. */
    private static final double LEAST_CORRELATION = 0.3;
    /** In standard errors: chance gets this far about once in a hundred thousand columns. */
    private static final double EVIDENT = 4.5;
    /** Rows enough to measure such a correlation. */
    private static final int ROWS = 400;

    /** The parameters with the relatives that those good rows show. It costs one scan. */
    static Parameters attach(Parameters at, TableDesign good) {
        int[] support = at.support();
        if (support.length == 0) {
            return at;
        }
        double[] sizes = Arrays.stream(support)
                .mapToDouble(j -> at.vectors().stream()
                        .mapToDouble(vector -> Math.abs(vector.get(j)))
                        .sum())
                .toArray();
        int[] sought = Arrays.stream(Vectors.largest(sizes, MOST_SOUGHT))
                .map(p -> support[p])
                .toArray();
        int[] columns = support.length == good.columns()
                ? support
                : Vectors.union(support, closest(good.subset(Samples.evenly(good.rows(), ROWS)), sought));
        if (columns.length == support.length && at.denseNames().contains(Mixture.COVARIATES)) {
            return at;
        }
        Design sample = good.subset(Samples.evenly(good.rows(), Relations.MOST_ROWS));
        Relations relations = Relations.fit(
                sample.columns(columns), IntStream.range(0, sample.rows()).toArray(), good.workers());
        return at.withDense(
                NAME,
                Stream.of(
                                new double[] {columns.length},
                                Arrays.stream(columns).asDoubleStream().toArray(),
                                relations.pack())
                        .flatMapToDouble(Arrays::stream)
                        .toArray());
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
     * @throws InputException if they do not agree with the parameters or the design, as in a damaged model file
     */
    public static Optional<Relatives> of(Parameters at, Design design) {
        double[] packed = at.dense(NAME);
        if (packed.length == 0) {
            return Optional.empty();
        }
        int size = (int) Math.max(0, Math.min(packed.length - 1, packed[0]));
        int[] columns =
                Arrays.stream(packed, 1, 1 + size).mapToInt(j -> (int) j).toArray();
        boolean sound = Arrays.stream(columns).allMatch(j -> j >= 0 && j < design.columns())
                && Arrays.equals(columns, Vectors.union(columns, at.support()));
        return Optional.of(Relations.unpack(Arrays.copyOfRange(packed, 1 + size, packed.length), size)
                .filter(relations -> sound)
                .map(relations -> new Relatives(columns, relations))
                .orElseThrow(() -> new InputException("The model is damaged: its \"" + NAME
                        + "\" do not fit its columns. Restore it, or fit the model again.")));
    }

    /** The cells of the selected columns, with their holes filled. */
    Filled fill(Design design, int[] support) {
        double[][] own = design.columns(support);
        int n = design.rows();
        int[] gappy = IntStream.range(0, Filled.anyHole(own) ? n : 0)
                .filter(i -> Arrays.stream(own).anyMatch(cells -> Double.isNaN(cells[i])))
                .toArray();
        if (gappy.length == 0) {
            return Filled.whole(own, n);
        }
        double[][] cells = design.subset(gappy).columns(columns);
        double[][] filled = relations.fill(cells, gappy.length);
        int[] places =
                Arrays.stream(support).map(j -> Arrays.binarySearch(columns, j)).toArray();
        for (int p = 0; p < own.length; p++) {
            for (int g = 0; g < gappy.length; g++) {
                own[p][gappy[g]] = filled[places[p]][g];
            }
        }
        return Filled.blurred(own, n, coefficients -> {
            double[] doubts =
                    relations.doubt(cells, gappy.length, Vectors.spread(coefficients, places, columns.length));
            return Vectors.spread(doubts, gappy, n);
        });
    }

    /** Notes the relatives of which a table has no cell, if it has holes that they would have helped to fill. */
    public void noteAbsent(Design design, int[] support, Notes notes) {
        double[][] cells = Filled.anyHole(design.columns(support)) ? design.columns(columns) : new double[0][];
        List<String> absent = IntStream.range(0, cells.length)
                .filter(p -> Arrays.binarySearch(support, columns[p]) < 0 && Vectors.withoutHoles(cells[p]).length == 0)
                .mapToObj(p -> design.units().column(columns[p]).name())
                .toList();
        if (!absent.isEmpty()) {
            notes.add("Holes and wild cells would be filled better with " + Notes.count(absent.size(), "related column")
                    + " that the table lacks: " + Notes.list(absent) + ".");
        }
    }
}
