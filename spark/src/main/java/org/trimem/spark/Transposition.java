package org.trimem.spark;

import com.google.common.collect.AbstractIterator;
import com.google.common.collect.Iterators;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.spark.Partitioner;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.ml.linalg.Vector;
import org.jspecify.annotations.Nullable;
import org.trimem.api.InputException;
import scala.Tuple2;

/**
 * Turns rows into columns, in the fit's one shuffle. What moves is a tile: a batch of rows in one block, row after row
 * and sparse if it can be, under a key that holds the block in its high half and the first row in its low half.
 */
final class Transposition {
    private Transposition() {}

    /**
     * One element for each partition of the blocks. Nothing runs yet.
     *
     * @param given the columns that the driver made, by their places; the lines' cells fill the other places, in order
     */
    static JavaRDD<StoredColumns> of(
            JavaRDD<Line> lines, List<Census.Extent> extents, Blocks blocks, Map<Integer, Vector> given) {
        BitSet taken = new BitSet();
        given.keySet().forEach(taken::set);
        Broadcast<Map<Integer, Vector>> sent =
                JavaSparkContext.fromSparkContext(lines.context()).broadcast(given);
        JavaRDD<Tuple2<Long, Vector>> tiles = lines.mapPartitionsWithIndex(
                (partition, some) -> Iterators.concat(new Cutter(some, extents.get(partition), blocks, taken)), false);
        return JavaPairRDD.fromJavaRDD(tiles)
                .partitionBy(new ByBlock(blocks))
                .mapPartitionsWithIndex(
                        (partition, some) -> List.of(join(partition, some, blocks, sent.value()))
                                .iterator(),
                        false);
    }

    private static StoredColumns join(
            int partition, Iterator<Tuple2<Long, Vector>> tiles, Blocks blocks, Map<Integer, Vector> given) {
        int first = blocks.firstColumn(blocks.firstBlock(partition));
        int end = blocks.firstColumn(blocks.firstBlock(partition + 1));
        GrowingColumn[] columns = new GrowingColumn[end - first];
        Arrays.setAll(columns, j -> new GrowingColumn(blocks.rows()));
        tiles.forEachRemaining(tile -> {
            int block = blockOf(tile._1());
            int from = blocks.firstColumn(block);
            int width = blocks.firstColumn(block + 1) - from;
            double[] cells = tile._2().toArray();
            for (int j = 0; j < width; j++) {
                GrowingColumn column = columns[from - first + j];
                for (int row = tile._1().intValue(), cell = j; cell < cells.length; cell += width) {
                    column.set(row++, cells[cell]);
                }
            }
        });
        return new StoredColumns(first, IntStream.range(first, end).mapToObj(place -> {
            double[] cells = columns[place - first].cells();
            columns[place - first] = new GrowingColumn(0);
            return Objects.requireNonNullElseGet(given.get(place), () -> Packing.pack(cells));
        }));
    }

    private static int blockOf(long key) {
        return (int) (key >>> Integer.SIZE);
    }

    /** Cuts one partition's rows into tiles, batch by batch, and checks that they are the rows of the census. */
    private static final class Cutter extends AbstractIterator<Iterator<Tuple2<Long, Vector>>> {
        private final Iterator<List<Line>> batches;
        private final Census.Extent expected;
        private final Blocks blocks;
        private final BitSet taken;
        private int rows;
        private long fingerprint;

        Cutter(Iterator<Line> lines, Census.Extent expected, Blocks blocks, BitSet taken) {
            this.taken = taken;
            batches = Iterators.partition(lines, RowFormat.batchRows(blocks.columns()));
            this.expected = expected;
            this.blocks = blocks;
        }

        @Override
        protected @Nullable Iterator<Tuple2<Long, Vector>> computeNext() {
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
            List<double[]> cells = batch.stream().map(this::inPlace).toList();
            return IntStream.range(0, blocks.count())
                    .mapToObj(block -> new Tuple2<>((long) block << Integer.SIZE | firstRow, tile(cells, block)))
                    .iterator();
        }

        /** A line's cells, parted by zeros at the places that are taken. */
        private double[] inPlace(Line line) {
            double[] cells = line.cells.toArray();
            if (taken.isEmpty()) {
                return cells;
            }
            double[] row = new double[blocks.columns()];
            for (int cell = 0, place = 0; cell < cells.length; cell++, place++) {
                place = taken.nextClearBit(place);
                row[place] = cells[cell];
            }
            return row;
        }

        private Vector tile(List<double[]> batch, int block) {
            int from = blocks.firstColumn(block);
            int width = blocks.firstColumn(block + 1) - from;
            double[] cells = new double[batch.size() * width];
            for (int i = 0; i < batch.size(); i++) {
                System.arraycopy(batch.get(i), from, cells, i * width, width);
            }
            return Packing.pack(cells);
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
