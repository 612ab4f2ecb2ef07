package org.trimem.testkit;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.trimem.api.Parameters;
import org.trimem.api.spi.Design;
import org.trimem.api.spi.FactoredModel;
import org.trimem.api.spi.GradientModel;
import org.trimem.api.spi.Observation;
import org.trimem.api.spi.PredictingModel;
import org.trimem.api.spi.SimulatingModel;
import org.trimem.core.Trimem;

/** Each test plants one fault in a sound model, which its clause of the contract must catch. */
class ModelContractTest {
    private static class LeastSquares implements FactoredModel, SimulatingModel, PredictingModel {
        @Override
        public double[] gradient(Observation row, Parameters at) {
            return row.times(row.response() - row.dot(at.vector(0)));
        }

        @Override
        public List<Factors> factors(Design design, Parameters at) {
            double[] fitted = design.dot(at.vector(0));
            double[] residuals = design.response();
            Arrays.setAll(residuals, row -> residuals[row] - fitted[row]);
            return List.of(() -> residuals);
        }

        @Override
        public double[][] predict(Design design, Parameters at) {
            return new double[][] {design.dot(at.vector(0))};
        }

        @Override
        public Observation simulate(Parameters truth, int component, Observation noise, RandomGenerator random) {
            return noise.withResponse(noise.dot(truth.vector(0)) + random.nextGaussian() / 2);
        }
    }

    private static class Contract extends ModelContract {
        private final Supplier<GradientModel> models;

        Contract(Supplier<GradientModel> models) {
            this.models = models;
        }

        @Override
        protected GradientModel model() {
            return models.get();
        }

        @Override
        protected double logLikelihood(Observation row, Parameters at) {
            return -Math.pow(row.response() - row.dot(at.vector(0)), 2);
        }
    }

    private static void assertCaught(Contract faulty, Consumer<ModelContract> clause, String complaint) {
        assertThatCode(() -> clause.accept(new Contract(LeastSquares::new))).doesNotThrowAnyException();
        assertThatThrownBy(() -> clause.accept(faulty))
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining(complaint);
    }

    private static Contract withGradient(GradientModel gradient) {
        return new Contract(() -> new LeastSquares() {
            @Override
            public double[] gradient(Observation row, Parameters at) {
                return gradient.gradient(row, at);
            }
        });
    }

    @Test
    void catchesAModelWithNoNameAndNoDeclaration() {
        ModelContract contract = new Contract(LeastSquares::new);

        assertThatThrownBy(contract::describesItself).hasMessageContaining("name()");
        assertThatThrownBy(contract::isFoundByName).hasMessageContaining("META-INF/services");
    }

    @Test
    void catchesAReusedArray() {
        double[] scratch = new double[20];
        GradientModel reusing = (row, at) -> {
            System.arraycopy(row.cells(), 0, scratch, 0, scratch.length);
            return scratch;
        };
        assertCaught(withGradient(reusing), ModelContract::keepsNoState, "scratch");
    }

    @Test
    void catchesAGradientThatPointsDownhill() {
        GradientModel downhill = (row, at) -> row.times(row.dot(at.vector(0)) - row.response());
        assertCaught(withGradient(downhill), ModelContract::gradientFollowsTheLikelihood, "finite differences");
    }

    @Test
    void catchesATermThatIsOnePercentOff() {
        GradientModel off = (row, at) -> row.times(row.response() - 1.01 * row.dot(at.vector(0)));
        assertCaught(withGradient(off), ModelContract::gradientFollowsTheLikelihood, "finite differences");
    }

    @Test
    void catchesPathsThatTreatHolesDifferently() {
        GradientModel dropsRowsWithHoles =
                (row, at) -> Arrays.stream(row.cells()).anyMatch(Double::isNaN)
                        ? row.times(0)
                        : new LeastSquares().gradient(row, at);
        assertCaught(withGradient(dropsRowsWithHoles), ModelContract::fastPathGivesTheSameGradients, "differ");
    }

    @Test
    void catchesAFitOfTheWrongSize() {
        Contract doubled = new Contract(() -> new LeastSquares() {
            @Override
            public Observation simulate(Parameters truth, int component, Observation noise, RandomGenerator random) {
                return noise.withResponse(2 * noise.dot(truth.vector(0)));
            }
        });
        assertCaught(doubled, ModelContract::recoversASimulatedTruth, "relative error");
    }

    @Test
    void catchesAFitThatTrustsWildRows() {
        Contract trusting = new Contract(LeastSquares::new) {
            @Override
            protected Trimem fit(Trimem standard) {
                return standard.trim(0);
            }
        };
        assertCaught(trusting, ModelContract::recoversItDespiteWildRows, "selected columns");
    }

    @Test
    void catchesKnowledgeThatIsKeptOutsideTheParameters(@TempDir Path folder) {
        Contract forgetful = new Contract(() -> new LeastSquares() {
            private final AtomicInteger steps = new AtomicInteger();

            @Override
            public List<Factors> factors(Design design, Parameters at) {
                steps.incrementAndGet();
                return super.factors(design, at);
            }

            @Override
            public double[][] predict(Design design, Parameters at) {
                return steps.get() > 0 ? super.predict(design, at) : new double[1][design.rows()];
            }
        });
        assertCaught(forgetful, contract -> contract.predictsTheSameAfterASave(folder), "predicts otherwise");
    }
}
