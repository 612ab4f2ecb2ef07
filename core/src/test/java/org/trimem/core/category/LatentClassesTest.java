package org.trimem.core.category;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.trimem.api.InputException;
import org.trimem.api.Parameters;
import org.trimem.api.SparseVector;
import org.trimem.numerics.Vectors;

class LatentClassesTest {
    private static final List<Category> CATEGORIES = List.of(
            new Category(new int[] {4}, new double[] {0.5, 1.5}), new Category(new int[] {1}, new double[] {0.5}));
    private static final LatentClasses CLASSES =
            new LatentClasses(CATEGORIES, new double[][][] {{{0.7, 0.2, 0.1}, {0.1, 0.1, 0.8}}, {{0.9, 0.1}, {0.4, 0.6}}
            });
    private static final int[][] LEVELS = {{0, 0, 2, 1, -1}, {1, 0, 0, -1, 1}};
    private static final double[][] WEIGHTS = {{1, 0.5, 0.25, 0, 2}, {0, 0.5, 0.75, 1, 0}};

    private static Parameters saved(double[] packed, int... support) {
        SparseVector centre = SparseVector.of(support, Vectors.filled(support.length, 1));
        return Parameters.of(List.of(centre, centre)).withDense(LatentClasses.NAME, packed);
    }

    @Test
    void probabilitiesAreWeightedCountsOfTheSeenLevelsAndAnEvenPrior() {
        double[][][] found =
                LatentClasses.fitted(CATEGORIES, LEVELS, WEIGHTS, 3).probabilities();

        assertThat(found[0][0]).containsExactly(new double[] {2.5 / 4.75, 1 / 4.75, 1.25 / 4.75}, within(1e-12));
        assertThat(found[1][1]).containsExactly(new double[] {2.75 / 4.25, 1.5 / 4.25}, within(1e-12));
    }

    @Test
    void aClusterOfNoWeightHasEvenProbabilities() {
        assertThat(LatentClasses.fitted(CATEGORIES, LEVELS, new double[1][5], 1).probabilities()[1][0])
                .containsExactly(0.5, 0.5);
    }

    @Test
    void aRowsProbabilityIsTheProductOverItsSeenLevels() {
        assertThat(Arrays.stream(CLASSES.logProbabilities(1, LEVELS, 5))
                        .map(Math::exp)
                        .toArray())
                .containsExactly(new double[] {0.1 * 0.6, 0.1 * 0.4, 0.8 * 0.4, 0.1, 0.6}, within(1e-12));
    }

    @Test
    void eachClusterHasOneValueFewerThanEachCategoryHasLevels() {
        assertThat(CLASSES.values()).isEqualTo(2 * (2 + 1));
    }

    @Test
    void thePenaltyIsThePriorsRowsTimesTheDivergenceFromEvenShares() {
        LatentClasses one = new LatentClasses(CATEGORIES.subList(1, 2), new double[][][] {{{0.9, 0.1}, {0.5, 0.5}}});

        assertThat(one.penalty(3))
                .isCloseTo(3 * (0.5 * Math.log(0.5 / 0.9) + 0.5 * Math.log(0.5 / 0.1)), within(1e-12));
    }

    private static double objective(LatentClasses classes) {
        return Vectors.dot(WEIGHTS[0], classes.logProbabilities(0, LEVELS, 5))
                + Vectors.dot(WEIGHTS[1], classes.logProbabilities(1, LEVELS, 5))
                - classes.penalty(2);
    }

    @Test
    void noNearbyProbabilitiesHaveAHigherPenalisedLikelihoodThanTheFittedOnes() {
        double best = objective(LatentClasses.fitted(CATEGORIES, LEVELS, WEIGHTS, 2));
        Random random = new Random(1);
        for (int trial = 0; trial < 50; trial++) {
            LatentClasses moved = LatentClasses.fitted(CATEGORIES, LEVELS, WEIGHTS, 2);
            double[] own = moved.probabilities()[trial % 2][random.nextInt(2)];
            double move = 0.01 * random.nextGaussian();
            own[0] += move;
            own[own.length - 1] -= move;

            assertThat(objective(moved)).isLessThan(best);
        }
    }

    @Test
    void aDistanceBoundsTheChanceOfSoImprobableARowAndTheWorstRowIsFar() {
        int answers = 10;
        int patterns = 1 << answers;
        LatentClasses classes = new LatentClasses(
                Collections.nCopies(answers, CATEGORIES.get(1)),
                Collections.nCopies(answers, new double[][] {{0.9, 0.1}}).toArray(double[][][]::new));
        int[][] levels = IntStream.range(0, answers)
                .mapToObj(c -> IntStream.range(0, patterns)
                        .map(pattern -> (pattern >> c) & 1)
                        .toArray())
                .toArray(int[][]::new);
        double[] distances = classes.distances(0, levels, patterns);

        for (int rare = 0; rare <= answers; rare++) {
            int least = rare;
            double tail = IntStream.range(0, patterns)
                    .map(Integer::bitCount)
                    .filter(count -> count >= least)
                    .mapToDouble(count -> Math.pow(0.1, count) * Math.pow(0.9, answers - count))
                    .sum();
            assertThat(Math.exp(-distances[(1 << rare) - 1] / 2)).isBetween(tail - 1e-12, 1.0);
        }
        assertThat(distances[patterns - 1]).isGreaterThan(25);
    }

    @Test
    void aMissingLevelAddsNothingToADistance() {
        LatentClasses first =
                new LatentClasses(CATEGORIES.subList(0, 1), new double[][][] {CLASSES.probabilities()[0]});

        assertThat(CLASSES.distances(0, new int[][] {{2, -1}, {-1, -1}}, 2))
                .containsExactly(new double[] {first.distances(0, new int[][] {{2}}, 1)[0], 0}, within(1e-12));
    }

    @Test
    void savedClassesComeBackInTheOrderAskedFor() {
        LatentClasses read = LatentClasses.of(saved(CLASSES.pack(new int[] {1, 0}), 1, 3, 4));

        assertThat(read.columns()).containsExactly(1, 4);
        assertThat(read.categories().get(0).cuts()).containsExactly(0.5, 1.5);
        assertThat(read.probabilities()[0]).isDeepEqualTo(new double[][] {{0.1, 0.1, 0.8}, {0.7, 0.2, 0.1}});
        assertThat(read.probabilities()[1]).isDeepEqualTo(new double[][] {{0.4, 0.6}, {0.9, 0.1}});
    }

    @Test
    void classesOfAnUnselectedColumnOrCutShortAreADamagedModel() {
        double[] packed = CLASSES.pack(new int[] {0, 1});

        assertThat(List.of(saved(packed, 1, 3), saved(Arrays.copyOf(packed, packed.length - 1), 1, 4)))
                .allSatisfy(at -> assertThatThrownBy(() -> LatentClasses.of(at))
                        .isInstanceOf(InputException.class)
                        .hasMessageContaining("damaged"));
    }
}
