package org.trimem.spark;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.spark.ml.attribute.AttributeGroup;
import org.apache.spark.ml.linalg.SQLDataTypes;
import org.apache.spark.ml.linalg.Vector;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.BooleanType;
import org.apache.spark.sql.types.DatetimeType;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import org.trimem.api.InputException;
import org.trimem.io.cell.Holes;
import org.trimem.io.cell.PlainNumber;
import org.trimem.io.cell.TypedNumber;

/**
 * One field of a frame, and the way to its cells.
 *
 * @param index its place in a row
 * @param spec its name, type and metadata
 */
record Field(int index, StructField spec) implements Serializable {
    /** The field of that name, or a refusal that suggests the nearest. */
    static Field of(StructType schema, String name) {
        try {
            int index = schema.fieldIndex(name);
            return new Field(index, schema.fields()[index]);
        } catch (IllegalArgumentException absent) {
            throw InputException.unknown("column", name, List.of(schema.fieldNames()));
        }
    }

    /** The field of that name, whatever dots or backquotes it holds, for a projection. */
    static Column column(String name) {
        return functions.col('`' + name.replace("`", "``") + '`');
    }

    static boolean isIn(StructType schema, String name) {
        return List.of(schema.fieldNames()).contains(name);
    }

    String name() {
        return spec.name();
    }

    boolean isNumber() {
        return spec.dataType() instanceof NumericType || spec.dataType() instanceof BooleanType;
    }

    /** Whether its cells are read as text, which may yet spell numbers. */
    boolean isText() {
        return spec.dataType() instanceof StringType || spec.dataType() instanceof DatetimeType;
    }

    /** This field, if it can hold one number or one word. */
    Field requireScalar() {
        return require(isNumber() || isText(), "numbers or text");
    }

    /** This field, if it is a vector or an array of numbers. */
    Field requireList() {
        return require(isList(), "vectors, or arrays of numbers");
    }

    private Field require(boolean suits, String wanted) {
        if (!suits) {
            String type = isVector() ? "vector" : spec.dataType().simpleString();
            throw new InputException("Column \"" + name() + "\" has the type " + type + ", but must hold " + wanted
                    + ". Convert it, or do not use it.");
        }
        return this;
    }

    boolean isList() {
        return isVector() || (spec.dataType() instanceof ArrayType array && array.elementType() instanceof NumericType);
    }

    private boolean isVector() {
        return spec.dataType().equals(SQLDataTypes.VectorType());
    }

    /** How many cells it has in that row. */
    int width(Row row) {
        if (!isList()) {
            return 1;
        }
        if (row.isNullAt(index)) {
            return 0;
        }
        return row.get(index) instanceof Vector vector
                ? vector.size()
                : row.getList(index).size();
    }

    /**
     * Its cells' names: its own, those in a vector's ML attributes, or else its own with a number from 1.
     *
     * @param alone whether it is the only feature, whose cells are {@code x1}, {@code x2} and so on, like an array's on one machine
     */
    List<String> names(int width, boolean alone) {
        if (!isList()) {
            return List.of(name());
        }
        List<String> own = cellNames();
        return own.size() == width ? own : numbered(alone ? "x" : name() + "_", width);
    }

    static List<String> numbered(String prefix, int width) {
        return IntStream.rangeClosed(1, width)
                .mapToObj(number -> prefix + number)
                .toList();
    }

    /** The names in a vector's ML attributes; none unless each has one. */
    List<String> cellNames() {
        if (!isVector()) {
            return List.of();
        }
        return Optional.of(AttributeGroup.fromStructField(spec).attributes())
                .filter(attributes -> attributes.isDefined())
                .map(attributes -> Arrays.asList(attributes.get()))
                .filter(attributes -> attributes.stream()
                        .allMatch(attribute -> attribute.name().isDefined()))
                .map(attributes -> attributes.stream()
                        .map(attribute -> attribute.name().get())
                        .toList())
                .orElse(List.of());
    }

    /**
     * Writes that many cells into the target, with NaN for a gap.
     *
     * @throws InputException if the row has another number of them, or text; the message lacks the row's place
     */
    void read(Row row, Holes holes, double[] target, int from, int width) {
        if (!isList()) {
            target[from] = number(row, holes);
        } else if (row.isNullAt(index)) {
            throw fault("it is null. Drop the row, or give it cells that are NaN.");
        } else if (width(row) != width) {
            throw fault("it has " + width(row) + " cells, but the first row has " + width + ". Fill gaps with NaN.");
        } else if (row.get(index) instanceof Vector vector) {
            double[] cells = vector.toArray();
            for (int j = 0; j < width; j++) {
                target[from + j] = holes.includes(cells[j]) ? Double.NaN : cells[j];
            }
        } else {
            int place = from;
            for (Object cell : row.getList(index)) {
                target[place++] = number(cell, holes);
            }
        }
    }

    /** Its one number, which {@link #read} would write. */
    double number(Row row, Holes holes) {
        return number(row.get(index), holes);
    }

    private double number(@Nullable Object cell, Holes holes) {
        if (cell instanceof Boolean truth) {
            return truth ? 1 : 0;
        }
        if (cell instanceof Float single && holes.includesRounded(single)) {
            return Double.NaN;
        }
        double value = cell instanceof Number number ? number.doubleValue() : parse(text(cell), holes);
        return holes.includes(value) ? Double.NaN : value;
    }

    /** Whether its cell is neither a bare number nor a gap, so that only the whole column can tell what it means. */
    boolean hasText(Row row, Holes holes) {
        String text = text(row);
        return !holes.includes(text) && Double.isNaN(bareNumber(text));
    }

    private double parse(String text, Holes holes) {
        if (holes.includes(text)) {
            return Double.NaN;
        }
        double value = bareNumber(text);
        if (Double.isNaN(value)) {
            throw fault("it has text that was not there when it was first read. Try again once the table is complete.");
        }
        return value;
    }

    private static double bareNumber(String text) {
        double plain = PlainNumber.parse(text, '.');
        return !Double.isNaN(plain)
                ? plain
                : TypedNumber.parse(text, '.')
                        .filter(typed -> typed.ornaments().isEmpty())
                        .map(TypedNumber::value)
                        .orElse(Double.NaN);
    }

    /** Its cell as text, which is empty for a gap. */
    String text(Row row) {
        return text(row.get(index));
    }

    private static String text(@Nullable Object cell) {
        return cell == null ? "" : cell.toString().strip();
    }

    private InputException fault(String problem) {
        return new InputException("column \"" + name() + "\": " + problem);
    }
}
