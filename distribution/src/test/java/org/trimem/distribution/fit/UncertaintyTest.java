package org.trimem.distribution.fit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trimem.api.Component;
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
