package org.trimem.distribution.contract;

import org.junit.jupiter.api.Nested;
import org.trimem.api.spi.Family;
import org.trimem.core.family.Binomial;
import org.trimem.core.family.Gaussian;
import org.trimem.core.family.NegativeBinomial;
import org.trimem.core.family.Poisson;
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
}
