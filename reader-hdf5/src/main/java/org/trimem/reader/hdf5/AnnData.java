package org.trimem.reader.hdf5;

import java.util.List;
import org.trimem.io.spi.TableSink;

/** The {@code .h5ad} layout: a matrix {@code X} of observations by variables, and a data frame on each. */
final class AnnData {
    private AnnData() {}

    /** Hands over {@code X}, with the observations' columns as annotations. */
    static void read(Folder root, TableSink table) {
        if (!root.has("X")) {
            throw table.refuse("the AnnData has no X. Put the layer that you want there, and save it again.");
        }
        if (root.isFolder("X")) {
            readSparse(root.folder("X"), table);
        } else {
            Cells matrix = root.cells("X");
            table.begin(matrix.shape()[0], matrix.shape()[1], matrix.size());
            matrix.copyMatrix();
        }
        Frame observations = Frame.of(root, "obs", true);
        Frame variables = Frame.of(root, "var", false);
        table.nameRows(observations.title(), observations.index());
        table.nameColumns(variables.title(), variables.index());
        observations.columns().forEach(table::annotate);
        if (root.has("raw")
                || (root.isFolder("layers") && !root.folder("layers").names().isEmpty())) {
            table.note("Read the AnnData's X, and none of its other layers.");
        }
    }

    /** Before version 0.7, the two attributes had other names. */
    private static void readSparse(Folder matrix, TableSink table) {
        boolean old = matrix.attribute("shape").isEmpty();
        List<String> shape = matrix.attribute(old ? "h5sparse_shape" : "shape");
        String kind =
                matrix.attribute(old ? "h5sparse_format" : "encoding-type").get(0);
        new Compressed(matrix, kind.startsWith("csr"))
                .read(Long.parseLong(shape.get(0)), Long.parseLong(shape.get(1)), table);
    }
}
