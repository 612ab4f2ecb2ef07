package org.trimem.spark;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.spark.SparkContext;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Row;
import org.apache.spark.storage.StorageLevel;
import org.trimem.api.Column;
import org.trimem.api.Dataset;
import org.trimem.api.FitResult;
import org.trimem.api.InputException;
import org.trimem.api.Source;
import org.trimem.core.Trimem;
import org.trimem.core.plan.Plan;
import org.trimem.core.table.Notes;
import org.trimem.core.table.RowWeights;
import org.trimem.io.table.Reading;

/** The path of one frame: the cheap checks, a census of its rows, and then the ordinary fit. */
final class FrameFit {
    private final org.apache.spark.sql.Dataset<Row> frame;
    private final Roles roles;
    private final Origin origin;
    private final String name;
    /** The format, should no feature hold text. */
    private final RowFormat hoped;

    private final SparkContext spark;

    /**
     * Where a frame is from.
     *
     * @param name the table's name, for messages
     * @param notes what was renamed or left out
     * @param order gives the rows of the frame, or of some of its fields, in the order in which they count
     */
    record Origin(String name, List<String> notes, Function<org.apache.spark.sql.Dataset<Row>, JavaRDD<Row>> order) {}

    /** The fit of a frame whose rows count in Spark's own order. */
    FrameFit(org.apache.spark.sql.Dataset<Row> whole, Roles roles, String name) {
        this(whole, roles, new Origin(name, List.of(), org.apache.spark.sql.Dataset::javaRDD));
    }

    /** Checks the schema, and runs no job. */
    FrameFit(org.apache.spark.sql.Dataset<Row> whole, Roles roles, Origin origin) {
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
        hoped = RowFormat.of(frame.schema(), roles, Set.of());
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
        TextSurvey survey = TextSurvey.of(frame, hoped.features(), roles.missing());
        if (survey.rows() == 0) {
            throw new InputException("There is no row in " + name + ". Give it at least one.");
        }
        RowFormat format = RowFormat.of(frame.schema(), roles, survey.examples().keySet());
        int[] widths = origin.order().apply(frame).map(format::widths).first();
        Map<String, List<String>> spread = names(format, widths);
        int columns = Arrays.stream(widths).sum() + roles.features().size() - widths.length;
        if (columns == 0) {
            throw new InputException("Row 1 of " + name + " has no cell to fit. Drop it, or choose other columns.");
        }
        memory.check(survey.rows(), columns, plan.settings().sparsity());
        memory.checkText(survey.rows(), format.texts().size(), survey.examples());

        // Both passes must see the rows in one order, which a frame that was shuffled does not promise.
        JavaRDD<Line> lines = origin.order()
                .apply(frame)
                .mapPartitions(rows -> format.lines(rows, widths))
                .persist(StorageLevel.DISK_ONLY());
        try {
            Census census = Census.of(lines, name);
            Dataset table = table(census.held(), format, spread, began);
            Set<String> names = spread.values().stream().flatMap(List::stream).collect(Collectors.toSet());
            FrameTable opened =
                    new FrameTable(table, roles, new SparkStore(lines, census.extents(), names, plan, memory));
            if (opened.data().weights().orElse(null) instanceof Column.Numbers weights) {
                memory.check(
                        IntStream.of(RowWeights.of(weights, new Notes()).repeats())
                                .sum(),
                        columns,
                        plan.settings().sparsity());
            }
            return opened;
        } catch (Throwable e) {
            Jobs.release(() -> lines.unpersist(false));
            throw e;
        }
    }

    /** The names of the columns in each field that stays on the executors. */
    private Map<String, List<String>> names(RowFormat format, int[] widths) {
        Map<String, List<String>> names = new HashMap<>();
        for (int f = 0; f < widths.length; f++) {
            Field field = format.features().get(f);
            names.put(field.name(), field.names(widths[f], roles.features().size() == 1));
        }
        return names;
    }

    /** The held columns and stand-ins for the others, in the frame's order. */
    private Dataset table(HeldCells cells, RowFormat format, Map<String, List<String>> spread, long began) {
        Reading reading = TableFiles.reading(name, roles.missing());
        origin.notes().forEach(reading::note);
        Map<String, Column> held = cells.columns(format, roles.field(Roles.Role.ID), reading);
        List<Column> columns = new ArrayList<>();
        for (String field : frame.columns()) {
            Optional.ofNullable(held.get(field)).ifPresent(columns::add);
            spread.getOrDefault(field, List.of())
                    .forEach(column -> columns.add(FrameTable.standIn(column, cells.rows())));
        }
        return Dataset.of(columns)
                .withSource(new Source(
                        name,
                        "",
                        (System.nanoTime() - began) / 1e9,
                        reading.notes().toList()));
    }
}
