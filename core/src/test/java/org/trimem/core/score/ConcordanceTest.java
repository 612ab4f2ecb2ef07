package org.trimem.core.score;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ConcordanceTest {
    @Test
    void itIsTheWeightedShareOfKnownPairsInOrder() {
        Random random = new Random(1);
        double[] times = random.ints(80, 0, 20).asDoubleStream().toArray();
        double[] predicted = Arrays.stream(times)
                .map(time -> Math.floor(time / 4) + random.nextInt(4))
                .toArray();
        double[] weights = random.doubles(80, 0.5, 2).toArray();
        double inOrder = 0;
        double pairs = 0;
        for (int i = 0; i < 80; i++) {
            for (int j = 0; j < 80; j++) {
                double weight = i % 3 > 0 && times[j] > times[i] ? weights[i] * weights[j] : 0;
                pairs += weight;
                inOrder += weight * (1 + Math.signum(predicted[j] - predicted[i])) / 2;
            }
        }

        assertThat(Concordance.of(times, i -> i % 3 > 0, predicted, weights)).isCloseTo(inOrder / pairs, within(1e-12));
    }
}
