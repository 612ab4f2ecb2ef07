package org.trimem.core.inference;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.trimem.api.Discovery;

class FalseDiscoveryRateTest {
    private static List<Double> listed(double rate, double... probabilities) {
        List<Discovery> findings = Arrays.stream(probabilities)
                .mapToObj(p -> new Discovery(List.of("x"), p))
                .toList();
        return FalseDiscoveryRate.control(findings, rate).stream()
                .map(Discovery::probability)
                .toList();
    }

    @Test
    void theListEndsBeforeItsMeanDoubtPassesTheRate() {
        assertThat(listed(0.1, 0.7, 1, 0.8, 0.95)).containsExactly(1.0, 0.95, 0.8);
        assertThat(listed(0.1, 0.85)).isEmpty();
    }

    @Test
    void sureFindingsDoNotPayForAnUnlikelyOne() {
        assertThat(listed(0.3, 1, 1, 1, 0.4)).hasSize(3);
    }
}
