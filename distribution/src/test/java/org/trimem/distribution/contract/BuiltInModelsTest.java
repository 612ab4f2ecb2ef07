package org.trimem.distribution.contract;

import org.junit.jupiter.api.Nested;
import org.trimem.api.spi.GradientModel;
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
    class IsotropicMissing extends WithHoles {
        @Override
        protected GradientModel model() {
            return new IsotropicMissingCovariates();
        }
    }

    @Nested
    class Missing extends WithHoles {
        @Override
        protected GradientModel model() {
            return new MissingCovariates();
        }
    }

    @Nested
    class Mor extends WithHoles {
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
    }
}
