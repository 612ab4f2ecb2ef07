package org.trimem.reader.parquet;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.format.FieldRepetitionType;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.Type;
import org.apache.parquet.schema.PrimitiveType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.parquet.schema.Type.Repetition;

/**
 * A field of the schema that holds values.
 *
 * @param position its place among the chunks of each row group
 * @param element what the footer says of it
 * @param descriptor the same, for the decoder
 */
record Leaf(int position, SchemaElement element, ColumnDescriptor descriptor) {
    /** The leaves of a schema, which lists its tree depth first from the root. */
    static List<Leaf> all(List<SchemaElement> schema) {
        List<Leaf> leaves = new ArrayList<>();
        Iterator<SchemaElement> rest = schema.iterator();
        collect(rest.next(), List.of(), rest, leaves);
        return leaves;
    }

    /** Its name, after those of the structs that hold it. */
    String name() {
        return String.join(".", descriptor.getPath());
    }

    /** The name of the table's own field that it is, or lies in. */
    String top() {
        return descriptor.getPath()[0];
    }

    /** Whether it lies in a list or a map. */
    boolean isRepeated() {
        return descriptor.getMaxRepetitionLevel() > 0;
    }

    private static void collect(
            SchemaElement parent, List<SchemaElement> above, Iterator<SchemaElement> rest, List<Leaf> leaves) {
        for (int child = 0; child < parent.getNum_children(); child++) {
            SchemaElement element = rest.next();
            List<SchemaElement> path =
                    Stream.concat(above.stream(), Stream.of(element)).toList();
            if (element.getNum_children() == 0 && element.isSetType()) {
                leaves.add(new Leaf(leaves.size(), element, describe(element, path)));
            } else {
                collect(element, path, rest, leaves);
            }
        }
    }

    private static ColumnDescriptor describe(SchemaElement element, List<SchemaElement> path) {
        PrimitiveTypeName type = element.getType() == Type.BYTE_ARRAY
                ? PrimitiveTypeName.BINARY
                : PrimitiveTypeName.valueOf(element.getType().name());
        return new ColumnDescriptor(
                path.stream().map(SchemaElement::getName).toArray(String[]::new),
                new PrimitiveType(Repetition.OPTIONAL, type, element.getType_length(), element.getName()),
                count(path, FieldRepetitionType.REPEATED),
                path.size() - count(path, FieldRepetitionType.REQUIRED));
    }

    private static int count(List<SchemaElement> path, FieldRepetitionType repetition) {
        return (int) path.stream()
                .filter(element -> element.getRepetition_type() == repetition)
                .count();
    }
}
