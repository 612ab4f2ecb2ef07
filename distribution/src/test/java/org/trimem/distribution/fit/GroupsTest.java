package org.trimem.distribution.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trimem.api.Column;
import org.trimem.api.Dataset;
import org.trimem.api.InputException;
import org.trimem.core.Corruption;
import org.trimem.core.FittedModel;
import org.trimem.core.Simulated;
import org.trimem.core.Trimem;

/** Twenty sites of fifty rows, of which the first four lie. */
class GroupsTest {
    private static final List<String> LIARS = List.of("site 0", "site 1", "site 2", "site 3");

    private final Simulated table = Samples.small("missing").rows(1000).run();

    private static Dataset inSites(Dataset data) {
        return Samples.with(
                        data,
                        new Column.Text(
                                "site",
                                IntStream.range(0, data.rows())
                                        .mapToObj(i -> "site " + i / 50)
                                        .toList()))
                .withGroups("site");
    }

    /** The liars report that much more of the first true column's effect. */
    private Dataset lying(double lie) {
        double[] x = Samples.cells(table.data(), table.selected().get(0));
        double[] y = Samples.cells(table.data(), "y");
        return inSites(Samples.with(table.data(), "y", i -> y[i] + (i < 200 ? lie * x[i] : 0)));
    }

    private static Trimem plain() {
        return Trimem.model("isotropic-missing")
                .plain()
                .sparsity(3)
                .sigma(0.3)
                .step(0.3)
                .start(new double[20]);
    }

    @ParameterizedTest
    @ValueSource(strings = {"trimmed-mean", "median-of-means"})
    void aRobustAggregatorSurvivesLyingSitesAndNamesThem(String aggregator) {
        FittedModel fit = plain().aggregator(aggregator).fit(lying(10));

        assertThat(table.error(fit.components())).isLessThan(0.1);
        assertThat(fit.result().diagnostics().suspectGroups()).isEqualTo(LIARS);
    }

    @Test
    void theMeanDoesNot() {
        assertThat(table.error(plain().aggregator("mean").fit(lying(10)).components()))
                .isGreaterThan(1.5);
    }

    @Test
    void theAggregatorSeesOneMeanForEachSite() {
        Set<List<Integer>> seen = new HashSet<>();
        plain().threads(1)
                .aggregator((values, tolerated) -> {
                    seen.add(List.of(values.length, tolerated));
                    return 0;
                })
                .fit(lying(0));

        assertThat(seen).containsExactly(List.of(20, 5));
    }

    @Test
    void theDefaultFitLeavesOutSitesWhoseRowsEachLookOrdinary() {
        FittedModel fit = Trimem.model("missing").fit(lying(0.5));

        assertThat(fit.result().diagnostics().suspectGroups()).isEqualTo(LIARS);
        assertThat(fit.result().diagnostics().rowsUsed()).isEqualTo(800);
        assertThat(table.error(fit.components())).isLessThan(0.04);
    }

    @ParameterizedTest
    @ValueSource(strings = {"gmm", "mor", "missing"})
    void honestSitesAreNotSuspected(String model) {
        Dataset data = inSites(Samples.small(model)
                .rows(1000)
                .corrupt(Corruption.NOISE, 0.03)
                .run()
                .data());

        assertThat(Samples.told(model).fit(data).result().diagnostics().suspectGroups())
                .isEmpty();
    }

    @Test
    void aSiteOfMereNoiseIsNamed() {
        Random random = new Random(1);
        Dataset data = inSites(Samples.withRows(table.data(), row -> row < 50, cell -> 10 * random.nextGaussian()));

        assertThat(Trimem.model("missing").fit(data).result().diagnostics().suspectGroups())
                .containsExactly("site 0");
    }

    @Test
    void twoSitesAreTooFew() {
        Dataset data = Samples.with(table.data(), "site", i -> i % 2).withGroups("site");

        assertThatThrownBy(() -> plain().fit(data))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("2 groups", "`groups`");
    }
}
