package org.trimem.core.glm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.trimem.core.em.Contamination;
import org.trimem.core.select.Repertoire;
import org.trimem.core.table.Designs;
import org.trimem.numerics.Vectors;

class NoiseFormTest {
    private static final int ROWS = 1500;
    private final double[][] z = Designs.normal(ROWS, 2, 1);
    private final Predictor line = new Predictor(z[0], new double[0]);

    private NoiseForm form(double[] y) {
        return NoiseForm.choose(y, line, Vectors.filled(ROWS, 1), 0.25, Repertoire.WHOLE);
    }

    private long flagged(double[] y) {
        double[] distances = form(y).about(y, line).distances(0);
        double limit = Contamination.boundary(distances, Vectors.filled(ROWS, 1), 0.25);
        return Arrays.stream(distances).filter(distance -> distance > limit).count();
    }

    @Test
    void normalNoiseBesideGarbageStaysNormal() {
        double[] y = IntStream.range(0, ROWS)
                .mapToDouble(i -> z[0][i] + 0.3 * z[1][i] + (i % 10 == 0 ? 20 + i / 100.0 : 0))
                .toArray();

        assertThat(form(y).isPlain()).isTrue();
        // At this share the boundary is about 3 deviations, which one good row in 300 passes.
        assertThat(flagged(y)).isBetween(150L, 160L);
    }

    @Test
    void aLogNormalTailHasNoOutliers() {
        double[] y = IntStream.range(0, ROWS)
                .mapToDouble(i -> z[0][i] + Math.exp(z[1][i]) - Math.exp(0.5))
                .toArray();

        assertThat(form(y).skew()).isPositive();
        assertThat(flagged(y)).isLessThan(3);
    }

    @Test
    void aFanIsMeasured() {
        double[] y = IntStream.range(0, ROWS)
                .mapToDouble(i -> z[0][i] + 0.2 * Math.exp(NoiseForm.level(z[0][i])) * z[1][i])
                .toArray();

        assertThat(form(y).fan()).isEqualTo(1);
    }

    @Test
    void aFloorIsFoundAndACodeBeyondAGapIsNone() {
        double[] y = IntStream.range(0, ROWS)
                .mapToDouble(i -> z[0][i] + 0.3 * z[1][i])
                .toArray();

        assertThat(form(Arrays.stream(y).map(value -> Math.max(-1, value)).toArray())
                        .floor())
                .isEqualTo(-1);
        assertThat(form(IntStream.range(0, ROWS)
                                .mapToDouble(i -> i % 8 == 0 ? -99 : y[i])
                                .toArray())
                        .floor())
                .isInfinite();
    }

    @Test
    void itsDensityHasAMassOfOne() {
        double[] grid =
                IntStream.range(-2000, 60_000).mapToDouble(step -> step / 200.0).toArray();

        double[] logs = new NoiseForm(0.5, 1, 0.1, 0.6, 0.2, 0.9, Double.POSITIVE_INFINITY)
                .about(grid, new Predictor(Vectors.filled(grid.length, 0.7), new double[0]))
                .logDensities(0);

        assertThat(Arrays.stream(logs).map(Math::exp).sum() / 200 / Math.sqrt(2 * Math.PI))
                .isCloseTo(1, within(1e-4));
    }
}
