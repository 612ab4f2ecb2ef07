import org.jspecify.annotations.NullMarked;

/** JUnit contracts that every plugin should pass. */
@NullMarked
module org.trimem.testkit {
    requires transitive org.trimem.core;
    requires org.junit.jupiter.api;
    requires org.trimem.io;

    exports org.trimem.testkit;

    opens org.trimem.testkit to
            org.junit.platform.commons;
}
