import org.jspecify.annotations.NullMarked;

/** Tables in; model files and rows files in and out. */
@NullMarked
@SuppressWarnings("module") // The command line is compiled after this module.
module org.trimem.io {
    requires transitive org.trimem.api;
    requires ch.randelshofer.fastdoubleparser;
    requires com.fasterxml.aalto;
    requires com.fasterxml.jackson.core;
    requires com.fasterxml.jackson.jr.ob;
    requires de.siegmar.fastcsv;
    requires org.apache.commons.compress;

    exports org.trimem.io;
    exports org.trimem.io.spi;
    exports org.trimem.io.result to
            org.trimem.cli;
    exports org.trimem.io.rows to
            org.trimem.cli;

    uses org.trimem.io.spi.TableFormat;
}
