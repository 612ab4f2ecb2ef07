package org.trimem.core.scan;

/** A table of numbers that is read one column at a time, from any thread. */
public interface Cells {
    /** The number of rows. */
    int rows();

    /** The number of columns. */
    int columns();

    /** A reader with scratch space of its own, for one thread. */
    Reader reader();

    /** Reads columns into one array, over and over. */
    @FunctionalInterface
    interface Reader {
        /** A column's cells, which the caller may overwrite and the next call will. */
        double[] read(int column);
    }
}
