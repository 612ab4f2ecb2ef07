package org.trimem.api;

import java.util.List;

/**
 * Where a table came from.
 *
 * @param name the file's name, for messages
 * @param sha256 the hash of its bytes in hexadecimal, or empty
 * @param readSeconds how long reading took
 * @param notes whatever the reader guessed or left out, one sentence each
 */
public record Source(String name, String sha256, double readSeconds, List<String> notes) {
    /** The source of a table that was built in memory. */
    public static final Source MEMORY = new Source("the table", "", 0, List.of());

    /** Copies {@code notes}. */
    public Source {
        notes = List.copyOf(notes);
    }
}
