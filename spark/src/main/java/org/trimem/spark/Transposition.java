package org.trimem.spark;

import com.google.common.collect.AbstractIterator;
import com.google.common.collect.Iterators;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.Partitioner;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.jspecify.annotations.Nullable;
import org.trimem.api.InputException;
import scala.Tuple2;

/**
 * Turns rows into columns, in the fit's one shuffle. What moves is a tile: a batch of rows in one block, row after row,
 * under a key that holds the block in its high half and the first row in its low half.
 */
final class Transposition {
    private Transposition() {}

    /** One element for each partition of the blocks. Nothing runs yet. */
    static JavaRDD<StoredColumns> of(JavaRDD<Line> lines, List<Census.Extent> extents, Blocks blocks) {
        JavaRDD<Tuple2<Long, double[]>> tiles = lines.mapPartitionsWithIndex(
                (partition, some) -> Iterators.concat(new Cutter(some, extents.get(partition), blocks)), false);
        return JavaPairRDD.fromJavaRDD(tiles)
                .partitionBy(new ByBlock(blocks))
                .mapPartitionsWithIndex(
                        (partition, some) ->
                                List.of(join(partition, some, blocks)).iterator(),
                        false);
    }

    private static StoredColumns join(int partition, Iterator<Tuple2<Long, double[]>> tiles, Blocks blocks) {
        int first = blocks.firstColumn(blocks.firstBlock(partition));
        double[][] columns = new double[blocks.firstColumn(blocks.firstBlock(partition + 1)) - first][blocks.rows()];
        tiles.forEachRemaining(tile -> {
            int block = blockOf(tile._1());
            int from = blocks.firstColumn(block);
            int width = blocks.firstColumn(block + 1) - from;
            double[] cells = tile._2();
            for (int j = 0; j < width; j++) {
                double[] column = columns[from - first + j];
                for (int row = tile._1().intValue(), cell = j; cell < cells.length; cell += width) {
                    column[row++] = cells[cell];
                }
            }
        });
        return new StoredColumns(first, columns);
    }

    private static int blockOf(long key) {
        return (int) (key >>> Integer.SIZE);
    }

    /** Cuts one partition's rows into tiles, batch by batch, and checks that they are the rows of the census. */
    private static final class Cutter extends AbstractIterator<Iterator<Tuple2<Long, double[]>>> {
        private final Iterator<List<Line>> batches;
        private final Census.Extent expected;
        private final Blocks blocks;
        private int rows;
        private long fingerprint;

        Cutter(Iterator<Line> lines, Census.Extent expected, Blocks blocks) {
            batches = Iterators.partition(lines, RowFormat.batchRows(blocks.columns()));
            this.expected = expected;
            this.blocks = blocks;
        }

        @Override
        protected @Nullable Iterator<Tuple2<Long, double[]>> computeNext() {
            if (!batches.hasNext()) {
                requireSameRows(rows == expected.rows() && fingerprint == expected.fingerprint());
                return endOfData();
            }
            List<Line> batch = batches.next();
            int firstRow = expected.first() + rows;
            for (Line line : batch) {
                requireSameRows(!line.isFaulty());
                fingerprint = line.extend(fingerprint);
                rows++;
            }
            return IntStream.range(0, blocks.count())
                    .mapToObj(block -> new Tuple2<>((long) block << Integer.SIZE | firstRow, tile(batch, block)))
                    .iterator();
        }

        private double[] tile(List<Line> batch, int block) {
            int from = blocks.firstColumn(block);
            int width = blocks.firstColumn(block + 1) - from;
            double[] cells = new double[batch.size() * width];
            for (int i = 0; i < batch.size(); i++) {
                System.arraycopy(batch.get(i).cells, from, cells, i * width, width);
            }
            return cells;
        }

        /** Columns that are rebuilt from other rows, or rows in another order, would not line up with the rest. */
        private static void requireSameRows(boolean same) {
            if (!same) {
                throw new InputException("The table's rows, or their order, changed when Spark computed them again. "
                        + "Write the table to files or checkpoint it, and fit that.");
            }
        }
    }

    private static final class ByBlock extends Partitioner {
        private static final long serialVersionUID = 1L;

        private final Blocks blocks;

        ByBlock(Blocks blocks) {
            this.blocks = blocks;
        }

        @Override
        public int numPartitions() {
            return blocks.partitions();
        }

        @Override
        public int getPartition(Object key) {
            return blocks.partitionOf(blockOf((Long) key));
        }
    }
}
