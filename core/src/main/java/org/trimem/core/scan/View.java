package org.trimem.core.scan;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.trimem.api.Column;
import org.trimem.api.Variable;

/**
 * How a table's stored columns are to be read: which rows, and in which units. No cell is stored twice.
 *
 * @param places where each of the view's columns is stored, rising
 * @param rows the view's rows, which may repeat; null for all of them
 * @param centres what is subtracted from each column; null to leave the cells as they are
 * @param factors what each is then multiplied by
 * @param logarithms the transform that comes before that; null for none
 */
public record View(
        int[] places,
        int @Nullable [] rows,
        double @Nullable [] centres,
        double[] factors,
        @Nullable CellTransform logarithms)
        implements Serializable {

    /** All of that many columns, as they are. */
    public static View raw(int columns) {
        return new View(IntStream.range(0, columns).toArray(), null, null, new double[0], null);
    }

    /** The same columns on those rows. */
    public View withRows(int @Nullable [] others) {
        return new View(places, others, centres, factors, logarithms);
    }

    /** The same columns and rows, transformed so; or, with null, not at all. */
    public View transformed(@Nullable CellTransform by) {
        return new View(places, rows, centres, factors, by);
    }

    /** The same columns on another view's rows, and transformed as that is. */
    public View reading(View other) {
        return new View(places, other.rows, centres, factors, other.logarithms);
    }

    /** Those of its columns, standardised as the variables say. */
    public View standardised(int[] kept, List<Variable> variables) {
        return new View(
                Arrays.stream(kept).map(j -> places[j]).toArray(),
                rows,
                variables.stream().mapToDouble(Variable::centre).toArray(),
                variables.stream().mapToDouble(variable -> 1 / variable.scale()).toArray(),
                logarithms);
    }

    /** A reader of the columns that are stored at these places, with scratch space of its own, for one thread. */
    public Reader reader(IntFunction<Column.Numbers> stored, int storedRows) {
        return new ColumnReader(this, stored, storedRows);
    }

    /** Reads columns into one array, over and over. */
    @FunctionalInterface
    public interface Reader {
        /** A column's cells, which the caller may overwrite and the next call will. */
        double[] read(int column);

        /** The same cells, at the cost of those that are not zero as stored. They too are valid until the next call. */
        default PackedColumn packed(int column) {
            return PackedColumn.whole(read(column));
        }
    }
}
