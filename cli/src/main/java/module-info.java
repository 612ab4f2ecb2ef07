import org.jspecify.annotations.NullMarked;

/** The command line. */
@NullMarked
module org.trimem.cli {
    requires com.fasterxml.jackson.jr.ob;
    requires info.picocli;
    requires org.trimem.core;
    requires org.trimem.io;

    opens org.trimem.cli.command to
            info.picocli;
}
