package org.trimem.core.em;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.trimem.numerics.Vectors;

class ContaminationTest {
    @Test
    void thePosteriorIsBayessRuleForANormalAndACauchyVariable() {
        double z = 3.2;
        double good = 0.9 * Math.exp(-z * z / 2) / Math.sqrt(2 * Math.PI);
        double bad = 0.1 / (Math.PI * 10 * (1 + z * z / 100));

        assertThat(new Contamination(0.1, 10).posterior(z * z)).isCloseTo(bad / (good + bad), within(1e-12));
    }

    @Test
    void atTheBoundaryARowIsAsLikelyAnOutlierAsNot() {
        Contamination model = new Contamination(0.02, 8);

        assertThat(model.posterior(model.boundary())).isCloseTo(0.5, within(1e-9));
    }

    @Test
    void theShareAndTheWidthOfSimulatedOutliersAreFound() {
        Random random = new Random(1);
        double[] distances = IntStream.range(0, 20_000)
                .mapToDouble(i ->
                        Math.pow(i % 10 == 0 ? 30 * Math.tan(Math.PI * random.nextDouble()) : random.nextGaussian(), 2))
                .toArray();
        double[] weights = Vectors.filled(distances.length, 1);

        Contamination found = Contamination.unknown(0.25);
        for (int round = 0; round < 20; round++) {
            found = found.fittedTo(distances, weights, 0.25);
        }

        assertThat(found.share()).isCloseTo(0.1, within(0.01));
        assertThat(found.width()).isCloseTo(30, within(4.0));
    }

    @Test
    void withNoTrimNoRowIsAnOutlier() {
        assertThat(Contamination.boundary(new double[] {1, 2, 1e9}, new double[] {1, 1, 1}, 0))
                .isInfinite();
    }
}
