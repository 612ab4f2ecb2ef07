package org.trimem.core.regression;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.trimem.api.spi.Components;
import org.trimem.core.em.BadRows;
import org.trimem.core.em.Expectation;

/**
 * Lines held against the rows, for an E-step.
 *
 * @param columns the columns in hand, by their rising numbers in the table
 * @param x their cells
 * @param each the lines
 */
record Lines(int[] columns, Filled x, List<Held> each) implements Components {

    /**
     * One line held against the rows.
     *
     * @param line the line
     * @param about the rows about it
     * @param logDensities their log-densities, as the E-step is to take them
     * @param distances their distances, likewise
     */
    record Held(Line line, Residuals about, double[] logDensities, double[] distances) {
        /** With each row judged as it lies. */
        static Held of(Line line, Residuals about) {
            return of(line, about, new double[0]);
        }

        /** With each row's distance multiplied by its stretch, if there are any. */
        static Held of(Line line, Residuals about, double[] stretches) {
            double[] logDensities = about.logDensities().clone();
            double[] distances = about.distances().clone();
            for (int i = 0; i < distances.length; i++) {
                double peak = distances[i] > BadRows.FURTHEST ? 0 : logDensities[i] + distances[i] / 2;
                distances[i] =
                        Math.min(BadRows.FURTHEST, stretches.length == 0 ? distances[i] : distances[i] * stretches[i]);
                logDensities[i] = peak - distances[i] / 2;
            }
            return new Held(line, about, logDensities, distances);
        }
    }

    static Lines of(Mixture mixture, Filled x, Response response) {
        return new Lines(
                mixture.columns(),
                x,
                mixture.lines().stream()
                        .map(line -> Held.of(line, response.about(line, x)))
                        .toList());
    }

    /** The lines of an E-step, with their shares. */
    static Mixture mixture(Expectation<Lines> fit) {
        return new Mixture(
                fit.components().columns,
                fit.components().each.stream().map(Held::line).toList(),
                fit.shares());
    }

    Line line(int component) {
        return each.get(component).line();
    }

    Residuals about(int component) {
        return each.get(component).about();
    }

    /** For each line, the positions of the columns that it uses. */
    List<int[]> used() {
        return each.stream().map(held -> held.line().used()).toList();
    }

    /** For each line, the positions of all the columns in hand. */
    List<int[]> everyColumn() {
        return Collections.nCopies(size(), IntStream.range(0, columns.length).toArray());
    }

    @Override
    public int size() {
        return each.size();
    }

    @Override
    public double[] logDensities(int component) {
        return each.get(component).logDensities();
    }

    @Override
    public double[] distances(int component) {
        return each.get(component).distances();
    }
}
