package org.trimem.distribution.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.trimem.api.Dataset;
import org.trimem.api.Discovery;
import org.trimem.api.FitResult;
import org.trimem.api.HeldOut;
import org.trimem.core.FittedModel;
import org.trimem.core.Trimem;
import org.trimem.io.Tables;

/** Discoveries, held-out figures and reasons. */
class TrustTest {
    private final Drawn drawn = new Drawn(200, 40, 1);

    private static List<List<String>> found(FitResult fit) {
        return fit.uncertainty().discoveries().stream().map(Discovery::columns).toList();
    }

    @Test
    void columnsThatCannotBeToldApartAreOneDiscovery() {
        Dataset data = drawn.numbers("x2", i -> drawn.at("x1", i) + drawn.noise() / 1000)
                .of(i -> drawn.at("x1", i) + drawn.at("x7", i) + drawn.noise());

        assertThat(found(Trimem.model("missing").fit(data).result()))
                .map(Set::copyOf)
                .containsExactlyInAnyOrder(Set.of("x1", "x2"), Set.of("x7"));
    }

    @Test
    void labelsThatNothingExplainsGetNoDiscoveryAndAWarning() {
        FitResult fit =
                Trimem.model("missing").folds(3).fit(drawn.of(i -> i % 2)).result();

        assertThat(found(fit)).isEmpty();
        assertThat(fit.uncertainty().heldOut().scores().get(HeldOut.EXPLAINED)).isLessThan(0.01);
        assertThat(fit.diagnostics().warnings()).anyMatch(warning -> warning.contains("chance"));
    }

    @Test
    void theHeldOutFigureIsThatOfItsOwnPredictionsAndNearTheTruth() {
        Dataset data = drawn.of(i -> 2 * drawn.at("x1", i) + drawn.noise());
        HeldOut heldOut = Trimem.model("missing")
                .folds(5)
                .fit(data)
                .result()
                .uncertainty()
                .heldOut();
        double mean = IntStream.range(0, 200)
                .mapToDouble(i -> drawn.at("y", i))
                .average()
                .orElseThrow();
        double left = IntStream.range(0, 200)
                .mapToDouble(
                        i -> Math.pow(drawn.at("y", i) - heldOut.predictions().get(i), 2))
                .sum();
        double all = IntStream.range(0, 200)
                .mapToDouble(i -> Math.pow(drawn.at("y", i) - mean, 2))
                .sum();

        assertThat(heldOut.scores().get(HeldOut.EXPLAINED))
                .isCloseTo(1 - left / all, within(1e-9))
                .isCloseTo(0.8, within(0.06));
    }

    @Test
    void foldsThatKeepSubjectsWholeCannotLearnThemByHeart() {
        Drawn people = new Drawn(40, 41, 2);
        IntStream.rangeClosed(1, 40)
                .forEach(j -> drawn.numbers("x" + j, i -> people.at("x" + j, i / 5) + drawn.noise() / 20));
        Dataset data = drawn.text("who", i -> "p" + i / 5).of(i -> people.at("x41", i / 5) + drawn.noise() / 20);
        Function<Dataset, Double> explained = table -> Trimem.model("missing")
                .folds(4)
                .fit(table)
                .result()
                .uncertainty()
                .heldOut()
                .scores()
                .get(HeldOut.EXPLAINED);

        assertThat(explained.apply(data.withoutColumns(List.of("who")))).isGreaterThan(0.8);
        assertThat(explained.apply(data.withSubject("who"))).isLessThan(0.1);
    }

    @Test
    void clustersThatWereAskedOfOneCloudHaveNoDiscoveries() {
        assertThat(found(Trimem.model("gmm").components(2).fit(drawn.table()).result()))
                .isEmpty();
    }

    @Test
    void realClustersHaveTheColumnsThatDiffer() {
        Stream.of("x3", "x4").forEach(name -> drawn.numbers(name, i -> 6 * (i % 2) + drawn.noise()));

        assertThat(found(Trimem.model("gmm").fit(drawn.table()).result()))
                .containsExactlyInAnyOrder(List.of("x3"), List.of("x4"));
    }

    @Test
    void aRowThatBreaksARelationIsFlaggedWithItsTwoColumns() {
        Dataset data = drawn.numbers("x1", i -> i == 9 ? 1.5 : drawn.noise())
                .numbers("x2", i -> i == 9 ? -1.5 : drawn.at("x1", i) + drawn.noise() / 10)
                .table();
        FittedModel fit = Trimem.model("gmm").fit(data);

        assertThat(fit.result().components()).hasSize(1);
        assertThat(fit.result().outliers()).containsExactly(10);
        assertThat(fit.predict(data).rows().get(9).reason())
                .contains("x1 = 1.5 (expected -1.", "x2 = -1.5 (expected 1.");
    }

    @Test
    void steepClassesThatStillOverlapAreNotCalledSeparated() {
        Dataset biopsies = Tables.read(Path.of("../examples/breast-cancer.csv"))
                .withResponse("diagnosis")
                .withColumns(List.of("concave_pts_worst", "texture_worst", "area_worst"));

        assertThat(Trimem.model("missing")
                        .sparsity(3)
                        .fit(biopsies)
                        .result()
                        .diagnostics()
                        .warnings())
                .isEmpty();
    }

    @Test
    void repeatsThatRunAtOnceChangeNothing() {
        Dataset data = drawn.of(i -> drawn.at("x1", i) + drawn.noise());
        Trimem plan = Trimem.model("missing").folds(3).bootstrap(7);

        assertThat(plan.threads(3).fit(data).result().uncertainty())
                .isEqualTo(plan.threads(1).fit(data).result().uncertainty());
    }
}
