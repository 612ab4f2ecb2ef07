package org.trimem.io.cell;

import java.io.Closeable;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** One pass over a file's lines. */
public interface Lines extends Closeable {
    /** The next line, which is valid until the next call; null at the end. */
    @Nullable
    Line next() throws IOException;

    /** Lines that can be passed over more than once. */
    @FunctionalInterface
    interface Source {
        /** Starts a pass. */
        Lines open() throws IOException;
    }
}
