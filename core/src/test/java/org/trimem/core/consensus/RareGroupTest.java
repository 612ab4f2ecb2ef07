package org.trimem.core.consensus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.trimem.core.table.Designs;

class RareGroupTest {
    private static final int ROWS = 1000;

    @Test
    void theEvidenceIsTheChanceThatAFlatDensityMissesTheGap() {
        // Twenty scores a tenth apart from 10 on, and the others from 0 to just under 1.
        double[] scores = IntStream.range(0, ROWS)
                .mapToDouble(i -> i < 20 ? 10 + 0.1 * i : (i - 20) / 980.0)
                .toArray();
        double gap = 10 - 979 / 980.0;

        RareGroup group = RareGroup.beyondWidestGap(scores);

        assertThat(group.rows())
                .containsExactlyInAnyOrder(IntStream.range(0, 20).toArray());
        assertThat(Math.pow(1e-3, group.evidence()) / Math.pow(1.9 / (1.9 + gap), 19))
                .isCloseTo(1, within(1e-9));
    }

    @Test
    void twoRowsInAHundredAreFoundByColumnsThatEachShowLittle() {
        double[][] columns = Designs.normal(ROWS, 60, 1);
        for (int j = 0; j < 12; j++) {
            for (int i = 0; i < ROWS; i += 50) {
                columns[j][i] += 5;
            }
        }

        assertThat(RareGroup.in(Designs.of(columns)))
                .singleElement()
                .satisfies(group -> assertThat(group.rows())
                        .containsExactly(IntStream.range(0, 20).map(i -> 50 * i).toArray()));
    }

    @Test
    void longTailsAreNoGroups() {
        double[][] skewed = Arrays.stream(Designs.normal(ROWS, 30, 2))
                .map(column -> Arrays.stream(column).map(Math::exp).toArray())
                .toArray(double[][]::new);

        assertThat(RareGroup.in(Designs.of(skewed))).isEmpty();
    }

    @Test
    void aCodeForNoReadingIsNoGroup() {
        Random random = new Random(3);

        assertThat(RareGroup.beyondWidestGap(IntStream.range(0, ROWS)
                                .mapToDouble(i -> i < 20 ? 999 : random.nextGaussian())
                                .toArray())
                        .evidence())
                .isLessThan(1);
    }
}
