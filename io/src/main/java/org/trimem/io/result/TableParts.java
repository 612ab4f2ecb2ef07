package org.trimem.io.result;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.trimem.api.InputException;
import org.trimem.io.format.FileSet;
import org.trimem.io.format.FileSets;
import org.trimem.io.table.ReadOptions;

/** Tells which files a table is read from, so that no result is written over one. */
public final class TableParts {
    private TableParts() {}

    /** The files of the table at that path; just the path if it is one file, or cannot be read. */
    public static List<Path> of(Path path) {
        try {
            return FileSets.at(path, ReadOptions.NONE).map(FileSet::files).orElse(List.of(path));
        } catch (IOException | InputException unreadable) {
            // Reading the table will say why.
            return List.of(path);
        }
    }
}
