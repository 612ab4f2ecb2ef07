import org.jspecify.annotations.NullMarked;

/** Reads AnnData, 10x and BIOM tables from HDF5 files. */
@NullMarked
@SuppressWarnings("module") // The 5 is part of the format's name, and no version of ours.
module org.trimem.reader.hdf5 {
    requires com.ning.compress.lzf;
    requires io.jhdf;
    requires org.trimem.io;

    // jHDF is an automatic module, and so cannot require these itself.
    requires org.apache.commons.lang3;
    requires org.slf4j;

    provides org.trimem.io.spi.TableFormat with
            org.trimem.reader.hdf5.Hdf5Format;
}
