package org.trimem.distribution.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trimem.api.InputException;
import org.trimem.api.spi.Aggregator;
import org.trimem.core.Corruption;
import org.trimem.core.FittedModel;
import org.trimem.core.Method;
import org.trimem.core.Simulated;
import org.trimem.core.Simulation;
import org.trimem.core.Study;
import org.trimem.core.Trial;
import org.trimem.core.Trimem;

class StudyTest {
    private static final Simulation CLEAN =
            Simulation.of("missing").rows(150).columns(16).sparsity(3);
    private static final Simulation SPOILED = CLEAN.corrupt(Corruption.NOISE, 0.1);
    private static final Method SHORT = Method.plain(0.5).with(fit -> fit.iterations(10));

    private static <T, M> List<Trial<T, M>> trials(Study<T, M> study) {
        List<Trial<T, M>> trials = new ArrayList<>();
        study.run(trials::add);
        return trials;
    }

    private static Trial<String, String> once(Simulation simulation, Method method) {
        return trials(Study.of(Map.of("table", simulation), Map.of("method", method))
                        .repeats(1))
                .get(0);
    }

    @Test
    void aTrialIsTheFitThatItsSeedGivesByHand() {
        List<Trial<String, String>> trials = trials(Study.of(
                        Map.of("spoiled", SPOILED),
                        Map.of("one", SHORT.with(Trimem::randomStart), "other", SHORT.with(Trimem::randomStart)))
                .repeats(2)
                .seed(5));

        assertThat(trials).extracting(trial -> trial.run().seed()).containsExactly(5L, 5L, 6L, 6L);
        for (Trial<String, String> trial : trials) {
            Simulated table = SPOILED.seed(trial.run().seed()).run();
            FittedModel fit = Trimem.model("missing")
                    .plain()
                    .sparsity(3)
                    .sigma(0.5)
                    .step(0.5)
                    .iterations(10)
                    .randomStart()
                    .seed(trial.run().seed())
                    .fit(table.data());
            assertThat(trial.error()).isEqualTo(table.error(fit.components()));
            assertThat(trial.trace()).hasSize(10).endsWith(trial.error());
        }
    }

    @Test
    void neitherThreadsNorSkippedRunsChangeTheOthers() {
        Study<Integer, String> study = Study.of(Map.of(0, CLEAN, 1, SPOILED), Map.of("plain", SHORT.nearStart()))
                .repeats(10);

        List<Trial<Integer, String>> all = trials(study.threads(1));
        List<Trial<Integer, String>> late = trials(study.threads(3).only(run -> run.seed() > 4));

        assertThat(all).extracting(Trial::run).isEqualTo(study.runs());
        assertThat(late.stream().map(Trial::error).toList())
                .doesNotHaveDuplicates()
                .isEqualTo(all.stream().skip(8).map(Trial::error).toList());
    }

    @Test
    void tooManyColumnsCostPrecisionAndTooFewCostRecall() {
        Method thorough = Method.plain(0.5).nearStart();

        assertThat(once(CLEAN, thorough.with(fit -> fit.sparsity(6))))
                .extracting(Trial::precision, Trial::recall)
                .containsExactly(0.5, 1.0);
        assertThat(once(CLEAN, thorough.with(fit -> fit.sparsity(2))))
                .extracting(Trial::precision, Trial::recall)
                .containsExactly(1.0, 2 / 3.0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"gmm", "symmetric-gmm", "mor", "symmetric-mor", "missing", "isotropic-missing"})
    void theOracleIsUntouchedByWhatIsInTheBadRows(String model) {
        Simulation table = Simulation.of(model).rows(300).columns(16).sparsity(3);

        Trial<String, String> noise = once(table.corrupt(Corruption.NOISE, 0.4), Method.oracle());
        Trial<String, String> shift = once(table.corrupt(Corruption.SHIFT, 0.4), Method.oracle());

        assertThat(noise.error()).isLessThan(0.25).isEqualTo(shift.error());
        assertThat(noise).extracting(Trial::precision, Trial::recall).containsExactly(1.0, 1.0);
    }

    @Test
    void theNearStartIsAQuarterOfTheTruthsLengthAwayOverAllColumns() {
        Simulation dense = CLEAN.rows(5).columns(400).sparsity(400);

        Trial<String, String> still =
                once(dense, Method.plain(1e-12).nearStart().with(fit -> fit.iterations(1)));

        assertThat(still.error()).isCloseTo(Math.sqrt(400) / 4, within(0.5));
    }

    @Test
    void aPluginThatThrowsFailsItsOwnRunsOnly() {
        Aggregator broken = (values, tolerated) -> {
            throw new IllegalStateException("out of order");
        };

        List<Trial<String, Boolean>> trials = trials(Study.of(
                        Map.of("clean", CLEAN), Map.of(true, SHORT, false, SHORT.with(fit -> fit.aggregator(broken))))
                .repeats(2));

        assertThat(trials).hasSize(4).allSatisfy(trial -> {
            boolean sound = trial.run().method();
            assertThat(Double.isFinite(trial.error())).isEqualTo(sound);
            assertThat(trial.failure()
                            .filter(reason -> reason.contains("out of order"))
                            .isEmpty())
                    .isEqualTo(sound);
        });
    }

    @Test
    void anUnknownNameIsRefusedBeforeAnyRun() {
        Map<String, Method> methods = new LinkedHashMap<>();
        methods.put("sound", SHORT);
        methods.put("mistyped", SHORT.with(fit -> fit.aggregator("maen")));
        List<Object> trials = new ArrayList<>();

        assertThatThrownBy(() -> Study.of(Map.of("clean", CLEAN), methods).run(trials::add))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("maen");
        assertThat(trials).isEmpty();
    }

    @Test
    void anInterruptEndsTheStudyAndStaysSet() {
        AtomicInteger heard = new AtomicInteger();

        assertThatThrownBy(() -> Study.of(Map.of("clean", CLEAN), Map.of("plain", SHORT))
                        .run(trial -> {
                            heard.incrementAndGet();
                            Thread.currentThread().interrupt();
                        }))
                .isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(heard).hasValue(1);
    }
}
