package org.trimem.core.regression;

import java.util.List;
import org.trimem.api.spi.Components;
import org.trimem.core.glm.FittedLine;
import org.trimem.core.glm.Irls;
import org.trimem.core.glm.Line;
import org.trimem.core.glm.Penalty;
import org.trimem.core.glm.Residuals;

/**
 * Lines held against the rows, for an E-step.
 *
 * @param columns the columns in hand, by their rising numbers in the table
 * @param irls the solver on their cells
 * @param each the lines
 */
record Lines(int[] columns, Irls irls, List<FittedLine> each) implements Components {
    /** Those lines on cells of the mixture's columns. Each keeps the columns that it uses, under a prior of that precision. */
    static Lines of(Mixture mixture, Irls irls, double precision) {
        return new Lines(
                mixture.columns(),
                irls,
                mixture.lines().stream()
                        .map(line -> irls.hold(line, Penalty.ofSubset(line.used(), precision)))
                        .toList());
    }

    Lines with(List<FittedLine> others) {
        return new Lines(columns, irls, others);
    }

    /** These lines with those shares. */
    Mixture mixture(double[] shares) {
        return new Mixture(columns, each.stream().map(FittedLine::line).toList(), shares);
    }

    Line line(int component) {
        return each.get(component).line();
    }

    Residuals about(int component) {
        return each.get(component).about();
    }

    @Override
    public int size() {
        return each.size();
    }

    @Override
    public double[] logDensities(int component) {
        return about(component).logDensities();
    }

    @Override
    public double[] distances(int component) {
        return about(component).distances();
    }
}
