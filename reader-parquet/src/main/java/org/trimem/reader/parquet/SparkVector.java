package org.trimem.reader.parquet;

import java.io.IOException;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.trimem.io.spi.TableSink;

/** A column of Spark ML's vectors: a struct of a kind, a size, indices and values. Each element becomes a column. */
final class SparkVector {
    /** The struct's fields, which are consecutive leaves. */
    static final List<String> FIELDS = List.of("type", "size", "indices", "values");

    private static final int SPARSE = 0;
    private static final int DENSE = 1;
    private static final int ABSENT = -1;

    private final Rows rows;
    private final int firstLeaf;
    private final String name;
    private final int[] kinds;
    private final int[] lengths;
    private final int width;

    /** Measures the vectors whose struct starts at that leaf. */
    SparkVector(Rows rows, int firstLeaf, TableSink table) throws IOException {
        this.rows = rows;
        this.firstLeaf = firstLeaf;
        name = rows.first().leaves().get(firstLeaf).top();
        kinds = wholeNumbers("type");
        lengths = new int[kinds.length];
        rows.forEach(leaf("values"), values -> (row, cell) -> lengths[row]++);
        int[] sizes = wholeNumbers("size");
        int[] widths = IntStream.range(0, kinds.length)
                .filter(row -> kinds[row] != ABSENT)
                .map(row -> kinds[row] == DENSE ? lengths[row] : sizes[row])
                .distinct()
                .toArray();
        if (widths.length > 1) {
            throw table.refuse("the vectors in \"" + name + "\" have both " + widths[0] + " and " + widths[1]
                    + " elements. Give them one length.");
        }
        width = widths.length == 0 ? 0 : widths[0];
    }

    /** Whether such a struct starts at that leaf. */
    static boolean startsAt(List<Leaf> leaves, int first) {
        return first + FIELDS.size() <= leaves.size()
                && IntStream.range(0, FIELDS.size()).allMatch(field -> {
                    Leaf leaf = leaves.get(first + field);
                    String expected = leaves.get(first).top() + "." + FIELDS.get(field);
                    return field < FIELDS.indexOf("indices")
                            ? leaf.name().equals(expected)
                            : leaf.isRepeated() && (leaf.name() + ".").startsWith(expected + ".");
                });
    }

    int width() {
        return width;
    }

    long storedCells() {
        return IntStream.range(0, kinds.length)
                .mapToLong(row -> kinds[row] == ABSENT ? width : lengths[row])
                .sum();
    }

    /** The elements' names: those of Spark's attributes, or else NAME_1, NAME_2 and so on. */
    List<String> names() {
        Map<Object, String> given = new HashMap<>();
        Metadata.list(rows.first().spark().get("fields")).stream()
                .map(Metadata::object)
                .filter(field -> name.equals(field.get("name")))
                .map(field ->
                        Metadata.object(Metadata.object(field.get("metadata")).get("ml_attr")))
                .flatMap(group -> Metadata.object(group.get("attrs")).values().stream())
                .flatMap(kind -> Metadata.list(kind).stream())
                .map(Metadata::object)
                .filter(attribute -> attribute.get("name") != null)
                .forEach(attribute -> given.put(attribute.get("idx"), String.valueOf(attribute.get("name"))));
        return IntStream.range(0, width)
                .mapToObj(element -> given.getOrDefault(element, name + "_" + (element + 1)))
                .toList();
    }

    /** Adds the elements to the table's columns from that one on. A missing vector is a hole in each. */
    void addTo(TableSink table, int firstColumn) throws IOException {
        IntStream.Builder stored = IntStream.builder();
        rows.forEach(leaf("indices"), values -> (row, cell) -> {
            int index = Objects.requireNonNull(cell).getInteger();
            if (kinds[row] == SPARSE) {
                stored.add(index);
            }
        });
        Iterator<Integer> indices = stored.build().iterator();
        int[] seen = new int[kinds.length];
        rows.forEach(leaf("values"), values -> (row, cell) -> {
            int element = Objects.checkIndex(kinds[row] == SPARSE ? indices.next() : seen[row]++, width);
            table.add(row, firstColumn + element, cell == null ? Double.NaN : values.number(cell));
        });
        for (int row = 0; row < kinds.length; row++) {
            for (int element = 0; kinds[row] == ABSENT && element < width; element++) {
                table.add(row, firstColumn + element, Double.NaN);
            }
        }
    }

    private int leaf(String field) {
        return firstLeaf + FIELDS.indexOf(field);
    }

    private int[] wholeNumbers(String field) throws IOException {
        int[] numbers = new int[Math.toIntExact(rows.count())];
        rows.forEach(
                leaf(field), values -> (row, cell) -> numbers[row] = cell == null ? ABSENT : (int) values.number(cell));
        return numbers;
    }
}
