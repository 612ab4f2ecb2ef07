package org.trimem.core.adjust;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.trimem.core.em.Em;
import org.trimem.core.em.Memberships;
import org.trimem.core.select.Sweep;
import org.trimem.core.table.TableDesign;
import org.trimem.numerics.Matrices;
import org.trimem.numerics.Products;
import org.trimem.numerics.Vectors;

/**
 * The analysis of covariance of every column: its regression on some covariates, with an intercept for each cluster.
 *
 * @param slopes the covariates' effects in the design's standard units, {@code [column][covariate]}
 * @param gain the sum over the columns of the logarithm of the factor by which the clusters lower the residual variance
 */
record Ancova(double[][] slopes, double gain) {
    /** A ridge of this many rows on the slopes. Where a batch is a cluster, it leaves their difference to the cluster. */
    private static final double RIDGE = 0.1;

    /**
     * Of the design's rows.
     *
     * @param weights how much each counts for each cluster
     * @param covariates their values in those rows
     */
    static Ancova of(TableDesign design, double[][] weights, double[][] covariates) {
        double[][] complete = products(weights, covariates);
        double[] trust = Memberships.trust(weights);
        double[][] found = design.mapColumns((column, cells) -> {
            double[][] products =
                    Double.isNaN(Vectors.sum(cells)) ? products(seen(weights, cells), covariates) : complete;
            return solve(products, weights, covariates, Vectors.times(cells, trust), cells);
        });
        return new Ancova(
                Arrays.stream(found)
                        .map(own -> Arrays.copyOf(own, covariates.length))
                        .toArray(double[][]::new),
                Vectors.sum(Matrices.across(found, covariates.length)));
    }

    private static double[][] seen(double[][] weights, double[] cells) {
        double[] seen =
                Arrays.stream(cells).map(cell -> Double.isNaN(cell) ? 0 : 1).toArray();
        return Arrays.stream(weights).map(own -> Vectors.times(own, seen)).toArray(double[][]::new);
    }

    /** The sums of products of the covariates and then the clusters' indicators, with room for a target. */
    private static double[][] products(double[][] weights, double[][] covariates) {
        int count = covariates.length;
        double[][] products = new double[count + weights.length + 1][count + weights.length + 1];
        double[][] among = Products.cross(covariates, Memberships.trust(weights));
        for (int c = 0; c < count; c++) {
            Vectors.addScaled(products[c], 1, among[c]);
            products[c][c] += RIDGE;
            for (int k = 0; k < weights.length; k++) {
                products[c][count + k] = Vectors.dot(covariates[c], weights[k]);
                products[count + k][c] = products[c][count + k];
            }
        }
        IntStream.range(0, weights.length).forEach(k -> products[count + k][count + k] = Vectors.sum(weights[k]));
        return products;
    }

    /** The slopes and, last, the gain. */
    private static double[] solve(
            double[][] known, double[][] weights, double[][] covariates, double[] weighted, double[] cells) {
        int count = covariates.length;
        int target = known.length - 1;
        double[] x = Vectors.clipped(cells, Double.MAX_VALUE);
        double[][] products = Matrices.copy(known);
        for (int a = 0; a < target; a++) {
            products[a][target] = a < count ? Vectors.dot(covariates[a], weighted) : Vectors.dot(weights[a - count], x);
            products[target][a] = products[a][target];
        }
        products[target][target] = Vectors.dot(weighted, x);
        Sweep within = Sweep.ofAll(products);
        double[] found = Arrays.copyOf(within.coefficients(), count + 1);
        double floor = Em.ROUGH * products[target][target] + Double.MIN_NORMAL;
        found[count] = Math.log((floor + Sweep.ofAll(merged(products, count)).squares()) / (floor + within.squares()));
        return found;
    }

    /** The same products with one intercept in place of the clusters' own, which follow that many covariates. */
    private static double[][] merged(double[][] products, int count) {
        int target = products.length - 1;
        IntUnaryOperator place = a -> a < count ? a : a < target ? count : count + 1;
        double[][] merged = new double[count + 2][count + 2];
        for (int a = 0; a <= target; a++) {
            for (int b = 0; b <= target; b++) {
                merged[place.applyAsInt(a)][place.applyAsInt(b)] += products[a][b];
            }
        }
        return merged;
    }
}
