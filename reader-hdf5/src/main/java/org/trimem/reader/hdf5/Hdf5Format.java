package org.trimem.reader.hdf5;

import io.jhdf.HdfFile;
import io.jhdf.exceptions.HdfFilterException;
import io.jhdf.exceptions.UnsupportedHdfException;
import io.jhdf.filter.FilterManager;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.trimem.io.spi.TableFormat;
import org.trimem.io.spi.TableSink;

/** Reads an HDF5 file as AnnData ({@code .h5ad}), as Cell Ranger's matrix or as BIOM 2, whichever it holds. */
public final class Hdf5Format implements TableFormat {
    private static final byte[] SIGNATURE = {(byte) 0x89, 'H', 'D', 'F'};

    /** For {@link java.util.ServiceLoader}. */
    public Hdf5Format() {}

    @Override
    public boolean recognises(byte[] head) {
        return Arrays.equals(Arrays.copyOf(head, SIGNATURE.length), SIGNATURE);
    }

    @Override
    public void read(Path file, TableSink table) {
        FilterManager.addFilter(new Lzf());
        try (HdfFile hdf = new HdfFile(file)) {
            read(new Folder(hdf, table), table);
        } catch (HdfFilterException | UnsupportedHdfException e) {
            throw table.refuse("the HDF5 file is damaged, or uses a compression or a feature that cannot be read."
                    + " Save it again with gzip or no compression.");
        }
    }

    private static void read(Folder root, TableSink table) {
        List<Folder> matrices =
                root.folders().stream().filter(folder -> folder.has("barcodes")).toList();
        if (root.has("obs") && root.has("var")) {
            AnnData.read(root, table);
        } else if (root.has("observation") && root.has("sample")) {
            Biom.read(root, table);
        } else if (matrices.size() == 1) {
            CellRanger.read(matrices.get(0), table);
        } else if (matrices.isEmpty()) {
            throw table.refuse(
                    "this HDF5 file is not AnnData, a 10x matrix or BIOM. Export its table as one of them, or as CSV.");
        } else {
            throw table.refuse("the file holds a matrix for each of " + matrices.size()
                    + " genomes. Export the one that you want.");
        }
    }
}
