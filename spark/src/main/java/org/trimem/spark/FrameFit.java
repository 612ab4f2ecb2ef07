package org.trimem.spark;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.apache.spark.SparkContext;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.storage.StorageLevel;
import org.trimem.api.Column;
import org.trimem.api.FitResult;
import org.trimem.api.InputException;
import org.trimem.api.Source;
import org.trimem.api.Units;
import org.trimem.api.Variable;
import org.trimem.core.Trimem;
import org.trimem.core.plan.Plan;
import org.trimem.core.table.Encoded;
import org.trimem.core.table.Groups;
import org.trimem.core.table.Notes;

/** The path of one frame: the cheap checks, a census of its rows, their transposition, and then the ordinary fit. */
final class FrameFit {
    private final Dataset<Row> frame;
    private final Roles roles;
    private final Origin origin;
    private final String name;
    private final RowFormat format;
    private final SparkContext spark;

    /**
     * Where a frame is from.
     *
     * @param name the table's name, for messages
     * @param notes what was renamed or left out
     * @param order gives the rows of the frame, or of some of its fields, in the order in which they count
     */
    record Origin(String name, List<String> notes, Function<Dataset<Row>, JavaRDD<Row>> order) {}

    /** The fit of a frame whose rows count in Spark's own order. */
    FrameFit(Dataset<Row> whole, Roles roles, String name) {
        this(whole, roles, new Origin(name, List.of(), Dataset::javaRDD));
    }

    /** Checks the schema, and runs no job. */
    FrameFit(Dataset<Row> whole, Roles roles, Origin origin) {
        List<String> fields = roles.fields();
        fields.forEach(field -> Field.of(whole.schema(), field));
        // A projection spares Parquet some reading, but is slow to plan for thousands of fields.
        frame = fields.size() > whole.schema().size() / 2
                ? whole
                : whole.select(fields.stream().map(Field::column).toArray(org.apache.spark.sql.Column[]::new));
        this.roles = roles;
        this.origin = origin;
        name = origin.name();
        format = RowFormat.of(frame.schema(), roles);
        spark = frame.sparkSession().sparkContext();
    }

    /** Fits the frame, and leaves nothing cached. */
    FitResult fit(Trimem description) {
        return fit(description, DriverMemory.of(spark.getConf()));
    }

    FitResult fit(Trimem description, DriverMemory memory) {
        long began = System.nanoTime();
        Plan plan = Plan.of(description);
        Suitability.check(plan, roles);
        try (Encoded table = Jobs.run(spark, () -> encode(plan, memory))) {
            Source source = new Source(name, "", (System.nanoTime() - began) / 1e9, origin.notes());
            Notes notes = new Notes();
            source.notes().forEach(notes::add);
            return plan.fit(table, notes, source, roles.recorded(), System.nanoTime());
        }
    }

    private Encoded encode(Plan plan, DriverMemory memory) {
        RowFormat sent = format;
        int[] widths = measure(plan, memory);
        Units units = new Units(
                format.names(widths).stream().map(FrameFit::variable).toList(),
                roles.response() == null ? null : variable(roles.response()));
        // Both passes must see the rows in one order, which a frame that was shuffled does not promise.
        JavaRDD<Line> lines = origin.order()
                .apply(frame)
                .mapPartitions(rows -> sent.lines(rows, widths))
                .persist(StorageLevel.DISK_ONLY());
        try {
            Census census = Census.of(lines, name);
            Groups groups = roles.groups() == null ? null : Groups.of(new Column.Text(roles.groups(), census.groups()));
            Blocks blocks = Blocks.of(
                    census.response().length,
                    units.columns().size(),
                    Math.max(spark.defaultParallelism(), lines.getNumPartitions()),
                    memory.blocksPerPartition(census.response().length));
            return new Encoded(
                    SparkScan.open(Transposition.of(lines, census.extents(), blocks), blocks, plan, memory),
                    new Column.Numbers("", census.response()),
                    units,
                    groups,
                    null,
                    null);
        } finally {
            Jobs.release(() -> lines.unpersist(false));
        }
    }

    /** The widths of the first row's features, if a table of that shape can be fitted. */
    private int[] measure(Plan plan, DriverMemory memory) {
        List<int[]> first = origin.order().apply(frame).map(format::widths).take(1);
        if (first.isEmpty()) {
            throw new InputException("There is no row in " + name + ". Give it at least one.");
        }
        int columns = Arrays.stream(first.get(0)).sum();
        if (columns == 0) {
            throw new InputException("Row 1 of " + name + " has no cell to fit. Drop it, or choose other columns.");
        }
        if (plan.settings().sparsity().orElse(0) > columns) {
            throw new InputException(
                    "The sparsity is more than the " + Notes.count(columns, "column") + " of " + name + ". Lower it.");
        }
        memory.check(frame.count(), columns, plan.settings().sparsity());
        return first.get(0);
    }

    private static Variable variable(String column) {
        return new Variable(column, null, 0, 1);
    }
}
