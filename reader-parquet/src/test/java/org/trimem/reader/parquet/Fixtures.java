package org.trimem.reader.parquet;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.trimem.api.Column;
import org.trimem.api.Dataset;
import org.trimem.io.TableReader;

/** Reads the files that write.py made, and takes tables apart for assertions. */
final class Fixtures {
    private Fixtures() {}

    static byte[] bytes(String name) throws IOException {
        try (InputStream in = Fixtures.class.getResourceAsStream("/" + name + ".parquet")) {
            return in.readAllBytes();
        }
    }

    static Dataset read(TableReader reader, byte[] bytes) {
        return reader.read(new ByteArrayInputStream(bytes), "data");
    }

    static double[] numbers(Dataset table, String name) {
        return ((Column.Numbers) table.withColumns(List.of(name)).columns().get(0)).toArray();
    }

    static List<String> texts(Dataset table, String name) {
        return ((Column.Text) table.withColumns(List.of(name)).columns().get(0)).cells();
    }
}
