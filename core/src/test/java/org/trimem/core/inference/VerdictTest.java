package org.trimem.core.inference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.trimem.numerics.Vectors;

class VerdictTest {
    /** Those of good rows at even quantiles, and then of so many far ones. */
    private static double[] scores(int far) {
        return IntStream.range(0, 1000 + far)
                .mapToDouble(i -> i < 1000 ? -Math.log10((i + 0.5) / 1000) : 40 + i)
                .toArray();
    }

    private static long flagged(double[] scores, int fewest, int most) {
        double limit = Verdict.scoreLimit(scores, Vectors.filled(scores.length, 1), 0.25, fewest, most);
        return Arrays.stream(scores).filter(score -> score > limit).count();
    }

    @Test
    void goodRowsAloneGiveNoOutlier() {
        assertThat(flagged(scores(0), 0, 250)).isZero();
    }

    @Test
    void farRowsAreFlaggedUpToTheMostAllowed() {
        assertThat(flagged(scores(100), 0, 250)).isBetween(100L, 103L);
        assertThat(flagged(scores(100), 0, 60)).isEqualTo(60);
    }

    @Test
    void asManyRowsAsAreKnownToBeBadAreFlaggedAtLeast() {
        assertThat(flagged(scores(0), 30, 250)).isEqualTo(30);
        assertThat(flagged(scores(0), 30, 20)).isEqualTo(20);
    }

    @Test
    void aScoreIsMinusTheDecimalLogarithmOfItsTail() {
        assertThat(Scores.of(Math.log(1e-3))).isCloseTo(3, within(1e-12));
    }
}
