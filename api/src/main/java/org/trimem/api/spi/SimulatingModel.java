package org.trimem.api.spi;

import java.util.random.RandomGenerator;
import org.trimem.api.Parameters;

/** A model that can make rows. It then works in simulations and studies, and can be tested against a known truth. */
public interface SimulatingModel extends GradientModel {
    /**
     * One good row with no missing cell, in standard units.
     *
     * @param truth the vectors, and for each a weight, an intercept and a noise level
     * @param component the row's component, counted from 0; in a symmetric model, 0 for +β and 1 for −β
     * @param noise one independent standard normal cell for each column: a regression's covariates, as they are
     */
    Observation simulate(Parameters truth, int component, Observation noise, RandomGenerator random);
}
