package org.trimem.io.spi;

import java.io.IOException;
import java.nio.file.Path;

/**
 * Reads a binary file format. It is found by {@link java.util.ServiceLoader}, and only for a file that is in none of
 * the built-in formats, so its libraries cost other files nothing. An instance reads one file.
 */
public interface TableFormat {
    /** Whether a file is of this format, by its first 16 bytes, or all if it has fewer. */
    boolean recognises(byte[] head);

    /**
     * Hands over the file's table as it is stored. An unchecked exception counts as damage to the file.
     *
     * @param file a regular file, which is a temporary copy if the input was a stream or was gzipped
     */
    void read(Path file, TableSink table) throws IOException;
}
