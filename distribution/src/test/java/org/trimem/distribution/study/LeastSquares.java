package org.trimem.distribution.study;

import org.trimem.api.Parameters;
import org.trimem.api.spi.GradientModel;
import org.trimem.api.spi.Observation;

/** A third party's smallest model: a name and a gradient. It neither simulates nor predicts. */
public final class LeastSquares implements GradientModel {
    @Override
    public String name() {
        return "=least-squares";
    }

    @Override
    public double[] gradient(Observation row, Parameters at) {
        return row.times(row.response() - row.dot(at.vector(0)));
    }
}
