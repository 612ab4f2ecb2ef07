package org.trimem.reader.hdf5;

import io.jhdf.HdfFile;
import io.jhdf.exceptions.HdfException;
import io.jhdf.exceptions.HdfFilterException;
import io.jhdf.exceptions.UnsupportedHdfException;
import io.jhdf.filter.FilterManager;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.trimem.io.spi.TableFormat;
import org.trimem.io.spi.TableSink;

/** Reads an HDF5 file as AnnData ({@code .h5ad}), as Cell Ranger's matrix or as BIOM 2, whichever it holds. */
public final class Hdf5Format implements TableFormat {
    private static final byte[] SIGNATURE = {(byte) 0x89, 'H', 'D', 'F'};

    /** HDF5 1.12 brought version 4 of a type's description, and 2.0 version 5 of that and of the storage. Others are damage. */
    private static final Pattern NEWER_PART = Pattern.compile("(?i)(?:datatype|layout).*version\\D*[45]\\b");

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
        } catch (HdfException e) {
            if (isOfNewerLayout(e)) {
                throw table.refuse("the file has a newer version of HDF5's layout than can be read."
                        + " Save it again without libver=\"latest\", as AnnData's write_h5ad does.");
            }
            throw e;
        }
    }

    /** jHDF has no exception of its own for a part that is newer than it knows, and buries the cause in others. */
    private static boolean isOfNewerLayout(HdfException failure) {
        return Stream.<Throwable>iterate(failure, Objects::nonNull, Throwable::getCause)
                .anyMatch(cause ->
                        NEWER_PART.matcher(String.valueOf(cause.getMessage())).find());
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
