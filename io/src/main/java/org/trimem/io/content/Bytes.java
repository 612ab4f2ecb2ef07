package org.trimem.io.content;

import java.io.IOException;
import java.io.InputStream;

/** Bytes that can be read from their start as often as needed. */
@FunctionalInterface
public interface Bytes {
    /** A new stream at the first byte. */
    InputStream open() throws IOException;

    /** The first {@code count} bytes, or all if there are fewer. */
    default byte[] head(int count) throws IOException {
        try (InputStream in = open()) {
            return in.readNBytes(count);
        }
    }
}
