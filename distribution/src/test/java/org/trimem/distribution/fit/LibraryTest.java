package org.trimem.distribution.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trimem.api.Dataset;
import org.trimem.api.Diagnostics;
import org.trimem.api.InputException;
import org.trimem.api.Iteration;
import org.trimem.api.RowResult;
import org.trimem.api.spi.GradientModel;
import org.trimem.core.Corruption;
import org.trimem.core.FittedModel;
import org.trimem.core.Simulated;
import org.trimem.core.Trimem;

class LibraryTest {
    private final Simulated table = Samples.small("mor").run();

    @ParameterizedTest
    @ValueSource(strings = {"gmm", "mor", "missing"})
    void whatTheUserFixesStaysFixed(String model) {
        int components = model.equals("missing") ? 1 : 3;
        FittedModel fit = Trimem.model(model)
                .components(components)
                .sparsity(5)
                .sigma(0.4)
                .fit(Samples.small(model).run().data());

        assertThat(fit.components()).hasSize(components).allSatisfy(component -> {
            assertThat(component.entries()).hasSize(5);
            assertThat(
                            model.equals("gmm")
                                    ? component.vectors().get("deviations").values()
                                    : List.of(component.scalars().get("sigma")))
                    .allSatisfy(sigma -> assertThat(sigma).isCloseTo(0.4, within(1e-9)));
        });
    }

    @Test
    void theCriterionOfEachCandidateIsKept() {
        List<Diagnostics.Candidate> candidates = Trimem.model("mor")
                .components(1, 3)
                .fit(table.data())
                .result()
                .diagnostics()
                .candidates();

        assertThat(candidates).extracting(Diagnostics.Candidate::components).contains(1, 2);
        assertThat(Collections.min(candidates, Comparator.comparingDouble(Diagnostics.Candidate::criterion))
                        .components())
                .isEqualTo(2);
    }

    @Test
    void aRowWithNoResponseIsLeftOutAndStillPredicted() {
        Dataset whole = Samples.small("missing").run().data();
        double[] y = Samples.cells(whole, "y");
        Dataset data = Samples.with(whole, "y", i -> i < 30 ? Double.NaN : y[i]);
        FittedModel fit = Trimem.model("missing").fit(data);

        assertThat(fit.result().diagnostics().rowsUsed()).isEqualTo(270);
        assertThat(fit.result().diagnostics().notes()).containsExactly("Left 30 rows with no response out of the fit.");
        assertThat(fit.predict(data).rows().subList(0, 30))
                .allSatisfy(row -> assertThat(row.predicted().orElseThrow()).isCloseTo(y[row.row() - 1], within(1.2)));
    }

    @Test
    void predictionMatchesColumnsByNameAndNeverUsesTheResponse() {
        FittedModel fit = Samples.told("mor").fit(table.data());
        Dataset other = Samples.with(Samples.reversedColumns(Samples.with(table.data(), "extra", i -> i)), "y", i -> 0);

        assertThat(fit.predict(other).rows().stream().map(RowResult::predictedByComponent))
                .containsExactlyElementsOf(fit.predict(table.data()).rows().stream()
                        .map(RowResult::predictedByComponent)
                        .toList());
        assertThatThrownBy(() ->
                        fit.predict(table.data().withoutColumns(fit.selected().subList(0, 1))))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(fit.selected().get(0));
    }

    @Test
    void aFitCanStartFromAnEarlierOne() {
        FittedModel first = Samples.told("mor").fit(table.data());

        assertThat(table.error(Trimem.model("mor")
                        .start(first.result())
                        .fit(table.data())
                        .components()))
                .isCloseTo(table.error(first.components()), within(1e-3));
    }

    @Test
    void aModelThatIsOnlyAGradientChoosesItsColumns() {
        Simulated linear =
                Samples.small("missing").corrupt(Corruption.NOISE, 0.1).run();
        GradientModel leastSquares = (row, at) -> row.times(row.response() - row.dot(at.vector(0)));

        assertThat(Trimem.model(leastSquares).fit(linear.data()).selected())
                .containsExactlyInAnyOrderElementsOf(linear.selected());
    }

    @Test
    void aDescriptionTakesAnyNumberOfCalls() {
        Trimem fit = Samples.told("mor");
        for (int seed = 0; seed < 100_000; seed++) {
            fit = fit.seed(seed);
        }

        assertThat(fit.fit(table.data()).result().provenance().seed()).isEqualTo(99_999);
    }

    @Test
    void theListenerHearsEveryIteration() {
        List<Iteration> trace = new ArrayList<>();
        FittedModel fit = Trimem.model("symmetric-mor")
                .plain()
                .sparsity(3)
                .sigma(0.3)
                .step(0.1)
                .iterations(7)
                .onIteration(trace::add)
                .fit(table.data());

        assertThat(trace).extracting(Iteration::number).containsExactly(1, 2, 3, 4, 5, 6, 7);
        assertThat(trace.get(6).components()).isEqualTo(fit.components());
    }

    @Test
    void anInterruptCancelsTheFitAndStaysSet() {
        assertThatThrownBy(() -> Trimem.model("mor")
                        .onIteration(iteration -> Thread.currentThread().interrupt())
                        .fit(table.data()))
                .isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
    }

    @Test
    void moreBadRowsThanTheTrimAreWarnedOf() {
        Dataset data =
                Samples.small("missing").corrupt(Corruption.NOISE, 0.2).run().data();

        assertThat(Trimem.model("missing")
                        .trim(0.1)
                        .fit(data)
                        .result()
                        .diagnostics()
                        .warnings())
                .anyMatch(warning -> warning.contains("reached --trim"));
    }

    @Test
    void aFitThatIsCutShortIsWarnedOf() {
        assertThat(Samples.told("mor")
                        .randomStart()
                        .iterations(1)
                        .fit(table.data())
                        .result()
                        .diagnostics()
                        .warnings())
                .anyMatch(warning -> warning.contains("had not converged"));
    }

    @Test
    void aCollapsedComponentIsWarnedOf() {
        Dataset few = Samples.small("mor").rows(16).run().data();

        assertThat(Trimem.model("mor")
                        .components(4)
                        .fit(few)
                        .result()
                        .diagnostics()
                        .warnings())
                .anyMatch(warning -> warning.contains("collapsed"));
    }
}
