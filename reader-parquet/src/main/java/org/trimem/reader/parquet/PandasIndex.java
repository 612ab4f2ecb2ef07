package org.trimem.reader.parquet;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * A frame's index, as pandas describes it in the file's metadata.
 *
 * @param columns the names of the columns that hold it
 * @param range its numbers, if they are evenly spaced and so have no column, and do more than count the rows
 */
record PandasIndex(List<String> columns, Optional<Range> range) {
    private static final String UNNAMED = "__index_level_0__";

    /** What Dask calls an index without a name. */
    private static final String UNNAMED_IN_DASK = "__null_dask_index__";

    /** An index under that title, whose rows are numbered from the start by steps. */
    record Range(String title, long start, long step, long rows) {
        Stream<String> names() {
            return LongStream.range(0, rows).mapToObj(row -> Long.toString(start + row * step));
        }
    }

    /** The index of a file with that metadata and that many rows. */
    static PandasIndex of(Map<?, ?> pandas, long rows) {
        if (!(pandas.get("index_columns") instanceof List<?> levels)) {
            return new PandasIndex(List.of(UNNAMED), Optional.empty());
        }
        return new PandasIndex(
                levels.stream()
                        .filter(String.class::isInstance)
                        .map(String.class::cast)
                        .toList(),
                levels.size() == 1 ? range(Metadata.object(levels.get(0)), rows) : Optional.empty());
    }

    /** A table that was filtered after it left pandas keeps the old range, which then has another length. */
    private static Optional<Range> range(Map<?, ?> level, long rows) {
        if (!(level.get("start") instanceof Number start
                && level.get("stop") instanceof Number stop
                && level.get("step") instanceof Number step)) {
            return Optional.empty();
        }
        Range range = new Range(Objects.toString(level.get("name"), ""), start.longValue(), step.longValue(), rows);
        boolean fits = range.step() != 0 && -Math.floorDiv(range.start() - stop.longValue(), range.step()) == rows;
        return fits && !range.equals(new Range("", 0, 1, rows)) ? Optional.of(range) : Optional.empty();
    }

    /** The name that the index had in the frame. */
    static String title(String column) {
        return column.equals(UNNAMED) || column.equals(UNNAMED_IN_DASK) ? "" : column;
    }
}
