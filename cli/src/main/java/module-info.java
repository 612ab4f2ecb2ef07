import org.jspecify.annotations.NullMarked;

/** The command line. */
@NullMarked
module org.trimem.cli {
    requires com.fasterxml.jackson.jr.ob;
    requires com.j2html;
    requires info.picocli;
    requires java.desktop;
    requires jdk.management;
    requires org.trimem.core;
    requires org.trimem.io;
    requires xchart;

    opens org.trimem.cli.bridge to
            com.fasterxml.jackson.jr.ob;
    opens org.trimem.cli.command to
            info.picocli;
}
