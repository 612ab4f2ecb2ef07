package org.trimem.core.cluster;

import java.util.Arrays;
import org.trimem.api.Parameters;
import org.trimem.numerics.Matrices;
import org.trimem.numerics.Vectors;

/**
 * What the log-odds of a row's clusters are divided by, so that rows are as often right as they claim. It never changes the order of a
 * row's clusters, and plays no part in the fit.
 *
 * @param value from 1, which leaves the posteriors as they are
 */
public record Temperature(double value) {
    /** The dense value that holds it. */
    private static final String NAME = "(temperature)";

    /** Clusters that chance explains wholly keep a trace of their log-odds, and so their order. */
    private static final double HIGHEST = 20;

    /** Halvings that give a temperature near 1 three digits. */
    private static final int BISECTIONS = 12;

    /** In rows: one row that lies between two clusters adds this much doubt, and says nothing of the others. */
    private static final double CHANCE_DOUBT = 0.5;

    /** That of some parameters: 1, unless they hold a higher one. */
    public static Temperature in(Parameters at) {
        return new Temperature(Math.max(1, at.dense(NAME, 0, 1)));
    }

    /**
     * The product of two. The first takes back what the consensus added to the separation: it leaves the rows as much in doubt as the
     * likelihood alone does. The second is the inverse of the heuristic shrinkage factor (van Houwelingen and le Cessie, 1990), which
     * takes back what chance added.
     *
     * @param fitted how the fit shares the rows out, {@code [cluster][row]}
     * @param free the same, once EM has gone on without the consensus
     * @param optimism the share of the selected columns' gain that chance would give them
     */
    static Temperature of(double[][] fitted, double[][] free, double optimism) {
        double[][] rows = Matrices.transpose(fitted, fitted[0].length);
        double wanted = doubt(Matrices.transpose(free, rows.length), 1) - CHANCE_DOUBT;
        return new Temperature(1 / Math.max(1 / HIGHEST, (1 - optimism) * slopeFor(rows, wanted)));
    }

    /** The largest factor on the log-odds, up to 1, that leaves the rows that much doubt. */
    private static double slopeFor(double[][] rows, double doubt) {
        if (doubt(rows, 1) >= doubt) {
            return 1;
        }
        double low = 0;
        double high = 1;
        for (int step = 0; step < BISECTIONS; step++) {
            double middle = (low + high) / 2;
            if (doubt(rows, 1 / middle) >= doubt) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high;
    }

    /** The rows' Gini impurities at a temperature, summed with their weights. Each row holds its weight in each cluster. */
    private static double doubt(double[][] rows, double value) {
        Temperature temperature = new Temperature(value);
        double doubt = 0;
        for (double[] row : rows) {
            double weight = Vectors.sum(row);
            if (weight > Double.MIN_NORMAL) {
                double[] tempered = temperature.applyTo(Vectors.scaled(row, 1 / weight));
                doubt += weight * (1 - Vectors.dot(tempered, tempered));
            }
        }
        return doubt;
    }

    /** One row's probabilities at this temperature. */
    public double[] applyTo(double[] probabilities) {
        if (value == 1) {
            return probabilities;
        }
        double[] powers =
                Arrays.stream(probabilities).map(p -> Math.pow(p, 1 / value)).toArray();
        return Vectors.scaled(powers, 1 / Vectors.sum(powers));
    }

    Parameters storeIn(Parameters parameters) {
        return value == 1 ? parameters : parameters.withDense(NAME, value);
    }
}
