package org.trimem.core.inference;

import java.util.Comparator;
import java.util.List;
import org.trimem.api.Discovery;

/** The direct posterior rule for a list of findings (Newton, Noueiry, Sarkar and Ahlquist, 2004). */
public final class FalseDiscoveryRate {
    private FalseDiscoveryRate() {}

    /**
     * The longest list of the surest findings in which the expected share of false ones is at most that rate. Sure ones could pay for
     * a finding that is more likely false than not, and no such one is listed.
     */
    public static List<Discovery> control(List<Discovery> findings, double rate) {
        List<Discovery> surest = findings.stream()
                .filter(finding -> 2 * finding.probability() > 1)
                .sorted(Comparator.comparingDouble(Discovery::probability).reversed())
                .toList();
        double expectedFalse = 0;
        for (int count = 0; count < surest.size(); count++) {
            expectedFalse += 1 - surest.get(count).probability();
            if (expectedFalse > rate * (count + 1)) {
                return surest.subList(0, count);
            }
        }
        return surest;
    }
}
