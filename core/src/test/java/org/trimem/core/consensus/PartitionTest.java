package org.trimem.core.consensus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class PartitionTest {
    private static final Partition THREE = new Partition(new int[] {0, 0, 0, 1, 1, 2}, 3);

    @Test
    void eachGroupHasTheJaccardIndexOfTheMostLikeOne() {
        Partition two = new Partition(new int[] {1, 1, 0, 0, 0, 0}, 2);

        assertThat(THREE.jaccards(two)).containsExactly(new double[] {2 / 3.0, 2 / 4.0, 1 / 4.0}, within(1e-12));
    }

    @Test
    void theGroupsNumbersDoNotMatter() {
        assertThat(THREE.jaccards(new Partition(new int[] {2, 2, 2, 0, 0, 1}, 3)))
                .containsOnly(1);
    }
}
