package org.trimem.io.spi;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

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

    /**
     * Hands over the one table whose rows lie in the files of a folder, as Spark writes it. The default refuses.
     *
     * @param parts the files that this format recognises, at any depth and in the order of their rows; at least one
     */
    default void readParts(Path folder, List<Path> parts, TableSink table) throws IOException {
        throw table.refuse("it is a folder, and its files are no parts of one table. Name one of them.");
    }
}
