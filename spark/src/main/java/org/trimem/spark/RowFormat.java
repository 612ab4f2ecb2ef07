package org.trimem.spark;

import com.google.common.collect.AbstractIterator;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import org.trimem.api.InputException;
import org.trimem.io.cell.Holes;

/**
 * How a frame's rows become numbers. A schema does not say how long a vector is, so the widths come from a first row.
 *
 * @param features the fields of the columns
 * @param response that of the response
 * @param id that of the rows' names
 * @param groups that of the rows' sites
 * @param missing further spellings of a gap
 */
record RowFormat(
        List<Field> features,
        @Nullable Field response,
        @Nullable Field id,
        @Nullable Field groups,
        List<String> missing)
        implements Serializable {
    /** Rows are handled in batches of about this many cells, which take 32 MB. */
    private static final int BATCH_CELLS = 1 << 22;
    /** With fewer rows in a batch, the cost of each column outweighs that of its cells. */
    private static final int LEAST_BATCH = 16;

    /** The format of those fields, or a refusal if one is absent or of a type that holds no numbers. */
    static RowFormat of(StructType schema, Roles roles) {
        return new RowFormat(
                roles.features().stream()
                        .map(name -> Field.of(schema, name))
                        .map(field -> field.isList() ? field : field.requireScalar())
                        .toList(),
                roles.response() == null
                        ? null
                        : Field.of(schema, roles.response()).requireScalar(),
                roles.id() == null ? null : Field.of(schema, roles.id()),
                roles.groups() == null ? null : Field.of(schema, roles.groups()),
                roles.missing());
    }

    /** How many rows of that many columns to handle at once. */
    static int batchRows(int columns) {
        return Math.max(LEAST_BATCH, BATCH_CELLS / (LEAST_BATCH + columns));
    }

    /** The number of cells in each of that row's features. */
    int[] widths(Row row) {
        return features.stream().mapToInt(field -> field.width(row)).toArray();
    }

    /**
     * The columns' names. The cells of a lone vector are {@code x1}, {@code x2} and so on, like an array's on one machine.
     *
     * @throws InputException if two are the same
     */
    List<String> names(int[] widths) {
        List<String> names = new ArrayList<>();
        for (int f = 0; f < widths.length; f++) {
            Field field = features.get(f);
            names.addAll(field.names(
                    widths[f], widths.length == 1 ? "x" : field.spec().name() + "_"));
        }
        Set<String> seen = new HashSet<>(
                response == null ? Set.of() : Set.of(response.spec().name()));
        for (String name : names) {
            if (!seen.add(name)) {
                throw new InputException("Two columns are named \"" + name + "\". Rename one.");
            }
        }
        return names;
    }

    /** The rows as lines, up to and including the first faulty one. */
    Iterator<Line> lines(Iterator<Row> rows, int[] widths) {
        Holes holes = new Holes(missing);
        return new AbstractIterator<>() {
            private boolean failed;

            @Override
            protected @Nullable Line computeNext() {
                if (failed || !rows.hasNext()) {
                    return endOfData();
                }
                Line line = line(rows.next(), widths, holes);
                failed = line.isFaulty();
                return line;
            }
        };
    }

    private Line line(Row row, int[] widths, Holes holes) {
        double[] cells = new double[Arrays.stream(widths).sum()];
        try {
            for (int f = 0, from = 0; f < widths.length; from += widths[f++]) {
                features.get(f).read(row, holes, cells, from, widths[f]);
            }
            return new Line(
                    cells,
                    response == null ? Double.NaN : response.number(row, holes),
                    id == null ? "" : id.text(row),
                    groups == null ? "" : groups.text(row));
        } catch (InputException e) {
            return Line.faulty(String.valueOf(e.getMessage()));
        }
    }
}
