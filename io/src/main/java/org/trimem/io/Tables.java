package org.trimem.io;

import java.nio.file.Path;
import org.trimem.api.Dataset;
import org.trimem.api.InputException;
import org.trimem.io.table.ReadOptions;

/** Reads tables in any of the formats that {@link TableReader} lists. */
public final class Tables {
    private Tables() {}

    /**
     * Reads a file and guesses how it is written. The table's {@linkplain Dataset#source() source} notes each guess.
     *
     * @throws InputException if the file is unreadable, damaged, ambiguous or too large
     */
    public static Dataset read(Path path) {
        return reader().read(path);
    }

    /** A reader that guesses everything until it is told. */
    public static TableReader reader() {
        return new TableReader(ReadOptions.NONE);
    }
}
