package org.trimem.distribution.contract;

import org.junit.jupiter.api.Nested;
import org.trimem.api.spi.Family;
import org.trimem.core.family.Binomial;
import org.trimem.core.family.Gamma;
import org.trimem.core.family.Gaussian;
import org.trimem.core.family.LogNormal;
import org.trimem.core.family.NegativeBinomial;
import org.trimem.core.family.Poisson;
import org.trimem.core.family.Tweedie;
import org.trimem.core.family.Weibull;
import org.trimem.core.family.ZeroInflatedPoisson;
import org.trimem.testkit.FamilyContract;

class BuiltInFamiliesTest {
    @Nested
    class GaussianFamily extends FamilyContract {
        @Override
        protected Family family() {
            return new Gaussian();
        }
    }

    @Nested
    class BinomialFamily extends FamilyContract {
        @Override
        protected Family family() {
            return new Binomial();
        }
    }

    @Nested
    class PoissonFamily extends FamilyContract {
        @Override
        protected Family family() {
            return new Poisson();
        }
    }

    @Nested
    class NegativeBinomialFamily extends FamilyContract {
        @Override
        protected Family family() {
            return new NegativeBinomial();
        }
    }

    @Nested
    class GammaFamily extends FamilyContract {
        @Override
        protected Family family() {
            return new Gamma();
        }
    }

    @Nested
    class TweedieFamily extends FamilyContract {
        @Override
        protected Family family() {
            return new Tweedie();
        }
    }

    @Nested
    class ZeroInflatedPoissonFamily extends FamilyContract {
        @Override
        protected Family family() {
            return new ZeroInflatedPoisson();
        }
    }

    @Nested
    class WeibullFamily extends FamilyContract {
        @Override
        protected Family family() {
            return new Weibull();
        }
    }

    @Nested
    class LogNormalFamily extends FamilyContract {
        @Override
        protected Family family() {
            return new LogNormal();
        }
    }
}
