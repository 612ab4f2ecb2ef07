package org.trimem.distribution.fit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Random;
import java.util.ServiceLoader;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trimem.api.Parameters;
import org.trimem.api.SparseVector;
import org.trimem.api.spi.GradientModel;
import org.trimem.api.spi.Observation;

/** The paper's models against their observed-data log-likelihoods, written out here. */
class GradientTest {
    private static final double SIGMA = 0.8;

    private static double logLikelihood(String model, double[] x, double y, double[] beta) {
        double seen = 0;
        double hidden = 0;
        double length = 0;
        for (int j = 0; j < x.length; j++) {
            seen += Double.isNaN(x[j]) ? 0 : x[j] * beta[j];
            hidden += Double.isNaN(x[j]) ? beta[j] * beta[j] : 0;
            length += beta[j] * beta[j];
        }
        double noise = SIGMA * SIGMA;
        return switch (model) {
            case "symmetric-gmm" -> Math.log(Math.cosh(seen / noise)) - length / (2 * noise);
            case "symmetric-mor" -> Math.log(Math.cosh(y * seen / noise)) - seen * seen / (2 * noise);
            default -> -(Math.log(noise + hidden) + (y - seen) * (y - seen) / (noise + hidden)) / 2;
        };
    }

    private static double largestMiss(String name, String formula) {
        GradientModel model = ServiceLoader.load(GradientModel.class).stream()
                .map(ServiceLoader.Provider::get)
                .filter(found -> found.name().equals(name))
                .findAny()
                .orElseThrow()
                .configure(Map.of("formula", formula));
        Random random = new Random(1);
        double miss = 0;
        for (int row = 0; row < 50; row++) {
            double[] x = random.doubles(6, -2, 2)
                    .map(cell -> name.endsWith("missing") && cell > 1 ? Double.NaN : cell)
                    .toArray();
            double[] beta = random.doubles(6, -1, 1)
                    .map(entry -> Math.abs(entry) < 0.3 ? 0 : entry)
                    .toArray();
            double y = random.nextGaussian();
            double[] gradient = model.gradient(
                    new Observation(x, y),
                    Parameters.of(SparseVector.ofDense(beta)).withDense(Parameters.SIGMA, SIGMA));
            for (int j = 0; j < beta.length; j++) {
                double[] up = beta.clone();
                double[] down = beta.clone();
                up[j] += 1e-5;
                down[j] -= 1e-5;
                double slope = (logLikelihood(name, x, y, up) - logLikelihood(name, x, y, down)) / 2e-5;
                miss = Math.max(miss, Math.abs(gradient[j] - SIGMA * SIGMA * slope));
            }
        }
        return miss;
    }

    @ParameterizedTest
    @ValueSource(strings = {"symmetric-gmm", "symmetric-mor", "isotropic-missing"})
    void theExactGradientMatchesFiniteDifferencesAndThePrintedOneDoesNot(String model) {
        assertThat(largestMiss(model, "exact")).isLessThan(1e-7);
        assertThat(largestMiss(model, "printed")).isGreaterThan(0.1);
    }
}
