package org.trimem.reader.hdf5;

import java.util.List;
import java.util.stream.IntStream;
import org.trimem.io.spi.TableSink;

/** The matrix of 10x Genomics: features by barcodes, under {@code matrix}, or before version 3 under its genome's name. */
final class CellRanger {
    private static final String GENES = "Gene Expression";

    private CellRanger() {}

    /** Hands over the matrix. A feature goes by its name, and is an annotation if it is no gene while others are. */
    static void read(Folder matrix, TableSink table) {
        double[] shape = matrix.cells("shape").numbers();
        table.samplesAreColumns("a 10x matrix");
        new Compressed(matrix, false).read((long) shape[0], (long) shape[1], table);
        table.nameColumns("barcode", matrix.cells("barcodes").strings());
        if (!matrix.has("features")) {
            table.nameRows("feature", matrix.cells("gene_names").strings());
            return;
        }
        Folder features = matrix.folder("features");
        table.nameRows(
                "feature", features.cells(features.has("name") ? "name" : "id").strings());
        List<String> kinds =
                features.has("feature_type") ? features.cells("feature_type").strings() : List.of();
        if (kinds.contains(GENES)) {
            IntStream.range(0, kinds.size())
                    .filter(row -> !kinds.get(row).equals(GENES))
                    .forEach(table::setAside);
        }
    }
}
