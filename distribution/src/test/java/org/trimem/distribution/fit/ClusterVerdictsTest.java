package org.trimem.distribution.fit;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.trimem.api.Dataset;
import org.trimem.core.FittedModel;
import org.trimem.core.Trimem;

/** What a fit says of how far its clusters can be trusted. */
class ClusterVerdictsTest {
    private static final Trimem GMM = Trimem.model("gmm");
    private static final Planted TWO = Planted.of(12, Planted.markers(3, 4), 150, 150);
    private static final Planted ONE = Planted.of(6, Planted.markers(1, 0), 200);

    @TempDir
    Path folder;

    @Test
    void theSummaryGivesTheVerdictOfTheTestAgainstOneCluster() {
        assertThat(SavedAndLoaded.summary(GMM.fit(TWO.data()), folder)).contains("More than one cluster? Yes");
        assertThat(SavedAndLoaded.summary(GMM.fit(ONE.data()), folder)).contains("More than one cluster? No sign");
    }

    @Test
    void oneGaussianWithCorrelatedColumnsIsOneCluster() {
        Planted chain = Planted.of(20, Planted.markers(1, 0), 300).mapped((row, cells) -> {
            double[] correlated = cells.clone();
            for (int j = 1; j < cells.length; j++) {
                correlated[j] = 0.9 * correlated[j - 1] + Math.sqrt(1 - 0.81) * cells[j];
            }
            return correlated;
        });

        assertThat(GMM.fit(chain.data()).components()).hasSize(1);
    }

    @Test
    void surveyWeightsAreNoEvidence() {
        Random random = new Random(1);
        Dataset weighted = Samples.with(ONE.data(), "w", i -> random.nextDouble(500, 3000));

        assertThat(GMM.fit(weighted.withWeights("w")).components()).hasSize(1);
    }

    @Test
    void realClustersAreStableAndTheSlicesOfACloudAreNot() {
        FittedModel sliced = GMM.components(4).bootstrap(8).fit(ONE.data());

        assertThat(stabilities(GMM.components(2).bootstrap(8).fit(TWO.data())))
                .hasSize(2)
                .allMatch(index -> index > 0.98);
        assertThat(stabilities(sliced)).hasSize(4).allMatch(index -> index < 0.8);
        assertThat(SavedAndLoaded.summary(sliced, folder)).contains("Stability by component", "(unstable)");
    }

    private static List<Double> stabilities(FittedModel fit) {
        return fit.result().uncertainty().bootstrap().stabilities();
    }

    @Test
    void valuesUnderADetectionLimitDrawANoteAndGapsAtRandomDoNot() {
        double[] cells = Samples.cells(TWO.data(), "x1");
        Random random = new Random(2);

        assertThat(notes(Samples.with(TWO.data(), "x1", i -> cells[i] < 0 ? Double.NaN : cells[i])))
                .anyMatch(note -> note.matches("The gaps in .?x1.? are commoner in some clusters.*"));
        assertThat(notes(Samples.with(TWO.data(), "x1", i -> random.nextDouble() < 0.25 ? Double.NaN : cells[i])))
                .noneMatch(note -> note.contains("gaps"));
    }

    private static List<String> notes(Dataset data) {
        return GMM.fit(data).result().diagnostics().notes();
    }
}
