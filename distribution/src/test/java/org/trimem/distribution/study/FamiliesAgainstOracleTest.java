package org.trimem.distribution.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Named.named;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.trimem.core.Corruption;
import org.trimem.core.Method;
import org.trimem.core.Simulation;
import org.trimem.core.Study;
import org.trimem.core.Trial;

/** Each family on tables with more columns than rows, of which a tenth are bad. */
class FamiliesAgainstOracleTest {
    private static final double MOST_RATIO = 1.5;

    /** One table's ratio is noisy, and each further one costs a fit for every family. */
    private static final int TABLES = 10;

    private static final Simulation WIDE =
            Simulation.of("missing").rows(300).columns(400).sparsity(4).signal(0.5);

    static Stream<Named<Simulation>> families() {
        return Stream.of(
                // A class tells less than a number does, so its effects must be larger to be found at all.
                named("multinomial", WIDE.family("multinomial").signal(1.5)),
                named("gamma", WIDE.family("gamma")),
                named("tweedie", WIDE.family("tweedie")),
                named("zero-inflated-poisson", WIDE.family("zero-inflated-poisson")),
                named("censored weibull", WIDE.family("weibull").censoring(0.3)),
                named("censored log-normal", WIDE.family("log-normal").censoring(0.3)),
                named("censored gaussian", WIDE.family("gaussian").censoring(0.3)),
                named("trials", WIDE.trials(20)));
    }

    @ParameterizedTest
    @MethodSource("families")
    void theErrorIsNearTheOracles(Simulation clean) {
        List<Trial<String, String>> trials = new ArrayList<>();

        Study.of(
                        Map.of("bad responses", clean.corrupt(Corruption.RESPONSE, 0.1)),
                        Map.of("default", Method.defaultFit(), "oracle", Method.oracle()))
                .repeats(TABLES)
                .run(trials::add);

        assertThat(trials).allSatisfy(trial -> assertThat(trial.failure()).isEmpty());
        double oracle = meanError(trials, "oracle");
        assertThat(meanError(trials, "default") / oracle)
                .as("the mean error over the oracle's %.3f", oracle)
                .isLessThan(MOST_RATIO);
    }

    private static double meanError(List<Trial<String, String>> trials, String method) {
        return trials.stream()
                .filter(trial -> trial.run().method().equals(method))
                .mapToDouble(Trial::error)
                .average()
                .orElseThrow();
    }
}
