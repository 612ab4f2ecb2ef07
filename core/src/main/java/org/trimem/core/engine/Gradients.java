package org.trimem.core.engine;

import java.util.Arrays;
import java.util.List;
import org.trimem.api.spi.FactoredModel;
import org.trimem.numerics.Matrices;
import org.trimem.numerics.Products;
import org.trimem.numerics.Vectors;

/**
 * The rows' gradients for vectors that are still zero: in every column, the cell times a factor for its row.
 *
 * @param factors for each vector, each row's factor; a row whose factor is zero is not aggregated for it
 * @param kind what the vectors are
 */
public record Gradients(List<double[]> factors, Kind kind) {
    /** What the vectors may be. */
    public enum Kind {
        /** Lines that each have their own columns. */
        LINES,
        /** The lines of a response's classes, which share their columns. */
        CLASSES,
        /** The means of groups. They share their columns, and only their differences count, so the aggregator's bias on a skewed column cancels. */
        MEANS
    }

    /** Those of regression coefficients, from each line's weighted scores. */
    public static Gradients ofSlopes(List<double[]> scores) {
        return new Gradients(scores, Kind.LINES);
    }

    /** Those of the means of groups, from each group's weights on its rows. */
    public static Gradients ofMeans(double[][] weights) {
        return new Gradients(
                Arrays.stream(weights)
                        .map(group -> Arrays.stream(group).map(Math::signum).toArray())
                        .toList(),
                Kind.MEANS);
    }

    /**
     * The least share of a vector's rows that carry its gradient, as (Σf²)² / Σf⁴ counts them. The trim is a share of
     * those: a quarter of all the rows would erase a rare class.
     */
    double effectiveShare() {
        return factors.stream()
                .map(own -> Vectors.otherThan(Vectors.times(own, own), 0))
                .mapToDouble(
                        squares -> Math.pow(Vectors.sum(squares), 2) / Vectors.dot(squares, squares) / squares.length)
                .filter(Double::isFinite)
                .min()
                .orElse(1);
    }

    /** The aggregates as they are thresholded. Those of means become terms of the sum of squares between the groups. */
    double[][] compared(double[][] aggregates) {
        if (kind != Kind.MEANS) {
            return aggregates;
        }
        double[] sizes = factors.stream().mapToDouble(Vectors::sum).toArray();
        double[] shares = Vectors.scaled(sizes, 1 / Vectors.sum(sizes));
        double[] overall = Products.combine(new double[][] {shares}, aggregates)[0];
        double[][] contrasts = Matrices.copy(aggregates);
        for (int k = 0; k < contrasts.length; k++) {
            Vectors.addScaled(contrasts[k], -1, overall);
            contrasts[k] = Vectors.scaled(contrasts[k], Math.sqrt(shares[k]));
        }
        return contrasts;
    }

    /** The same, as a model gives them. */
    List<FactoredModel.Factors> asFactors() {
        return factors.stream().<FactoredModel.Factors>map(OnOwnRows::new).toList();
    }

    private record OnOwnRows(double[] rowFactors) implements FactoredModel.Factors {
        @Override
        public boolean owns(int row) {
            return rowFactors[row] != 0;
        }
    }
}
