package org.trimem.io.format;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.trimem.api.Dataset;
import org.trimem.io.message.Origin;
import org.trimem.io.sparse.TenX;
import org.trimem.io.stored.StoredTable;
import org.trimem.io.table.ColumnNames;
import org.trimem.io.table.ReadOptions;
import org.trimem.io.table.Reading;

/** Finds the files of a table that has several. */
public final class FileSets {
    private FileSets() {}

    /**
     * The set that the path stands for; nothing if it is a file to be read alone.
     *
     * @throws InputException if it is a folder that holds no table
     */
    public static Optional<FileSet> at(Path path, ReadOptions options) throws IOException {
        Origin origin = Origin.of(path);
        if (!Files.isDirectory(path)) {
            // A model that knows its columns only by position was fitted on a matrix without its lists.
            boolean unnamed =
                    !options.expected().isEmpty() && options.expected().stream().allMatch(ColumnNames::isStandIn);
            return unnamed ? Optional.empty() : TenX.around(path).map(CellRanger::new);
        }
        Optional<TenX> matrix = TenX.in(path, origin);
        return Optional.of(matrix.isPresent() ? new CellRanger(matrix.get()) : Parts.in(path, origin));
    }

    private record CellRanger(TenX matrix) implements FileSet {
        @Override
        public List<Path> files() {
            return matrix.files();
        }

        @Override
        public Dataset read(Reading reading) {
            StoredTable table = new StoredTable(reading, 0);
            matrix.read(table);
            return table.table();
        }
    }
}
