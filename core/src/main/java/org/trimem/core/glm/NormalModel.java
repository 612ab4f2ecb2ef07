package org.trimem.core.glm;

import java.util.List;
import java.util.random.RandomGenerator;
import org.trimem.api.Component;
import org.trimem.api.Parameters;
import org.trimem.api.spi.Family;
import org.trimem.api.spi.Trait;
import org.trimem.core.table.RowFacts;
import org.trimem.numerics.Tails;

/**
 * The Gaussian family, in closed form.
 *
 * @param family that family
 */
record NormalModel(Family family) implements ResponseModel, ResponseModel.Predictive {
    @Override
    public Trait trait() {
        return Trait.SCALED_RESPONSE;
    }

    @Override
    public Response on(double[] y, double[] offsets, RowFacts facts) {
        return new NormalResponse(y, offsets);
    }

    @Override
    public double[] predict(Predictor predictor, double[] shape) {
        return predictor.means();
    }

    @Override
    public boolean isOrthogonal() {
        return true;
    }

    /** Models describe σ themselves. */
    @Override
    public Component withShape(Component described, Parameters parameters, int component) {
        return described;
    }

    @Override
    public double draw(double eta, double[] shape, RandomGenerator random) {
        return eta + shape[0] * random.nextGaussian();
    }

    @Override
    public Predictive predictive(RowFacts facts) {
        return this;
    }

    @Override
    public List<Part> parts(int row, double eta, double variance, double[] shape) {
        double deviation = Math.sqrt(shape[0] * shape[0] + variance);
        return List.of(new Part(
                y -> Math.exp(Tails.logNormalTail((eta - y) / deviation)),
                p -> eta + deviation * Tails.normalQuantile(p)));
    }

    @Override
    public boolean areWhole(double low, double high) {
        return false;
    }
}
