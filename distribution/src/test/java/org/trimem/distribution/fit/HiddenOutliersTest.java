package org.trimem.distribution.fit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trimem.api.Dataset;
import org.trimem.core.Corruption;
import org.trimem.core.FittedModel;
import org.trimem.core.Simulated;
import org.trimem.core.Simulation;
import org.trimem.core.Trimem;
import org.trimem.numerics.Tails;

/** Bad rows whose cells and responses all lie within, or near, the range of the good ones. */
class HiddenOutliersTest {
    private static final int ROWS = 400;

    private static double distance(Map<String, Double> found, Map<String, Double> truth) {
        return Math.sqrt(Stream.concat(found.keySet().stream(), truth.keySet().stream())
                .distinct()
                .mapToDouble(name -> Math.pow(found.getOrDefault(name, 0.0) - truth.getOrDefault(name, 0.0), 2))
                .sum());
    }

    private static double error(Trimem plan, Simulated table) {
        return distance(
                plan.fit(table.data()).components().get(0).coefficients(),
                table.truth().get(0).coefficients());
    }

    /** Three slopes of size 1, each of which the clean rows give to about 0.06. */
    private static Simulation noisy(long seed) {
        return Simulation.of("missing")
                .rows(ROWS)
                .columns(20)
                .sparsity(3)
                .signal(1)
                .sigma(1)
                .holes(0)
                .seed(seed);
    }

    @ParameterizedTest
    @CsvSource({"0.1,1", "0.2,2", "0.2,3"})
    void swappedResponsesDoNoMoreHarmThanTheirLoss(double share, long seed) {
        Simulated table = noisy(seed).corrupt(Corruption.SWAP, share).run();
        // The good rows are a truncated sample, which flattens every slope by a known factor (Goldberger, 1981).
        double cut = Tails.normalQuantile(1 - share / 2);
        double variance = 1 - 2 * cut * Math.exp(-cut * cut / 2) / Math.sqrt(2 * Math.PI) / (1 - share);
        double explained = 3.0 / 4;
        Map<String, Double> expected = new HashMap<>(table.truth().get(0).coefficients());
        expected.replaceAll((name, slope) -> slope * variance / (1 - explained * (1 - variance)));

        assertThat(error(Trimem.model("missing").trim(0), table)).isGreaterThan(0.8);
        assertThat(distance(
                        Trimem.model("missing")
                                .fit(table.data())
                                .components()
                                .get(0)
                                .coefficients(),
                        expected))
                .isLessThan(0.2);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void aTenthOfRowsMovedAgainstTheirResponsesHardlyMoveTheSlopes(long seed) {
        Simulated table = noisy(seed).corrupt(Corruption.LEVERAGE, 0.1).run();

        assertThat(error(Trimem.model("missing").trim(0), table)).isGreaterThan(0.8);
        assertThat(error(Trimem.model("missing"), table)).isLessThan(0.35);
    }

    @Test
    void inALongTableAFifthOfSuchRowsAreWithstood() {
        Simulated table =
                noisy(1).rows(2000).sigma(0.5).corrupt(Corruption.LEVERAGE, 0.2).run();

        assertThat(error(Trimem.model("missing").trim(0), table)).isGreaterThan(0.8);
        assertThat(error(Trimem.model("missing"), table)).isLessThan(0.1);
    }

    @Test
    void swappedResponsesAreFlaggedAndNoted() {
        Simulated table = noisy(1).sigma(0.5).corrupt(Corruption.SWAP, 0.1).run();
        FittedModel fit = Trimem.model("missing").fit(table.data());

        assertThat(fit.outliers())
                .containsAll(table.badRows())
                .hasSizeLessThan(table.badRows().size() + 5);
        assertThat(fit.result().diagnostics().notes()).anyMatch(note -> note.contains("runs against the line"));
    }

    @Test
    void aFifthOfRowsFromAWiderNormalWithUnrelatedResponsesAreWithstood() {
        Random random = new Random(1);
        double[][] x = new double[ROWS][10];
        double[] y = new double[ROWS];
        for (int i = 0; i < ROWS; i++) {
            boolean bad = i % 5 == 0;
            Arrays.setAll(x[i], j -> (bad ? 3 : 1) * random.nextGaussian());
            y[i] = bad ? 2 * random.nextGaussian() : x[i][0] - x[i][1] + x[i][2] + random.nextGaussian();
        }
        Dataset data = Dataset.ofRows(x, y);
        Map<String, Double> truth = Map.of("x1", 1.0, "x2", -1.0, "x3", 1.0);

        assertThat(distance(
                        Trimem.model("missing")
                                .trim(0)
                                .fit(data)
                                .components()
                                .get(0)
                                .coefficients(),
                        truth))
                .isGreaterThan(0.8);
        assertThat(distance(
                        Trimem.model("missing").fit(data).components().get(0).coefficients(), truth))
                .isLessThan(0.25);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void rowsWithAGapInAStrongColumnAreNotTakenForReversed(long seed) {
        Random random = new Random(seed);
        double[][] x = new double[600][2];
        double[] y = new double[600];
        for (int i = 0; i < y.length; i++) {
            Arrays.setAll(x[i], j -> random.nextGaussian());
            y[i] = 3 * x[i][0] + x[i][1] + 0.5 * random.nextGaussian();
            x[i][0] = i % 20 == 0 ? Double.NaN : x[i][0];
        }

        assertThat(Trimem.model("missing")
                        .fit(Dataset.ofRows(x, y))
                        .result()
                        .diagnostics()
                        .notes())
                .noneMatch(note -> note.contains("runs against the line"));
    }
}
