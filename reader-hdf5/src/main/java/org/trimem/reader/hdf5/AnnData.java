package org.trimem.reader.hdf5;

import java.util.List;
import java.util.stream.LongStream;
import org.trimem.io.spi.TableSink;

/** The {@code .h5ad} layout: a matrix {@code X} of observations by variables, and a data frame on each. */
final class AnnData {
    private AnnData() {}

    /** Hands over the chosen matrix, with the observations' columns as annotations. */
    static void read(Folder root, TableSink table) {
        Layer layer = Layer.choose(root, table);
        if (layer.isEmbedding()) {
            readEmbedding(root.folder(layer.place()), layer.name(), table);
        } else if (!layer.equals(Layer.RAW)) {
            readMatrix(layer.equals(Layer.MAIN) ? root : root.folder(layer.place()), layer.name(), table);
            nameVariables(root, "var", table);
        } else if (root.isFolder("raw")) {
            readMatrix(root.folder("raw"), "X", table);
            nameVariables(root.folder("raw"), "var", table);
        } else {
            // Before version 0.7, raw was no group.
            readMatrix(root, "raw.X", table);
            nameVariables(root, "raw.var", table);
        }
        Frame observations = Frame.of(root, "obs", true);
        table.nameRows(observations.title(), observations.index());
        observations.columns().forEach((name, column) -> {
            if (column.levels()) {
                table.annotateLevels(name, column.cells());
            } else {
                table.annotate(name, column.cells());
            }
        });
    }

    private static void nameVariables(Folder holder, String name, TableSink table) {
        Frame variables = Frame.of(holder, name, false);
        table.nameColumns(variables.title(), variables.index());
    }

    /** An embedding is a data frame, or a matrix whose columns become X_pca_1, X_pca_2 and so on. */
    private static void readEmbedding(Folder holder, String name, TableSink table) {
        if (!holder.isFolder(name) || holder.folder(name).has("indptr")) {
            long width = readMatrix(holder, name, table);
            table.nameColumns(
                    "",
                    LongStream.rangeClosed(1, width)
                            .mapToObj(column -> name + "_" + column)
                            .toList());
            return;
        }
        Frame frame = Frame.of(holder, name, true);
        table.begin(frame.index().size(), frame.columns().size(), Long.MAX_VALUE);
        table.nameColumns("", List.copyOf(frame.columns().keySet()));
        int position = 0;
        for (Frame.Series column : frame.columns().values()) {
            if (column.levels()) {
                table.addLevels(position++, column.cells());
            } else {
                table.addStrings(position++, column.cells());
            }
        }
    }

    /** Begins the table, fills it, and gives its width. */
    private static long readMatrix(Folder holder, String name, TableSink table) {
        if (holder.isFolder(name)) {
            return readSparse(holder.folder(name), table);
        }
        Cells matrix = holder.cells(name);
        if (matrix.shape().length != 2) {
            throw table.refuse(
                    "the AnnData's " + name + " does not have two axes. Reshape it, or pass another `layer`.");
        }
        table.begin(matrix.shape()[0], matrix.shape()[1], matrix.size());
        matrix.copyMatrix();
        return matrix.shape()[1];
    }

    /** Before version 0.7, the two attributes had other names. */
    private static long readSparse(Folder matrix, TableSink table) {
        boolean old = matrix.attribute("shape").isEmpty();
        List<String> shape = matrix.attribute(old ? "h5sparse_shape" : "shape");
        String kind =
                matrix.attribute(old ? "h5sparse_format" : "encoding-type").get(0);
        long width = Long.parseLong(shape.get(1));
        new Compressed(matrix, kind.startsWith("csr")).read(Long.parseLong(shape.get(0)), width, table);
        return width;
    }
}
