package org.trimem.core.impute;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.trimem.numerics.Matrices;
import org.trimem.numerics.Vectors;
import org.trimem.numerics.Workers;

class CovariatesTest {
    private static final int ROWS = 2501;

    private final Random random = new Random(1);

    /** Does the jobs side by side, and remembers the most that came at once. */
    private static final class Counting implements Workers {
        private int most;

        @Override
        public <T> List<T> map(int count, IntFunction<T> job) {
            most = Math.max(most, count);
            return IntStream.range(0, count).parallel().mapToObj(job).toList();
        }
    }

    @Test
    void holesFilledInPartsAreFilledAsInOne() {
        double[][] cells = withHoles(40);
        double[] weights = random.doubles(ROWS).toArray();
        Counting workers = new Counting();
        Filled filled = Covariates.fit(cells, weights, workers).fill(cells, ROWS, workers);
        Filled whole = Covariates.fit(cells, weights, Workers.NONE).fill(cells, ROWS, Workers.NONE);
        double[] ones = Vectors.filled(cells.length, 1);

        assertThat(workers.most).isGreaterThan(1);
        assertThat(Matrices.flatten(filled.columns())).doesNotContain(Double.NaN);
        assertThat(filled.columns()).isDeepEqualTo(whole.columns());
        assertThat(filled.variance(ones)).containsExactly(whole.variance(ones));
    }

    private double[][] withHoles(int columns) {
        double[] common = random.doubles(ROWS, -1, 1).toArray();
        return Stream.generate(() -> IntStream.range(0, ROWS)
                        .mapToDouble(i -> random.nextInt(10) == 0 ? Double.NaN : common[i] + random.nextGaussian())
                        .toArray())
                .limit(columns)
                .toArray(double[][]::new);
    }
}
