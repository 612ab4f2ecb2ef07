package org.trimem.distribution.contract;

import org.junit.jupiter.api.Nested;
import org.trimem.api.Parameters;
import org.trimem.api.spi.GradientModel;
import org.trimem.api.spi.Observation;
import org.trimem.core.Simulation;
import org.trimem.model.gmm.GaussianMixture;
import org.trimem.model.gmm.SymmetricGaussianMixture;
import org.trimem.model.missing.IsotropicMissingCovariates;
import org.trimem.model.missing.MissingCovariates;
import org.trimem.model.mor.RegressionMixture;
import org.trimem.model.mor.SymmetricRegressionMixture;
import org.trimem.testkit.ModelContract;

class BuiltInModelsTest {
    private abstract static class WithHoles extends ModelContract {
        @Override
        protected Simulation simulation() {
            return super.simulation().holes(0.1);
        }
    }

    /** Gaussian lines, in whose rows a hole is an independent standard normal. */
    private abstract static class Lines extends WithHoles {
        @Override
        protected double logLikelihood(Observation row, Parameters at) {
            double[] cells = row.cells();
            double density = 0;
            for (int k = 0; k < at.vectors().size(); k++) {
                double variance = Math.pow(at.dense(Parameters.SIGMA, k, 1), 2);
                for (int j = 0; j < cells.length; j++) {
                    variance += Double.isNaN(cells[j]) ? Math.pow(at.vector(k).get(j), 2) : 0;
                }
                double residual = row.response() - at.dense(Parameters.INTERCEPT, k, 0) - row.dot(at.vector(k));
                density += at.dense(Parameters.WEIGHT, k, 1)
                        * Math.exp(-residual * residual / (2 * variance))
                        / Math.sqrt(variance);
            }
            return Math.log(density);
        }
    }

    @Nested
    class Gmm extends WithHoles {
        @Override
        protected GradientModel model() {
            return new GaussianMixture();
        }
    }

    @Nested
    class SymmetricGmm extends WithHoles {
        @Override
        protected GradientModel model() {
            return new SymmetricGaussianMixture();
        }
    }

    @Nested
    class IsotropicMissing extends Lines {
        @Override
        protected GradientModel model() {
            return new IsotropicMissingCovariates();
        }
    }

    @Nested
    class Missing extends Lines {
        @Override
        protected GradientModel model() {
            return new MissingCovariates();
        }
    }

    @Nested
    class Mor extends Lines {
        @Override
        protected GradientModel model() {
            return new RegressionMixture();
        }
    }

    @Nested
    class SymmetricMor extends ModelContract {
        @Override
        protected GradientModel model() {
            return new SymmetricRegressionMixture();
        }

        @Override
        protected double logLikelihood(Observation row, Parameters at) {
            double noise = Math.pow(at.dense(Parameters.SIGMA, 0, 1), 2);
            double half = at.dense(Parameters.INTERCEPT, 0, 0) + row.dot(at.vector(0));
            return Math.log(Math.cosh(row.response() * half / noise)) - half * half / (2 * noise);
        }
    }
}
