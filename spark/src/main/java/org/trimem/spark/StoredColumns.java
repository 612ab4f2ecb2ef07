package org.trimem.spark;

import java.io.Serializable;
import java.util.Arrays;
import org.trimem.api.Column;

/** One partition's columns, in the form that a view reads. It is no record, since Kryo cannot write those. */
final class StoredColumns implements Serializable {
    private static final long serialVersionUID = 1L;

    private final int first;

    // Kryo writes this field as it is; Java's serialisation goes through writeReplace.
    @SuppressWarnings("serial")
    private final Column.Numbers[] columns;

    /** The columns from that place on. It empties {@code cells} as it goes, so that they are never held twice. */
    StoredColumns(int first, double[][] cells) {
        this.first = first;
        columns = new Column.Numbers[cells.length];
        for (int j = 0; j < cells.length; j++) {
            columns[j] = new Column.Numbers("", cells[j]);
            cells[j] = new double[0];
        }
    }

    /** The column at that place in the table. */
    Column.Numbers at(int place) {
        return columns[place - first];
    }

    private Object writeReplace() {
        return new Written(
                first, Arrays.stream(columns).map(Column.Numbers::toArray).toArray(double[][]::new));
    }

    private record Written(int first, double[][] cells) implements Serializable {
        private Object readResolve() {
            return new StoredColumns(first, cells);
        }
    }
}
