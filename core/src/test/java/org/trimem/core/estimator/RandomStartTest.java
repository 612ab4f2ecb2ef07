package org.trimem.core.estimator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import org.junit.jupiter.api.Test;
import org.trimem.api.spi.Trait;
import org.trimem.core.table.Designs;

class RandomStartTest {
    @Test
    void vectorsThatShareTheirColumnsGetTheSameOnesAndAsManyAsAreAsked() {
        FitTask task = Designs.task(Designs.of(Designs.normal(5, 30, 1)), 3, 0).withSparsity(4);

        assertThat(RandomStart.of(task, Set.of(Trait.SHARED_SUPPORT)).support()).hasSize(4);
        assertThat(RandomStart.of(task, Set.of()).support()).hasSizeGreaterThan(4);
    }
}
