package org.example.plugin;

import static org.example.plugin.Logistic.FLIP;

import org.trimem.api.Parameters;
import org.trimem.api.spi.GradientModel;
import org.trimem.api.spi.Observation;
import org.trimem.core.Simulation;
import org.trimem.testkit.ModelContract;

class LogisticTest extends ModelContract {
    @Override
    protected GradientModel model() {
        return new Logistic();
    }

    /** A label says less than a number does, so recovery takes more rows. */
    @Override
    protected Simulation simulation() {
        return super.simulation().rows(4000);
    }

    @Override
    protected double logLikelihood(Observation row, Parameters at) {
        double one = FLIP + (1 - 2 * FLIP) / (1 + Math.exp(-row.dot(at.vector(0))));
        return Math.log(row.response() == 1 ? one : 1 - one);
    }
}
