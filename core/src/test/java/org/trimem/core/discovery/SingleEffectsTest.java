package org.trimem.core.discovery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.trimem.core.glm.Target;
import org.trimem.core.table.Subjects;
import org.trimem.numerics.Vectors;
import org.trimem.numerics.Workers;

class SingleEffectsTest {
    private static final int ROWS = 200;
    private final Random random = new Random(1);
    private final double[][] x = Stream.generate(this::noise).limit(30).toArray(double[][]::new);

    private double[] noise() {
        return DoubleStream.generate(random::nextGaussian).limit(ROWS).toArray();
    }

    private List<double[]> effects(double[] mean) {
        double[] errors = noise();
        double[] y = errors.clone();
        Vectors.addScaled(y, 1, mean);
        double[] ones = Vectors.filled(ROWS, 1);
        return new SingleEffects(
                        List.of(new Target(y, ones, ones, errors)),
                        x,
                        Vectors.filled(30, -Math.log(30)),
                        Subjects.NONE.orRows(ones),
                        Workers.NONE)
                .fit();
    }

    @Test
    void aColumnAndItsCopyShareOneEffect() {
        x[9] = x[4].clone();
        List<double[]> effects = effects(Vectors.combine(new double[][] {x[4], x[20]}, new double[] {1, 0.6}, ROWS));

        assertThat(effects.get(0)[4]).isCloseTo(0.5, within(1e-6));
        assertThat(effects.get(0)[9]).isCloseTo(0.5, within(1e-6));
        assertThat(effects.get(1)[20]).isGreaterThan(0.99);
    }

    @Test
    void noiseHasNoLikelyEffect() {
        assertThat(effects(new double[ROWS]).stream()
                        .flatMapToDouble(Arrays::stream)
                        .max()
                        .orElse(0))
                .isLessThan(0.5);
    }
}
