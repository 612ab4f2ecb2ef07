package org.trimem.spark;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BlocksTest {
    @ParameterizedTest
    @CsvSource({"1,4", "2,2", "30,3", "30,99", "101,7", "1000,13"})
    void everyPartitionHasColumnsAndEveryColumnIsFoundInItsOwn(int columns, int parallelism) {
        Blocks blocks = Blocks.of(10, columns, parallelism, 99);
        int next = 0;
        for (int partition = 0; partition < blocks.partitions(); partition++) {
            int end = blocks.firstColumn(blocks.firstBlock(partition + 1));
            assertThat(end).isGreaterThan(next);
            for (; next < end; next++) {
                assertThat(blocks.partitionOf(blocks.blockOf(next))).isEqualTo(partition);
            }
        }
        assertThat(next).isEqualTo(columns);
    }

    @Test
    void aSmallDriverGetsFewBlocksAtATime() {
        assertThat(Blocks.of(10, 100, 1, 3).partitions()).isEqualTo(4);
    }

    @Test
    void aLargeTableHasOneBlockInEachPartition() {
        Blocks blocks = Blocks.of(100_000, 1_000_000, 400, 99);

        assertThat(blocks.count()).isEqualTo(1000);
        assertThat(blocks.partitions()).isEqualTo(1000);
    }
}
