package org.trimem.reader.hdf5;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * One of AnnData's data frames, as text.
 *
 * @param title the name of its index; empty if it has none
 * @param index the name of each row
 * @param columns the other columns, in order
 */
record Frame(String title, List<String> index, Map<String, Series> columns) {
    private static final String UNNAMED = "_index";

    /** Where version 0.7 kept each category's levels. */
    private static final String LEVELS = "__categories";

    /** A column, and whether it is a category. */
    record Series(List<String> cells, boolean levels) {}

    /** The frame of that name, with or without its columns. Before version 0.7, it was one array of records. */
    static Frame of(Folder root, String name, boolean withColumns) {
        if (!root.isFolder(name)) {
            return ofRecords(root, root.cells(name).fields());
        }
        Folder frame = root.folder(name);
        String key = frame.attribute(UNNAMED).stream().findFirst().orElse(UNNAMED);
        Map<String, Series> columns = new LinkedHashMap<>();
        for (String column : withColumns ? frame.attribute("column-order") : List.<String>of()) {
            if (frame.has(column) && !column.equals(key)) {
                column(frame, column).ifPresent(cells -> columns.put(column, cells));
            }
        }
        return new Frame(
                key.equals(UNNAMED) ? "" : key, column(frame, key).orElseThrow().cells(), columns);
    }

    private static Frame ofRecords(Folder root, Map<String, List<String>> fields) {
        String key = fields.keySet().iterator().next();
        List<String> index = fields.getOrDefault(key, List.of());
        fields.remove(key);
        Map<String, Series> columns = new LinkedHashMap<>();
        fields.forEach((name, cells) -> {
            String levels = name + "_categories";
            boolean coded = root.isFolder("uns") && root.folder("uns").has(levels);
            columns.put(
                    name,
                    coded ? decoded(cells, root.folder("uns").cells(levels).strings()) : new Series(cells, false));
        });
        return new Frame(key.equals("index") ? "" : key, index, columns);
    }

    /** A plain array, a category, or an array with a mask for its holes; nothing for any other encoding. */
    private static Optional<Series> column(Folder frame, String name) {
        if (!frame.isFolder(name)) {
            List<String> cells = frame.cells(name).strings();
            boolean coded = frame.isFolder(LEVELS) && frame.folder(LEVELS).has(name);
            return Optional.of(
                    coded ? decoded(cells, frame.folder(LEVELS).cells(name).strings()) : new Series(cells, false));
        }
        Folder parts = frame.folder(name);
        if (parts.has("codes")) {
            return column(parts, "categories")
                    .map(levels -> decoded(parts.cells("codes").strings(), levels.cells()));
        }
        if (!parts.has("mask")) {
            return Optional.empty();
        }
        List<String> values = parts.cells("values").strings();
        double[] mask = parts.cells("mask").numbers();
        List<String> cells = IntStream.range(0, mask.length)
                .mapToObj(row -> mask[row] == 0 ? values.get(row) : "")
                .toList();
        return Optional.of(new Series(cells, false));
    }

    private static Series decoded(List<String> codes, List<String> levels) {
        List<String> cells = codes.stream()
                .map(Integer::parseInt)
                .map(code -> code < 0 ? "" : levels.get(code))
                .toList();
        return new Series(cells, true);
    }
}
