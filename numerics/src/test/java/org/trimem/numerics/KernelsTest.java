package org.trimem.numerics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class KernelsTest {
    private final Kernels vector = new VectorKernels();
    private final Kernels scalar = new ScalarKernels();

    static IntStream lengths() {
        return IntStream.concat(IntStream.rangeClosed(0, 18), IntStream.of(31, 64, 65, 1003));
    }

    @Test
    void theScalarSumsAreRight() {
        double[] counting = IntStream.rangeClosed(1, 21).asDoubleStream().toArray();

        assertThat(scalar.sum(counting)).isEqualTo(231);
        assertThat(scalar.dot(counting, counting)).isEqualTo(3311).isEqualTo(scalar.sumOfSquares(counting));
        assertThat(scalar.sumBetween(counting, 1, 21)).isEqualTo(209);
    }

    @ParameterizedTest
    @MethodSource("lengths")
    void sumsHaveTheSameBits(int length) {
        Random random = new Random(length);
        double[] a = random.doubles(length, -1, 1).toArray();
        double[] b = random.doubles(length, -1, 1).toArray();
        double[] awkward = awkward(length, random);
        double[] holed = Arrays.stream(a).map(x -> x > 0.5 ? Double.NaN : x).toArray();

        assertThat(written(11, out -> vector.addFrom(a, length / 3, out)))
                .containsExactly(written(11, out -> scalar.addFrom(a, length / 3, out)));
        assertThat(vector.sum(a)).isEqualTo(scalar.sum(a));
        assertThat(vector.dot(a, b)).isEqualTo(scalar.dot(a, b));
        assertThat(vector.sumOfSquares(holed)).isEqualTo(scalar.sumOfSquares(holed));
        assertThat(vector.sumBetween(awkward, -1, 1)).isEqualTo(scalar.sumBetween(awkward, -1, 1));
    }

    @ParameterizedTest
    @MethodSource("lengths")
    void countsAndProductsAgreeExactly(int length) {
        Random random = new Random(length);
        double[] a = awkward(length, random);
        double[] b = awkward(length, random);
        int inside = (int) Arrays.stream(a).filter(x -> x >= -1 && x <= 1).count();

        double[] standardised = a.clone();
        double[] expected = a.clone();
        vector.standardise(standardised, 0.5, 3, 2);
        scalar.standardise(expected, 0.5, 3, 2);

        assertThat(standardised).containsExactly(expected);
        assertThat(written(length, out -> vector.clip(a, 0.5, out)))
                .containsExactly(written(length, out -> scalar.clip(a, 0.5, out)));
        assertThat(vector.countBelow(a, 1)).isEqualTo(scalar.countBelow(a, 1));
        assertThat(vector.exceedances(a, b, 1)).isEqualTo(scalar.exceedances(a, b, 1));
        assertThat(written(length, out -> vector.multiply(a, b, out)))
                .containsExactly(written(length, out -> scalar.multiply(a, b, out)));
        assertThat(written(inside, out -> vector.collect(a, -1, 1, out)))
                .containsExactly(written(inside, out -> scalar.collect(a, -1, 1, out)));
    }

    @Test
    void noHelperReturnsAVectorThatCouldBecomeAnObject() {
        assertThat(VectorKernels.class.getDeclaredMethods())
                .isNotEmpty()
                .allMatch(method -> method.getReturnType().isPrimitive());
    }

    private static double[] written(int length, Consumer<double[]> kernel) {
        double[] out = new double[length];
        kernel.accept(out);
        return out;
    }

    private static double[] awkward(int length, Random random) {
        double[] special = {Double.NaN, -Double.NaN, 0, -0.0, 1, -1, 1e300, Double.NEGATIVE_INFINITY};
        return DoubleStream.generate(
                        () -> random.nextInt(3) == 0 ? special[random.nextInt(special.length)] : random.nextGaussian())
                .limit(length)
                .toArray();
    }
}
