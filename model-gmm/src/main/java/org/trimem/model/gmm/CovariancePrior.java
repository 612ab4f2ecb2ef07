package org.trimem.model.gmm;

import java.util.Arrays;
import java.util.List;
import org.trimem.numerics.Matrices;

/**
 * An inverse Wishart prior, which draws each cluster's own covariance towards the pooled one.
 *
 * @param rows how many rows it counts as; with 0 it has no effect
 * @param pooled that covariance
 */
record CovariancePrior(double rows, Covariance pooled) {
    static final CovariancePrior NONE = new CovariancePrior(0, Covariance.diagonal(new double[0]));

    /** The prior of that many columns, from what {@link #pack} gave; none if it is not of those. */
    static CovariancePrior unpack(double[] packed, int columns) {
        if (columns == 0 || packed.length <= columns || (packed.length - 1) % columns != 0) {
            return NONE;
        }
        return new CovariancePrior(
                packed[0],
                new Covariance(
                        Matrices.unflatten(Arrays.copyOfRange(packed, 1 + columns, packed.length), columns),
                        Arrays.copyOfRange(packed, 1, 1 + columns)));
    }

    /** The rows, the noise and the loadings, in one array. */
    double[] pack() {
        return Matrices.flatten(new double[][] {{rows}, pooled.noise(), Matrices.flatten(pooled.loadings())});
    }

    /** Adds its rows to a cluster's scatter. */
    void addTo(Scatter scatter) {
        if (rows > 0) {
            scatter.add(rows, pooled);
        }
    }

    /** Its rows times the Kullback-Leibler divergence of each of those covariances from the pooled one. */
    double penalty(List<Covariance> covariances) {
        if (rows == 0) {
            return 0;
        }
        double least = Precision.of(pooled).logVolume() + pooled.noise().length;
        return covariances.stream()
                .map(Precision::of)
                .mapToDouble(own -> rows * (own.logVolume() + own.traceWith(pooled) - least) / 2)
                .sum();
    }
}
