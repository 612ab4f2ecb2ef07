package org.trimem.testkit;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.trimem.api.spi.Family;

class FamilyContractTest {
    /** A unit exponential response with the mean exp(η), which each test spoils in one way. */
    private static class Exponential implements Family {
        @Override
        public boolean accepts(double y) {
            return y > 0;
        }

        @Override
        public double logDensity(double y, double eta, double[] shape) {
            return -eta - y * Math.exp(-eta);
        }

        @Override
        public double mean(double eta, double[] shape) {
            return Math.exp(eta);
        }
    }

    private static FamilyContract of(Family tested) {
        return new FamilyContract() {
            @Override
            protected Family family() {
                return tested;
            }
        };
    }

    @Test
    void aSoundFamilyPasses() {
        assertThatCode(() -> {
                    of(new Exponential()).densityHasAMassOfOneAndItsMean();
                    of(new Exponential()).scoreAndInformationFollowTheDensity();
                })
                .doesNotThrowAnyException();
    }

    @Test
    void aMissingConstantIsCaught() {
        FamilyContract contract = of(new Exponential() {
            @Override
            public double logDensity(double y, double eta, double[] shape) {
                return super.logDensity(y, eta, shape) + 1;
            }
        });

        assertThatThrownBy(contract::densityHasAMassOfOneAndItsMean).hasMessageContaining("every constant");
    }

    @Test
    void aWrongMeanIsCaught() {
        FamilyContract contract = of(new Exponential() {
            @Override
            public double mean(double eta, double[] shape) {
                return eta;
            }
        });

        assertThatThrownBy(contract::densityHasAMassOfOneAndItsMean).hasMessageContaining("mean()");
    }

    @Test
    void aWrongInformationIsCaught() {
        FamilyContract contract = of(new Exponential() {
            @Override
            public double information(double y, double eta, double[] shape) {
                return 2;
            }
        });

        assertThatThrownBy(contract::scoreAndInformationFollowTheDensity).hasMessageContaining("information()");
    }
}
