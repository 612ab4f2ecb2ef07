package org.trimem.cli.bridge;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.trimem.api.RowResult;
import org.trimem.io.rows.RowColumn;

/** Writes the rows' results for a package. A cell of text is its position among its column's {@code levels}. */
final class RowsFile {
    private final List<Map<String, Object>> described = new ArrayList<>();
    private final List<ToDoubleFunction<RowResult>> values = new ArrayList<>();

    private RowsFile(List<RowResult> rows) {
        for (RowColumn column : RowColumn.of(rows)) {
            described.add(Map.of("name", column.name(), "kind", column.kind().name()));
            values.add(column.value());
        }
        int classes = rows.isEmpty() ? 0 : rows.get(0).classes().size();
        if (classes > 0) {
            addText(
                    values.size() - classes - 1,
                    "predicted",
                    row -> row.likeliestClass().orElse(""));
        }
        addText(values.size(), "reason", RowResult::reason);
    }

    /** Its levels grow while the rows are written. */
    private void addText(int place, String name, Function<RowResult, String> cell) {
        Map<String, Integer> levels = new LinkedHashMap<>();
        described.add(place, Map.of("name", name, "kind", "TEXT", "levels", levels.keySet()));
        values.add(place, row -> levels.computeIfAbsent(cell.apply(row), unseen -> levels.size()));
    }

    /** Writes the rows, and returns the {@code name}, the {@code kind} and any {@code levels} of each column. */
    static List<Map<String, Object>> write(List<RowResult> rows, Path path) throws IOException {
        RowsFile file = new RowsFile(rows);
        ByteBuffer line = ByteBuffer.allocate(file.values.size() * Double.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(path))) {
            for (RowResult row : rows) {
                line.clear();
                file.values.forEach(value -> line.putDouble(value.applyAsDouble(row)));
                out.write(line.array());
            }
        }
        return file.described;
    }
}
