package org.trimem.core.em;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.trimem.api.spi.Components;
import org.trimem.core.table.Subjects;
import org.trimem.numerics.Matrices;
import org.trimem.numerics.Tails;
import org.trimem.numerics.Vectors;

class SubjectAllotmentTest {
    /** Unit normal densities about 0 and 2. */
    private record Normals(double[] y) implements Components {
        @Override
        public int size() {
            return 2;
        }

        @Override
        public double[] logDensities(int component) {
            return Arrays.stream(y)
                    .map(value -> Tails.logNormal(value - 2 * component, 1))
                    .toArray();
        }

        @Override
        public double[] distances(int component) {
            return Arrays.stream(y)
                    .map(value -> Math.pow(value - 2 * component, 2))
                    .toArray();
        }
    }

    private static Expectation<Normals> expected(double trim, double... y) {
        Subjects one = new Subjects(new int[][] {IntStream.range(0, y.length).toArray()}, new double[] {1});
        return new Em<Normals>((last, weights) -> last, Vectors.filled(y.length, 1), trim, one)
                .begin(new Normals(y), Prior.free(new double[] {0.7, 0.3}));
    }

    @Test
    void aSubjectsRowsMultiplyTheirDensitiesUnderOnePrior() {
        double first = 0.7 * Math.exp(-(0.25 + 4) / 2) / (2 * Math.PI);
        double second = 0.3 * Math.exp(-2.25 / 2) / (2 * Math.PI);
        Expectation<Normals> state = expected(0, 0.5, 2);

        assertThat(state.objective()).isCloseTo(Math.log(first + second), within(1e-12));
        assertThat(state.weights()[0]).containsOnly(new double[] {first / (first + second)}, within(1e-12));
        assertThat(Vectors.sum(Matrices.flatten(state.priorWeights()))).isCloseTo(1, within(1e-12));
    }

    @Test
    void oneWildRowNeitherMovesItsSubjectNorSpoilsTheOthers() {
        double[] weights = expected(0.25, 0, -0.5, 0.3, -0.2, 50).weights()[0];

        assertThat(Arrays.stream(weights, 0, 4).min().orElseThrow()).isGreaterThan(0.95);
        assertThat(weights[4]).isLessThan(1e-6);
    }
}
