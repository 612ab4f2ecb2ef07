package org.trimem.spark;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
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
import org.trimem.core.Trimem;
import org.trimem.core.plan.Plan;
import org.trimem.io.table.Reading;

/** The path of one frame: the cheap checks, a census of its rows, and then the ordinary fit. */
final class FrameFit {
    private final Dataset<Row> frame;
    private final Roles roles;
    private final Origin origin;
    private final String name;
    /** The format, should no feature hold text. */
    private final RowFormat plainFormat;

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
        List<Field> fields = roles.fields().stream()
                .map(field -> Field.of(whole.schema(), field))
                .sorted(Comparator.comparingInt(Field::index))
                .toList();
        // A projection spares Parquet some reading, but is slow to plan for thousands of fields.
        frame = fields.size() > whole.schema().size() / 2
                ? whole
                : whole.select(fields.stream()
                        .map(Field::name)
                        .map(Field::column)
                        .toArray(org.apache.spark.sql.Column[]::new));
        this.roles = roles;
        this.origin = origin;
        name = origin.name();
        plainFormat = RowFormat.of(frame.schema(), roles, Set.of());
        spark = frame.sparkSession().sparkContext();
    }

    /** Fits the frame, and leaves nothing cached. */
    FitResult fit(Trimem description) {
        return fit(description, DriverMemory.of(spark.getConf()));
    }

    FitResult fit(Trimem description, DriverMemory memory) {
        Plan plan = Plan.of(description);
        try (FrameTable table = open(plan, memory)) {
            return table.fit(plan).result();
        }
    }

    /** Reads the rows for a fit by that plan. The caller closes the table. */
    FrameTable open(Plan plan, DriverMemory memory) {
        Suitability.check(plan, roles);
        return Jobs.run(spark, () -> read(plan, memory));
    }

    private FrameTable read(Plan plan, DriverMemory memory) {
        long began = System.nanoTime();
        TextSurvey survey = TextSurvey.of(frame, plainFormat.features(), roles.missing());
        if (survey.rows() == 0) {
            throw new InputException("There is no row in " + name + ". Give it at least one.");
        }
        RowFormat format = RowFormat.of(frame.schema(), roles, survey.examples().keySet());
        int[] widths = origin.order().apply(frame).map(format::widths).first();
        StandIns standIns = StandIns.of(format, widths, roles);
        int columns = Arrays.stream(widths).sum() + roles.features().size() - widths.length;
        if (columns == 0) {
            throw new InputException("Row 1 of " + name + " has no cell to fit. Drop it, or choose other columns.");
        }
        memory.check(survey.rows(), columns, plan.sparsity());
        memory.checkText(survey.rows(), format.texts().size(), survey.examples());

        // Both passes must see the rows in one order, which a frame that was shuffled does not promise.
        JavaRDD<Line> lines = origin.order()
                .apply(frame)
                .mapPartitions(rows -> format.lines(rows, widths))
                .persist(StorageLevel.DISK_ONLY());
        try {
            Census census = Census.of(lines, name);
            Reading reading = TableFiles.reading(name, roles.missing());
            origin.notes().forEach(reading::note);
            Map<String, Column> held = census.held().columns(format, roles.field(Roles.Role.ID), reading);
            if (held.get(roles.field(Roles.Role.WEIGHTS)) instanceof Column.Numbers weights) {
                memory.check(Plan.scannedRows(weights), columns, plan.sparsity());
            }
            Source source = new Source(
                    name, "", (System.nanoTime() - began) / 1e9, reading.notes().toList());
            return new FrameTable(
                    standIns.beside(held, frame.columns(), census.held().rows()).withSource(source),
                    roles,
                    new SparkStore(lines, census.extents(), standIns.names(), plan, memory));
        } catch (Throwable e) {
            Jobs.release(() -> lines.unpersist(false));
            throw e;
        }
    }
}
