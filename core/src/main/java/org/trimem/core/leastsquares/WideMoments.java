package org.trimem.core.leastsquares;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.trimem.numerics.Kernels;
import org.trimem.numerics.Matrices;
import org.trimem.numerics.Products;
import org.trimem.numerics.Vectors;

/** Moments that keep the cells, and work out a column's covariances only when it enters a fit. */
final class WideMoments implements Moments {
    /** Most of the next few columns by their pull do enter. */
    private static final int BATCH = 8;

    private final double weight;
    private final double[] means;
    private final double[] roots;
    /** Centred, and scaled so that their inner products are covariances. */
    private final double[][] cells;

    private final double targetMean;
    private final double targetVariance;
    private final double[] withTarget;
    private final Map<Integer, double[]> known = new HashMap<>();

    /** The moments of the rows that have weight. */
    WideMoments(double[][] columns, double[] target, double[] weights) {
        int[] rows =
                IntStream.range(0, weights.length).filter(i -> weights[i] > 0).toArray();
        weight = Vectors.sum(weights) + Double.MIN_NORMAL;
        roots = Arrays.stream(rows)
                .mapToDouble(i -> Math.sqrt(weights[i] / weight))
                .toArray();
        means = new double[columns.length];
        cells = new double[columns.length][];
        for (int j = 0; j < columns.length; j++) {
            cells[j] = Vectors.pick(columns[j], rows);
            means[j] = centre(cells[j]);
        }
        double[] own = Vectors.pick(target, rows);
        targetMean = centre(own);
        targetVariance = Vectors.dot(own, own);
        withTarget = Matrices.times(cells, own);
    }

    private WideMoments(WideMoments all, int[] columns) {
        weight = all.weight;
        roots = all.roots;
        targetMean = all.targetMean;
        targetVariance = all.targetVariance;
        means = Vectors.pick(all.means, columns);
        cells = Matrices.pick(all.cells, columns);
        withTarget = Vectors.pick(all.withTarget, columns);
    }

    @Override
    public Moments on(int[] columns) {
        return new WideMoments(this, columns);
    }

    /** Weighs and centres values in place, and gives their mean. */
    private double centre(double[] values) {
        Kernels.get().multiply(values, roots, values);
        double mean = Vectors.dot(values, roots);
        Vectors.addScaled(values, -mean, roots);
        return mean;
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
        return known.computeIfAbsent(column, j -> Matrices.times(cells, cells[j]));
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
        double[][] lines = new double[batch.length][cells.length];
        for (int j = 0; j < cells.length; j++) {
            double[] line = known.get(j);
            for (int b = 0; b < batch.length; b++) {
                lines[b][j] = line == null ? Vectors.dot(cells[j], cells[batch[b]]) : line[batch[b]];
            }
        }
        IntStream.range(0, batch.length).forEach(b -> known.putIfAbsent(batch[b], lines[b]));
    }

    @Override
    public double[] times(double[] vector) {
        double[] combined = new double[roots.length];
        Products.addCombined(new double[][] {combined}, new double[][] {vector}, cells);
        return Matrices.times(cells, combined);
    }
}
