package org.trimem.core.category;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.trimem.api.Parameters;
import org.trimem.api.SparseVector;
import org.trimem.api.spi.MixtureModel;
import org.trimem.api.spi.Task;
import org.trimem.core.table.Designs;
import org.trimem.numerics.Matrices;
import org.trimem.numerics.Vectors;

class TwoBlocksTest {
    private static final double GAP = Double.NaN;

    /** Column 2 is yes or no, column 5 a measurement, and columns 6 and 8 are two of a factor's three levels. */
    private static final double[][] ROWS = {
        {1, 0.3, 1, 0}, {1, -1, 0, 1}, {0, 2, 0, 0}, {GAP, 1, 0, 0}, {0, 3, GAP, GAP}
    };

    private static final TwoBlocks.Cells CELLS = TwoBlocks.Cells.of(
            new int[] {2, 5, 6, 8},
            ROWS,
            List.of(
                    new Category(new int[] {2}, new double[] {0.5}),
                    new Category(new int[] {6, 8}, new double[] {0.5, 0.5})));
    private static final double[][] WEIGHTS = {{1, 0.75, 0.25, 0.5, 0}, {0, 0.25, 0.75, 0.5, 1}};

    /** Clusters of unit variance on the measurement. */
    private record Normal(List<Double> centres) implements MixtureModel.Mixture {
        @Override
        public Normal maximise(Task task, double[][] weights) {
            return new Normal(Arrays.stream(weights)
                    .map(own -> Vectors.dot(own, Matrices.across(ROWS, 1)) / Vectors.sum(own))
                    .toList());
        }

        @Override
        public Parameters parameters(int[] order) {
            return Parameters.of(Arrays.stream(order)
                    .mapToObj(k -> SparseVector.of(new int[] {5}, new double[] {centres.get(k)}))
                    .toList());
        }

        @Override
        public int values() {
            return size();
        }

        @Override
        public int size() {
            return centres.size();
        }

        @Override
        public double[] logDensities(int cluster) {
            return Arrays.stream(distances(cluster))
                    .map(square -> -(square + Math.log(2 * Math.PI)) / 2)
                    .toArray();
        }

        @Override
        public double[] distances(int cluster) {
            return Arrays.stream(ROWS)
                    .mapToDouble(row -> Math.pow(row[1] - centres.get(cluster), 2))
                    .toArray();
        }
    }

    private static Task task(double trim) {
        return Designs.task(Designs.of(new double[ROWS.length]), 2, trim);
    }

    private static TwoBlocks fitted(double trim) {
        return TwoBlocks.fitted(CELLS, new Normal(List.of(0.0, 2.0)), task(trim), WEIGHTS);
    }

    private static void assertFirstClusterGives(TwoBlocks blocks, double... chances) {
        assertThat(Arrays.stream(blocks.logDensities(0)).map(Math::exp).toArray())
                .containsExactly(
                        IntStream.range(0, ROWS.length)
                                .mapToDouble(i ->
                                        chances[i] * Math.exp(-ROWS[i][1] * ROWS[i][1] / 2) / Math.sqrt(2 * Math.PI))
                                .toArray(),
                        within(1e-6));
    }

    @Test
    void rowsArePartedIntoMeasurementsAndLevels() {
        assertThat(CELLS.columns(false)).containsExactly(5);
        assertThat(CELLS.measurements()).isDeepEqualTo(new double[][] {{0.3}, {-1}, {2}, {1}, {3}});
        assertThat(CELLS.levels()).isDeepEqualTo(new int[][] {{1, 1, 0, -1, 0}, {0, 1, 2, 2, -1}});
    }

    @Test
    void withNoTrimTheDensityIsTheMeasurementsTimesTheLevelsWeightedShares() {
        double yes = 1.75 / 2;

        assertFirstClusterGives(fitted(0), yes * 0.4, yes * 0.3, (1 - yes) * 0.3, 0.3, 1 - yes);
    }

    @Test
    void aRobustFitSpreadsOneMoreRowOverTheLevels() {
        double yes = (1.75 + 0.5) / 3;
        double first = (1 + 1.0 / 3) / 3.5;
        double other = (1 - first) / 2;

        assertFirstClusterGives(fitted(0.25), yes * first, yes * other, (1 - yes) * other, other, 1 - yes);
    }

    @Test
    void theValuesOfBothBlocksAreCounted() {
        assertThat(fitted(0).values()).isEqualTo(2 * (1 + 1 + 2));
    }

    @Test
    void anMStepMovesEveryCentreToTheWeightedMeanOfItsSeenCells() {
        Parameters at = fitted(0.25)
                .maximise(task(0.25), new double[][] {{1, 1, 0, 0, 0}, {0, 1, 1, 2, 1}})
                .parameters(new int[] {1, 0});

        assertThat(at.vector(0).toDense(9))
                .containsExactly(new double[] {0, 0, 1.0 / 3, 0, 0, 1.2, 0, 0, 0.25}, within(1e-12));
        assertThat(at.vector(1).toDense(9))
                .containsExactly(new double[] {0, 0, 1, 0, 0, -0.35, 0.5, 0, 0.5}, within(1e-12));
        assertThat(LatentClasses.of(at).probabilities()[0][1])
                .containsExactly(new double[] {0.5 / 3, 2.5 / 3}, within(1e-12));
    }

    @Test
    void noStepOfEmLowersThePenalisedLikelihood() {
        TwoBlocks blocks = fitted(0.25);
        double[] objectives = new double[15];
        for (int step = 0; step < objectives.length; step++) {
            double[][] logs = {blocks.logDensities(0), blocks.logDensities(1)};
            double[][] weights = new double[2][ROWS.length];
            objectives[step] = -blocks.penalty();
            for (int i = 0; i < ROWS.length; i++) {
                double total = Math.exp(logs[0][i]) + Math.exp(logs[1][i]);
                objectives[step] += Math.log(total / 2);
                weights[0][i] = Math.exp(logs[0][i]) / total;
                weights[1][i] = 1 - weights[0][i];
            }
            blocks = blocks.maximise(task(0.25), weights);
        }

        assertThat(IntStream.range(1, objectives.length).mapToDouble(step -> objectives[step] - objectives[step - 1]))
                .allMatch(gain -> gain > -1e-12)
                .anyMatch(gain -> gain > 0.01);
    }
}
