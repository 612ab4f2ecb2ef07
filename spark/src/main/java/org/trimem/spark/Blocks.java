package org.trimem.spark;

import java.io.Serializable;

/**
 * Where the columns are kept. About √d neighbours make a block, so there are about √d blocks: enough for many cores,
 * and few enough that a vector from each is a small part of the table. The blocks depend on d alone, so the partitions,
 * each a run of whole blocks, never change a sum.
 *
 * @param rows the table's rows
 * @param columns its columns
 * @param partitions from one to the number of blocks
 */
record Blocks(int rows, int columns, int partitions) implements Serializable {
    /** A task holds its whole partition, so one is no larger than this unless it is a single block. */
    private static final long PARTITION_BYTES = 64L << 20;

    /**
     * The blocks of that table.
     *
     * @param parallelism the least number of partitions, if there are so many blocks
     * @param perPartition the most blocks in one
     */
    static Blocks of(int rows, int columns, int parallelism, int perPartition) {
        long bySize = 1 + (long) Double.BYTES * rows * columns / PARTITION_BYTES;
        int most = new Blocks(rows, columns, 1).count();
        int least = Math.max(parallelism, 1 + (most - 1) / perPartition);
        return new Blocks(rows, columns, (int) Math.min(most, Math.max(least, bySize)));
    }

    int count() {
        return blockOf(columns - 1) + 1;
    }

    int blockOf(int column) {
        return column / width();
    }

    /** The first column of a block or, for the block after the last, the number of columns. */
    int firstColumn(int block) {
        return (int) Math.min(columns, (long) block * width());
    }

    int partitionOf(int block) {
        return (int) ((long) block * partitions / count());
    }

    /** The first block of a partition or, for the partition after the last, the number of blocks. */
    int firstBlock(int partition) {
        return (int) (((long) partition * count() + partitions - 1) / partitions);
    }

    private int width() {
        return (int) Math.ceil(Math.sqrt(columns));
    }
}
