package org.trimem.spark;

import com.google.common.collect.AbstractIterator;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import org.trimem.api.InputException;
import org.trimem.core.plan.Plan;
import org.trimem.io.cell.Holes;

/**
 * How a frame's rows become lines. A schema does not say how long a vector is, so the widths come from a first row.
 *
 * @param features the fields whose cells stay on the executors
 * @param numbers those that the driver holds as numbers
 * @param texts those that it holds as text
 * @param missing further spellings of a gap
 */
record RowFormat(List<Field> features, List<Field> numbers, List<Field> texts, List<String> missing)
        implements Serializable {
    /** Rows are handled in batches of about this many cells, which take 32 MB. */
    private static final int BATCH_CELLS = 1 << 22;
    /** With fewer rows in a batch, the cost of each column outweighs that of its cells. */
    private static final int LEAST_BATCH = 16;

    /**
     * The format of those fields, or a refusal if one is absent or of a type that does not suit its role.
     *
     * @param wordy the features that hold text, which the driver must encode
     */
    static RowFormat of(StructType schema, Roles roles, Set<String> wordy) {
        roles.named().forEach((role, name) -> {
            if (!role.isLabel()) {
                Field.of(schema, name).requireScalar();
            }
        });
        // Only all the cells of a column can tell whether it numbers the rows.
        List<Field> features = roles.features().stream()
                .map(name -> Field.of(schema, name))
                .map(field -> field.isList() ? field : field.requireScalar())
                .filter(field -> field.isList() || !(wordy.contains(field.name()) || Plan.mayNumberRows(field.name())))
                .toList();
        Set<String> spread = features.stream().map(Field::name).collect(Collectors.toSet());
        List<Field> held = roles.fields().stream()
                .filter(name -> !spread.contains(name))
                .map(name -> Field.of(schema, name))
                .toList();
        Predicate<Field> numeric = field -> field.isNumber() && !field.name().equals(roles.field(Roles.Role.ID));
        return new RowFormat(
                features,
                held.stream().filter(numeric).toList(),
                held.stream().filter(numeric.negate()).toList(),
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
                    numbers.stream()
                            .mapToDouble(field -> field.number(row, holes))
                            .toArray(),
                    texts.stream().map(field -> field.text(row)).toArray(String[]::new));
        } catch (InputException e) {
            return Line.faulty(String.valueOf(e.getMessage()));
        }
    }
}
