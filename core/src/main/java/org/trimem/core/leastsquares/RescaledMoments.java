package org.trimem.core.leastsquares;

import org.trimem.numerics.Vectors;

/**
 * The moments of columns that have each been multiplied by a factor.
 *
 * @param original those of the columns as they were
 * @param factors one for each
 */
public record RescaledMoments(Moments original, double[] factors) implements Moments {
    @Override
    public double weight() {
        return original.weight();
    }

    @Override
    public double[] means() {
        return Vectors.times(original.means(), factors);
    }

    @Override
    public double targetMean() {
        return original.targetMean();
    }

    @Override
    public double targetVariance() {
        return original.targetVariance();
    }

    @Override
    public double[] withTarget() {
        return Vectors.times(original.withTarget(), factors);
    }

    @Override
    public double[] with(int column) {
        return Vectors.scaled(Vectors.times(original.with(column), factors), factors[column]);
    }

    @Override
    public void expect(int column, double[] pulls) {
        original.expect(column, pulls);
    }

    @Override
    public double[] times(double[] vector) {
        return Vectors.times(original.times(Vectors.times(vector, factors)), factors);
    }

    @Override
    public Moments on(int[] columns) {
        return new RescaledMoments(original.on(columns), Vectors.pick(factors, columns));
    }
}
