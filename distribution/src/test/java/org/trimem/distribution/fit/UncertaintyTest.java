package org.trimem.distribution.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trimem.api.Component;
import org.trimem.api.Dataset;
import org.trimem.api.FitResult;
import org.trimem.api.Uncertainty;
import org.trimem.core.Corruption;
import org.trimem.core.Simulated;

class UncertaintyTest {
    @ParameterizedTest
    @ValueSource(strings = {"gmm", "mor", "missing"})
    void intervalsFromTheStandardErrorsCoverTheTruth(String model) {
        int covered = 0;
        int values = 0;
        for (int seed = 0; seed < 60; seed++) {
            Simulated table = Samples.small(model)
                    .columns(12)
                    .sparsity(6)
                    .holes(model.equals("missing") ? 0.05 : 0)
                    .corrupt(Corruption.NOISE, 0.1)
                    .seed(seed)
                    .run();
            FitResult fit = Samples.told(model).fit(table.data()).result();
            for (Component truth : table.truth()) {
                int k = nearest(fit.components(), truth);
                Map<String, Double> errors =
                        fit.uncertainty().standardErrors().get(k).entries();
                for (Map.Entry<String, Double> entry : truth.entries().entrySet()) {
                    double miss =
                            fit.components().get(k).entries().getOrDefault(entry.getKey(), 0.0) - entry.getValue();
                    covered += Math.abs(miss) <= 1.96 * errors.getOrDefault(entry.getKey(), 0.0) ? 1 : 0;
                    values++;
                }
            }
        }

        assertThat(covered / (double) values).isBetween(0.92, 0.98);
    }

    @ParameterizedTest
    @ValueSource(strings = {"gmm", "mor", "symmetric-mor"})
    void theBootstrapMatchesComponentsBetweenRuns(String model) {
        // The components are equally likely, so their order changes from run to run.
        Simulated table = Samples.small(model).run();
        FitResult fit = Samples.told(model).bootstrap(12).fit(table.data()).result();
        Uncertainty.Bootstrap bootstrap = fit.uncertainty().bootstrap();

        assertThat(bootstrap.runs()).isEqualTo(12);
        assertThat(table.selected())
                .allSatisfy(name -> assertThat(bootstrap.frequencies()).containsEntry(name, 1.0));
        for (int k = 0; k < fit.components().size(); k++) {
            for (Map.Entry<String, Double> entry :
                    fit.components().get(k).entries().entrySet()) {
                double lower = bootstrap.lower().get(k).entries().get(entry.getKey());
                double upper = bootstrap.upper().get(k).entries().get(entry.getKey());
                assertThat(entry.getValue()).isBetween(lower, upper);
                assertThat(upper - lower).isBetween(0.01, 0.3);
            }
        }
    }

    @Test
    void theBootstrapNeverDrawsARowOfNoWeight() {
        Simulated table = Samples.small("missing").run();
        double[] y = Samples.cells(table.data(), "y");
        // Every other row has no weight, and a response of the wrong sign.
        Dataset data = Samples.with(
                        Samples.with(table.data(), "y", i -> i % 2 == 0 ? y[i] : -y[i]), "w", i -> 1 - i % 2)
                .withWeights("w");

        Uncertainty.Bootstrap bootstrap = Samples.told("missing")
                .bootstrap(10)
                .fit(data)
                .result()
                .uncertainty()
                .bootstrap();

        table.truth()
                .get(0)
                .coefficients()
                .forEach((name, truth) -> assertThat(List.of(bootstrap.lower(), bootstrap.upper()))
                        .allSatisfy(end ->
                                assertThat(end.get(0).coefficients().get(name)).isCloseTo(truth, within(0.15))));
    }

    private static int nearest(List<Component> fitted, Component truth) {
        return IntStream.range(0, fitted.size())
                .boxed()
                .min(Comparator.comparingDouble(k -> truth.entries().entrySet().stream()
                        .mapToDouble(entry -> Math.abs(
                                entry.getValue() - fitted.get(k).entries().getOrDefault(entry.getKey(), 0.0)))
                        .sum()))
                .orElseThrow();
    }
}
