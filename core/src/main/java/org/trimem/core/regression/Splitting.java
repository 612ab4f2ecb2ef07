package org.trimem.core.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.trimem.core.em.Expectation;
import org.trimem.numerics.Matrices;
import org.trimem.numerics.Vectors;

/** Ways to give part of a line's rows, or the bad rows, to a new line. */
final class Splitting {
    /** Power iterations that turn a random direction towards the one on which a line's rows disagree most. */
    private static final int POWER_STEPS = 8;

    /** In standard deviations: no single residual may steer a split. */
    private static final double CLIP = 4;

    private final Expectation<Lines> fit;
    private final double[] rowWeights;
    private final Random random;

    /** How much each line, and last the bad rows, stand in need of a split. It halves with each try. */
    private final double[] need;

    private int attempt;

    /** A line that merges two holds many rows, and gives them a low density; the bad rows have the flat line's. */
    Splitting(Expectation<Lines> fit, double[] rowWeights, double flatLogDensity, Random random) {
        this.fit = fit;
        this.rowWeights = rowWeights;
        this.random = random;
        double[] sizes = fit.sizes();
        need = Arrays.copyOf(sizes, sizes.length + 1);
        need[sizes.length] = Vectors.sum(rowWeights) - Vectors.sum(sizes);
        for (int k = 0; k < sizes.length; k++) {
            double logDensity =
                    Vectors.dot(fit.weights()[k], fit.components().logDensities(k)) / (sizes[k] + Double.MIN_NORMAL);
            need[k] *= Math.exp(flatLogDensity - logDensity);
        }
    }

    /** The rows shared out among one more line, in the next way. */
    Expectation<Lines> next() {
        int parent = Vectors.argMax(need);
        need[parent] /= 2;
        double[] weights = parent == fit.components().size() ? fromBadRows() : fromLine(parent, side(parent));
        attempt++;
        return with(parent, weights);
    }

    /** The line that stands most in need of a split. */
    int neediestLine() {
        return Vectors.argMax(Arrays.copyOf(need, need.length - 1));
    }

    /** A line's rows shared out by which side of it they lie on, given the gap at each row. */
    Expectation<Lines> along(int parent, double[] gap) {
        return with(parent, fromLine(parent, gap));
    }

    private Expectation<Lines> with(int parent, double[] taken) {
        Lines lines = fit.components();
        int count = lines.size();
        double[][] weights = Arrays.copyOf(Matrices.copy(fit.weights()), count + 1);
        weights[count] = taken;
        if (parent < count) {
            Vectors.addScaled(weights[parent], -1, taken);
        }
        List<Lines.Held> more = new ArrayList<>(lines.each());
        more.add(lines.each().get(Math.min(parent, count - 1)));
        return fit.regrouped(new Lines(lines.columns(), lines.x(), more), weights);
    }

    /** The wildest count least, and chance makes each try differ. */
    private double[] fromBadRows() {
        double[] trust = fit.trust();
        double[] distances = fit.components().distances(0);
        double width = fit.badRows().width();
        double[] weights = new double[trust.length];
        Arrays.setAll(
                weights,
                i -> Math.max(0, rowWeights[i] - trust[i])
                        / (1 + distances[i] / (width * width))
                        * random.nextDouble());
        return weights;
    }

    private double[] fromLine(int parent, double[] side) {
        double[] residuals = fit.components().about(parent).scores();
        double[] own = fit.weights()[parent];

        return IntStream.range(0, own.length)
                .mapToDouble(i -> residuals[i] * side[i] > 0 ? own[i] : 0)
                .toArray();
    }

    /** A guess at the gap between two merged lines, at each row: by turns spectral, a mere shift, and random. */
    private double[] side(int parent) {
        double[] weights = fit.weights()[parent];
        double[] residuals = Vectors.clipped(fit.components().about(parent).standardised(), CLIP);
        Filled x = fit.components().x();
        double[][] columns = x.columns();
        if (attempt == 1 || columns.length == 0) {
            return Vectors.filled(x.rows(), 1);
        }
        double[] direction = DoubleStream.generate(random::nextGaussian)
                .limit(columns.length)
                .toArray();
        double[] emphasis = Vectors.times(weights, Vectors.times(residuals, residuals));
        // Half the mean stays in, so that the leading eigenvalue is the largest in size too.
        Vectors.addScaled(emphasis, -Vectors.sum(emphasis) / (2 * Vectors.sum(weights) + Double.MIN_NORMAL), weights);
        for (int step = 0; step < (attempt % 2 == 0 ? POWER_STEPS / (1 + attempt / 2) : 0); step++) {
            direction = Matrices.times(columns, Vectors.times(emphasis, Vectors.combine(columns, direction, x.rows())));
            direction = Vectors.scaled(direction, 1 / Math.sqrt(Vectors.dot(direction, direction) + Double.MIN_NORMAL));
        }
        double length = Math.sqrt(Vectors.dot(direction, direction));
        return new Line(direction, attempt == 0 ? 0 : length * random.nextGaussian() / 2, new double[0]).predict(x);
    }
}
