package org.trimem.core.leastsquares;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.trimem.numerics.Matrices;
import org.trimem.numerics.Products;
import org.trimem.numerics.Vectors;

/**
 * Moments that work out a column's covariances only when it enters a fit. They share the caller's cells, which must not change, so
 * that every fold of a wide table costs no copy of it.
 */
final class WideMoments implements Moments {
    /** Most of the next few columns by their pull do enter. */
    private static final int BATCH = 8;

    private final double[][] cells;
    private final double weight;

    /** Each row's share of the weight. */
    private final double[] shares;

    private final double[] means;
    private final double targetMean;
    private final double targetVariance;
    private final double[] withTarget;
    private final Map<Integer, double[]> known = new HashMap<>();

    WideMoments(double[][] columns, double[] target, double[] weights) {
        cells = columns;
        weight = Vectors.sum(weights) + Double.MIN_NORMAL;
        shares = Vectors.scaled(weights, 1 / weight);
        means = Matrices.times(cells, shares);
        // A row with no weight may have no target.
        double[] seen = target.clone();
        for (int i = 0; i < seen.length; i++) {
            seen[i] = weights[i] > 0 ? seen[i] : 0;
        }
        targetMean = Vectors.dot(seen, shares);
        double[] deviations = deviations(seen);
        targetVariance = Math.max(0, Vectors.dot(deviations, seen));
        withTarget = Matrices.times(cells, deviations);
    }

    private WideMoments(WideMoments all, int[] columns) {
        weight = all.weight;
        shares = all.shares;
        targetMean = all.targetMean;
        targetVariance = all.targetVariance;
        means = Vectors.pick(all.means, columns);
        cells = Matrices.pick(all.cells, columns);
        withTarget = Vectors.pick(all.withTarget, columns);
    }

    /** Some values less their mean, times the shares: their inner product with any others is the covariance. */
    private double[] deviations(double[] values) {
        double[] deviations = Vectors.times(values, shares);
        Vectors.addScaled(deviations, -Vectors.sum(deviations), shares);
        return deviations;
    }

    @Override
    public Moments on(int[] columns) {
        return new WideMoments(this, columns);
    }

    @Override
    public double weight() {
        return weight;
    }

    @Override
    public double[] means() {
        return means;
    }

    @Override
    public double targetMean() {
        return targetMean;
    }

    @Override
    public double targetVariance() {
        return targetVariance;
    }

    @Override
    public double[] withTarget() {
        return withTarget;
    }

    @Override
    public double[] with(int column) {
        return known.computeIfAbsent(column, j -> Matrices.times(cells, deviations(cells[j])));
    }

    /** Fetching the cells from memory takes longer than the products, so one pass serves several columns. */
    @Override
    public void expect(int column, double[] pulls) {
        if (known.containsKey(column)) {
            return;
        }
        double[] urgency = Vectors.times(pulls, pulls);
        known.keySet().forEach(j -> urgency[j] = -1);
        urgency[column] = Double.MAX_VALUE;
        int[] batch = Vectors.largest(urgency, BATCH);
        double[][] deviations =
                Arrays.stream(batch).mapToObj(j -> deviations(cells[j])).toArray(double[][]::new);
        double[][] lines = new double[batch.length][cells.length];
        for (int j = 0; j < cells.length; j++) {
            double[] line = known.get(j);
            for (int b = 0; b < batch.length; b++) {
                lines[b][j] = line == null ? Vectors.dot(cells[j], deviations[b]) : line[batch[b]];
            }
        }
        IntStream.range(0, batch.length).forEach(b -> known.putIfAbsent(batch[b], lines[b]));
    }

    @Override
    public double[] times(double[] vector) {
        return Matrices.times(cells, deviations(Products.combine(vector, cells, shares.length)));
    }
}
