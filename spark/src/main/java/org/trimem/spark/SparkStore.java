package org.trimem.spark;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.ml.linalg.Vector;
import org.apache.spark.storage.StorageLevel;
import org.jspecify.annotations.Nullable;
import org.trimem.api.Column;
import org.trimem.api.InputException;
import org.trimem.api.Variable;
import org.trimem.core.plan.Plan;
import org.trimem.core.scan.ColumnScan;
import org.trimem.core.scan.ColumnStore;
import org.trimem.core.scan.View;

/**
 * A table's columns on the executors. The first scan that is opened transposes the rows, and adds the columns that only the
 * driver has, such as dummies. Later scans must be of some of the same variables, in the same order.
 */
final class SparkStore implements ColumnStore, AutoCloseable {
    private final JavaRDD<Line> lines;
    private final List<Census.Extent> extents;
    private final Set<String> spread;
    private final Plan plan;
    private final DriverMemory memory;
    private final Map<Key, Integer> places = new HashMap<>();
    private @Nullable JavaRDD<StoredColumns> stored;
    private @Nullable SparkScan scan;

    /** A variable, whatever its units. */
    private record Key(String column, Variable.@Nullable Dummy dummy) {
        Key(Variable variable) {
            this(variable.column(), variable.dummy());
        }
    }

    /**
     * A store that frees the lines once it has no more use for them.
     *
     * @param spread the names of the lines' cells
     */
    SparkStore(JavaRDD<Line> lines, List<Census.Extent> extents, Set<String> spread, Plan plan, DriverMemory memory) {
        this.lines = lines;
        this.extents = extents;
        this.spread = spread;
        this.plan = plan;
        this.memory = memory;
    }

    @Override
    public ColumnScan open(List<Column.Numbers> columns, List<Variable> variables) {
        if (scan == null) {
            scan = transposed(columns, variables);
        }
        return scan.keeping(variables.stream().mapToInt(this::place).toArray());
    }

    /** The whole columns of those names, but for any that the driver has. */
    List<Column> fetch(Collection<String> names) {
        List<String> wanted = names.stream().filter(spread::contains).toList();
        int[] homes = wanted.stream()
                .mapToInt(name -> place(new Variable(name, null, 0, 1)))
                .toArray();
        double[][] cells = Objects.requireNonNull(scan, "Nothing was fitted")
                .inHand(View.raw(places.size()), homes, (column, own) -> own.clone());
        return IntStream.range(0, homes.length)
                .<Column>mapToObj(p -> new Column.Numbers(wanted.get(p), cells[p]))
                .toList();
    }

    private int place(Variable variable) {
        return Objects.requireNonNull(places.get(new Key(variable)), variable.name());
    }

    private SparkScan transposed(List<Column.Numbers> columns, List<Variable> variables) {
        if (plan.sparsity().orElse(0) > columns.size()) {
            throw new InputException("`sparsity` is more than the table's " + columns.size()
                    + (columns.size() == 1 ? " column" : " columns") + ". Lower it.");
        }
        Map<Integer, Vector> given = new HashMap<>();
        for (int place = 0; place < columns.size(); place++) {
            places.put(new Key(variables.get(place)), place);
            if (!spread.contains(variables.get(place).column())) {
                given.put(place, Packing.pack(columns.get(place).toArray()));
            }
        }
        int rows = columns.get(0).size();
        Blocks blocks = Blocks.of(
                rows,
                columns.size(),
                Math.max(lines.context().defaultParallelism(), lines.getNumPartitions()),
                memory.blocksPerPartition(rows));
        stored = Transposition.of(lines, extents, blocks, given)
                .setName("trimem columns")
                .persist(StorageLevel.MEMORY_AND_DISK());
        Jobs.run(lines.context(), stored::count);
        free(lines);
        return new SparkScan(stored, blocks, plan, memory);
    }

    @Override
    public void close() {
        free(lines);
        if (stored != null) {
            free(stored);
        }
    }

    private static void free(JavaRDD<?> cached) {
        Jobs.release(() -> cached.unpersist(false));
    }
}
