package org.trimem.cli.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class KaplanMeierTest {
    @Test
    void aCensoredRowLeavesTheRiskSetAfterTheEventsAtItsTime() {
        KaplanMeier curve = KaplanMeier.of(List.of(
                new KaplanMeier.Time(3, true, 1),
                new KaplanMeier.Time(1, false, 1),
                new KaplanMeier.Time(1, true, 1),
                new KaplanMeier.Time(5, false, 1)));

        assertThat(curve.shares()).containsOnly(1, 0.75, 0.375);
        assertThat(curve.times()).containsOnly(0, 1, 3, 5);
    }
}
