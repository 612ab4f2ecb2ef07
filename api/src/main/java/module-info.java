import org.jspecify.annotations.NullMarked;

/** The plugin interfaces, and the values that cross them. */
@NullMarked
module org.trimem.api {
    requires transitive org.jspecify;

    exports org.trimem.api;
    exports org.trimem.api.spi;
}
