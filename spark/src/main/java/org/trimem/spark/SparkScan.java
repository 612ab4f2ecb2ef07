package org.trimem.spark;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.trimem.api.Column;
import org.trimem.api.spi.Design;
import org.trimem.core.plan.Plan;
import org.trimem.core.scan.ColumnScan;
import org.trimem.core.scan.View;

/** The column scan over blocks that Spark's executors keep. A scan runs tasks only where its columns are. */
final class SparkScan implements ColumnScan {
    private final JavaSparkContext spark;
    private final JavaRDD<StoredColumns> stored;
    private final Blocks blocks;
    private final Plan plan;
    private final long resultBytes;
    private final ColumnCache inHand;
    /** For each place of a view, where its column is stored. They rise. */
    private final int[] homes;

    /** The scan of all those columns, which stay the caller's to free. */
    SparkScan(JavaRDD<StoredColumns> stored, Blocks blocks, Plan plan, DriverMemory memory) {
        spark = JavaSparkContext.fromSparkContext(stored.context());
        this.stored = stored;
        this.blocks = blocks;
        this.plan = plan;
        resultBytes = memory.resultBytes();
        View raw = View.raw(blocks.columns());
        homes = raw.places();
        inHand = new ColumnCache(
                memory.cachedColumns(blocks.rows()), places -> map(raw, places, (column, cells) -> cells.clone()));
    }

    private SparkScan(SparkScan whole, int[] homes) {
        spark = whole.spark;
        stored = whole.stored;
        blocks = whole.blocks;
        plan = whole.plan;
        resultBytes = whole.resultBytes;
        inHand = whole.inHand;
        this.homes = homes;
    }

    /** The scan of a table that has only the columns at those places, which rise. */
    SparkScan keeping(int[] places) {
        return new SparkScan(
                this, Arrays.stream(places).map(place -> homes[place]).toArray());
    }

    @Override
    public <T> void scan(View view, int[] columns, BlockFunction<T> function, Consumer<T> sink) {
        Jobs.checkInterrupt();
        if (columns.length == 0) {
            return;
        }
        List<List<Errand.Stop>> stops = stops(view, columns);
        int[] visited = IntStream.range(0, stops.size())
                .filter(partition -> !stops.get(partition).isEmpty())
                .toArray();
        List<byte[]> routes = stops.stream()
                .map(some -> Wire.write(some.toArray(Errand.Stop[]::new)))
                .toList();
        Broadcast<byte[]> errand = spark.broadcast(Wire.write(Errand.of(function, view, blocks.rows()), plan));
        try {
            JavaRDD<byte[]> results = stored.zipPartitions(
                    spark.parallelize(routes, routes.size()),
                    (kept, route) -> List.of(run(errand.value(), route.next(), kept.next()))
                            .iterator());
            Delivery.inOrder(results, visited, resultBytes, bytes -> deliver(bytes, sink));
        } finally {
            Jobs.release(errand::destroy);
        }
    }

    /** For each partition, the blocks in which it has some of those columns. */
    private List<List<Errand.Stop>> stops(View view, int[] columns) {
        List<List<Errand.Stop>> stops = Stream.<List<Errand.Stop>>generate(ArrayList::new)
                .limit(blocks.partitions())
                .toList();
        int from = 0;
        while (from < columns.length) {
            int block = blocks.blockOf(home(view, columns[from]));
            int end = blocks.firstColumn(block + 1);
            int to = from + 1;
            while (to < columns.length && home(view, columns[to]) < end) {
                to++;
            }
            stops.get(blocks.partitionOf(block))
                    .add(Errand.Stop.at(Arrays.copyOfRange(columns, from, to), view, homes));
            from = to;
        }
        return stops;
    }

    private int home(View view, int column) {
        return homes[view.places()[column]];
    }

    private static byte[] run(byte[] errand, byte[] route, StoredColumns columns) {
        return Wire.write(Wire.read(errand, Errand.class).run(Wire.read(route, Errand.Stop[].class), columns));
    }

    // The list holds what a BlockFunction<T> returned.
    @SuppressWarnings("unchecked")
    private static <T> void deliver(byte[] results, Consumer<T> sink) {
        ((List<T>) Wire.read(results, List.class)).forEach(sink);
    }

    @Override
    public double[][] inHand(View view, int[] columns, Design.ColumnFunction function) {
        int[] rows = view.rows();
        return rows != null && rows.length < blocks.rows() && !inHand.hasRoomFor(columns.length)
                ? fromSample(view, columns, function)
                : fromCache(view, columns, function);
    }

    /** Brings only the view's rows, since a sample of many columns may be small where the whole columns are not. */
    private double[][] fromSample(View view, int[] columns, Design.ColumnFunction function) {
        int[] rising = Arrays.stream(columns).sorted().distinct().toArray();
        double[][] cells = map(view, rising, (column, own) -> own.clone());
        return Arrays.stream(columns)
                .mapToObj(j -> function.apply(j, cells[Arrays.binarySearch(rising, j)].clone()))
                .toArray(double[][]::new);
    }

    private double[][] fromCache(View view, int[] columns, Design.ColumnFunction function) {
        Map<Integer, Column.Numbers> fetched =
                inHand.get(Arrays.stream(columns).map(j -> home(view, j)).toArray());
        View.Reader reader = view.reader(place -> Objects.requireNonNull(fetched.get(homes[place])), blocks.rows());
        return Arrays.stream(columns)
                .mapToObj(j -> function.apply(j, reader.read(j)))
                .toArray(double[][]::new);
    }

    @Override
    public void close() {}
}
