package org.trimem.reader.hdf5;

import org.trimem.io.spi.TableSink;

/** Version 2 of BIOM: observations by samples, stored once by each. */
final class Biom {
    private Biom() {}

    /** Hands over the matrix, with the samples' metadata as annotations. */
    static void read(Folder root, TableSink table) {
        Folder samples = root.folder("sample");
        Cells sampleIds = samples.cells("ids");
        Cells observationIds = root.folder("observation").cells("ids");
        table.samplesAreColumns("BIOM");
        new Compressed(samples.folder("matrix"), false).read(observationIds.size(), sampleIds.size(), table);
        table.nameRows("observation", observationIds.strings());
        table.nameColumns("sample", sampleIds.strings());
        if (samples.isFolder("metadata")) {
            Folder metadata = samples.folder("metadata");
            metadata.names().stream()
                    .filter(name ->
                            !metadata.isFolder(name) && metadata.cells(name).shape().length == 1)
                    .forEach(name -> table.annotate(name, metadata.cells(name).strings()));
        }
    }
}
