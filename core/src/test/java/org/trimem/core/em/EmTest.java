package org.trimem.core.em;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.trimem.api.spi.Components;
import org.trimem.numerics.Vectors;

class EmTest {
    /** Normal components of unit variance on one column. */
    private record Bells(double[] cells, double[] means) implements Components {
        @Override
        public int size() {
            return means.length;
        }

        @Override
        public double[] logDensities(int component) {
            return Vectors.scaled(distances(component), -0.5);
        }

        @Override
        public double[] distances(int component) {
            return Arrays.stream(cells)
                    .map(cell -> Math.pow(cell - means[component], 2))
                    .toArray();
        }
    }

    /** 600 rows about 0, 300 about 8, and 100 scattered from 30 on. */
    private static final double[] CELLS = cells();

    private static double[] cells() {
        Random random = new Random(1);
        return IntStream.range(0, 1000)
                .mapToDouble(i -> i < 900 ? (i < 600 ? 0 : 8) + random.nextGaussian() : 30 + 100 * random.nextDouble())
                .toArray();
    }

    private static Em.Run<Bells> run(double[] weights, double trim) {
        Em<Bells> em = new Em<>(
                (last, shared) -> new Bells(
                        CELLS,
                        Arrays.stream(shared)
                                .mapToDouble(own -> Vectors.dot(own, CELLS) / Vectors.sum(own))
                                .toArray()),
                weights,
                trim);
        return em.run(
                em.concentrate(
                        em.begin(new Bells(CELLS, new double[] {1, 6}), Prior.free(new double[] {0.5, 0.5})), 2, 0),
                Em.EXACT);
    }

    private static Expectation<Bells> fit(double[] weights, double trim) {
        return run(weights, trim).fit();
    }

    @Test
    void theObjectiveIsTheStatedSumLessThePenalty() {
        double[] cells = {0, 1, 9};
        Maximiser<Bells> penalised = new Maximiser<>() {
            @Override
            public Bells maximise(Bells last, double[][] weights) {
                return last;
            }

            @Override
            public double penalty(Bells components) {
                return 7;
            }
        };

        Expectation<Bells> fit = new Em<>(penalised, new double[] {1, 2, 3}, 0.4)
                .begin(new Bells(cells, new double[] {0, 2}), Prior.free(new double[] {0.25, 0.75}));

        double share = fit.outliers().share();
        double sum = -7;
        for (int i = 0; i < 3; i++) {
            double good = 0.25 * Math.exp(-cells[i] * cells[i] / 2) + 0.75 * Math.exp(-Math.pow(cells[i] - 2, 2) / 2);
            sum += (i + 1)
                    * Math.log(
                            (1 - share) * good + share * Math.exp(fit.outliers().logDensities()[i]));
        }
        assertThat(fit.objective()).isCloseTo(sum, within(1e-10));
    }

    @Test
    void anMStepThatWouldLowerTheObjectiveIsDropped() {
        Em<Bells> em = new Em<>(
                (last, weights) -> new Bells(CELLS, new double[] {last.means()[0] - 1}), Vectors.filled(1000, 1), 0);

        Em.Run<Bells> run = em.run(em.begin(new Bells(CELLS, new double[] {0}), Prior.equal(1)), Em.EXACT);

        assertThat(run.objective()).hasSize(1);
        assertThat(run.fit().components().means()).containsExactly(0);
    }

    @Test
    void theComponentsTheirSharesAndTheBadRowsAreFound() {
        Expectation<Bells> fit = fit(Vectors.filled(1000, 1), 0.25);

        assertThat(run(Vectors.filled(1000, 1), 0.25).converged()).isTrue();
        assertThat(fit.components().means()).containsExactly(new double[] {0, 8}, within(0.15));
        assertThat(fit.shares()).containsExactly(new double[] {2 / 3.0, 1 / 3.0}, within(0.01));
        assertThat(fit.outliers().share()).isCloseTo(0.1, within(0.01));
    }

    @Test
    void noMoreThanTheTrimIsDistrusted() {
        assertThat(Arrays.stream(fit(Vectors.filled(1000, 1), 0.04).trust())
                        .filter(trust -> trust < 0.5)
                        .count())
                .isEqualTo(40);
        assertThat(fit(Vectors.filled(1000, 1), 0).trust()).containsOnly(new double[] {1}, within(1e-12));
    }

    @Test
    void aRowCountsByItsWeight() {
        assertThat(fit(
                                IntStream.range(0, 1000)
                                        .mapToDouble(i -> i < 600 ? 0.25 : 1)
                                        .toArray(),
                                0.25)
                        .shares())
                .containsExactly(new double[] {1 / 3.0, 2 / 3.0}, within(0.01));
    }
}
