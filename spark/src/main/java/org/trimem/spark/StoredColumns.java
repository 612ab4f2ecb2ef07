package org.trimem.spark;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.ml.linalg.Vector;
import org.trimem.api.Column;

/** One partition's columns, in the form that a view reads. Kryo cannot write the records in them, and defers to Java. */
@DefaultSerializer(JavaSerializer.class)
final class StoredColumns implements Serializable {
    private static final long serialVersionUID = 1L;

    private final int first;
    // Serialisation goes through writeReplace.
    @SuppressWarnings("serial")
    private final List<Column.Numbers> columns;

    /** The columns from that place on. They are taken one by one, so that they need never be held twice. */
    StoredColumns(int first, Stream<Vector> cells) {
        this.first = first;
        columns = cells.map(Packing::column).toList();
    }

    /** The column at that place in the table. */
    Column.Numbers at(int place) {
        return columns.get(place - first);
    }

    private Object writeReplace() {
        return new Written(
                first,
                columns.stream().map(column -> Packing.pack(column.toArray())).toArray(Vector[]::new));
    }

    private record Written(int first, Vector[] cells) implements Serializable {
        private Object readResolve() {
            return new StoredColumns(first, Arrays.stream(cells));
        }
    }
}
