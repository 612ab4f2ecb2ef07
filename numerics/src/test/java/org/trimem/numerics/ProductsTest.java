package org.trimem.numerics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The cells are small whole numbers, so every order of summing gives the same bits. */
class ProductsTest {
    private final Random random = new Random(1);
    private final Workers inParts = new Workers() {
        @Override
        public <T> List<T> map(int count, IntFunction<T> job) {
            return NONE.map(count, job);
        }
    };

    @ParameterizedTest
    @CsvSource({"1, 1", "3, 7", "4, 8", "6, 33", "9, 4100", "41, 2500", "50, 37", "61, 2500"})
    void eachProductIsThatOfThreePlainLoops(int count, int length) {
        double[][] vectors = drawn(count, length);
        double[][] others = drawn(5, length);
        double[][] coefficients = drawn(2, count);
        double[] weights = drawn(1, length)[0];
        double[][] weighted = Arrays.stream(vectors)
                .map(vector -> Vectors.times(vector, weights))
                .toArray(double[][]::new);
        double[][] columns = Matrices.transpose(vectors, length);

        assertThat(Products.combine(coefficients, vectors)).isDeepEqualTo(times(coefficients, vectors));
        assertThat(Products.inner(others, vectors)).isDeepEqualTo(times(others, columns));
        assertThat(Products.cross(vectors, weights)).isDeepEqualTo(times(weighted, columns));
        assertThat(Products.cross(vectors, weights, inParts)).isDeepEqualTo(times(weighted, columns));
        double[][] images = new double[others.length][length];
        Products.addThroughRoots(images, vectors, others);
        assertThat(images).isDeepEqualTo(times(times(others, columns), vectors));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 4, 6})
    void eachRowGetsTheCombinationOfItsOwnGroup(int count) {
        double[][] columns = drawn(count, 20);
        double[][] coefficients = drawn(3, count);
        int[] groups = random.ints(20, 0, 3).toArray();
        double[][] all = times(coefficients, columns);
        double[] combined = new double[20];

        Products.addByGroup(combined, groups, Matrices.transpose(coefficients, count), columns);

        assertThat(combined)
                .isEqualTo(IntStream.range(0, 20)
                        .mapToDouble(i -> all[groups[i]][i])
                        .toArray());
    }

    private double[][] drawn(int count, int length) {
        return Stream.generate(
                        () -> random.ints(length, -9, 10).asDoubleStream().toArray())
                .limit(count)
                .toArray(double[][]::new);
    }

    private static double[][] times(double[][] left, double[][] right) {
        double[][] product = new double[left.length][right[0].length];
        for (int i = 0; i < left.length; i++) {
            for (int j = 0; j < right[0].length; j++) {
                for (int k = 0; k < right.length; k++) {
                    product[i][j] += left[i][k] * right[k][j];
                }
            }
        }
        return product;
    }
}
