/** The whole library: the engine, the table readers and the built-in plugins. It has no classes of its own. */
module org.trimem {
    requires transitive org.trimem.core;
    requires transitive org.trimem.io;
    requires org.trimem.aggregators;
    requires org.trimem.model.gmm;
    requires org.trimem.model.missing;
    requires org.trimem.model.mor;
}
