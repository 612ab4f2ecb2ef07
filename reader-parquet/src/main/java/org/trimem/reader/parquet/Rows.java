package org.trimem.reader.parquet;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URLDecoder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.trimem.io.spi.TableSink;

/** The rows of a table's parts, one part after the other. A leaf goes by its position in the first part. */
final class Rows {
    private static final String NO_PARTITION = "__HIVE_DEFAULT_PARTITION__";

    private final List<Part> parts;
    private final long count;

    /** The rows of those parts, of which there is at least one. An empty part need not have the others' columns. */
    Rows(List<Part> all, TableSink table) {
        List<Part> filled =
                all.stream().filter(part -> part.chunks().rows() != 0).toList();
        parts = filled.isEmpty()
                ? all.subList(0, 1)
                : filled.stream()
                        .map(part -> part.alignedTo(filled.get(0), table))
                        .toList();
        count = parts.stream().mapToLong(part -> part.chunks().rows()).reduce(0, Math::addExact);
    }

    long count() {
        return count;
    }

    Part first() {
        return parts.get(0);
    }

    /** What a leaf's values mean in each part. */
    List<Values> values(int leaf) {
        return parts.stream().map(part -> part.values(leaf)).toList();
    }

    /** Visits a leaf's cells, with a visitor for the values of each part. */
    void forEach(int leaf, Function<Values, Chunks.Visitor> visitor) throws IOException {
        int row = 0;
        for (Part part : parts) {
            part.chunks().forEach(part.leaves().get(leaf), row, visitor.apply(part.values(leaf)));
            row += (int) part.chunks().rows();
        }
    }

    /** The cells of a leaf that is in no list, as text. */
    List<String> strings(int leaf) throws IOException {
        String[] cells = new String[Math.toIntExact(count)];
        forEach(leaf, values -> (row, cell) -> cells[row] = cell == null ? "" : values.text(cell));
        return Arrays.asList(cells);
    }

    /** The numbers of an index that has no column; none unless each part has them. */
    List<String> rangeNames() {
        return parts.stream().allMatch(part -> part.index().range().isPresent())
                ? parts.stream()
                        .flatMap(part -> part.index().range().orElseThrow().names())
                        .toList()
                : List.of();
    }

    /** The columns that lie in the names of the folders below that one, such as "site=north". */
    Map<String, List<String>> partitions(Path folder) {
        List<Map<String, String>> keys = parts.stream()
                .map(part -> partition(folder.relativize(part.file())))
                .toList();
        Map<String, List<String>> columns = new LinkedHashMap<>();
        keys.forEach(key -> key.keySet().forEach(name -> columns.putIfAbsent(name, new ArrayList<>())));
        first().leaves().forEach(leaf -> columns.remove(leaf.name()));
        for (int part = 0; part < parts.size(); part++) {
            int rows = Math.toIntExact(parts.get(part).chunks().rows());
            Map<String, String> key = keys.get(part);
            columns.forEach((name, cells) -> cells.addAll(Collections.nCopies(rows, key.getOrDefault(name, ""))));
        }
        return columns;
    }

    private static Map<String, String> partition(Path file) {
        Map<String, String> key = new LinkedHashMap<>();
        for (int depth = 0; depth < file.getNameCount() - 1; depth++) {
            String[] pair = file.getName(depth).toString().split("=", 2);
            if (pair.length == 2) {
                key.put(unescaped(pair[0]), pair[1].equals(NO_PARTITION) ? "" : unescaped(pair[1]));
            }
        }
        return key;
    }

    /** Folders are escaped as addresses are, but a plus is no space, and some writers leave a bare percent sign. */
    private static String unescaped(String name) {
        return URLDecoder.decode(name.replaceAll("%(?!\\p{XDigit}{2})", "%25").replace("+", "%2B"), UTF_8);
    }
}
