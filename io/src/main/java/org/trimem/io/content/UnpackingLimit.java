package org.trimem.io.content;

import java.io.IOException;
import java.io.InputStream;

/** Fails the streams of one compressed file once they have together unpacked more than they may. */
public final class UnpackingLimit {
    private final long limit;
    private long unpacked;

    /** A limit of that many bytes. */
    public UnpackingLimit(long limit) {
        this.limit = limit;
    }

    /** The failure of a file that unpacks to more than that many bytes. */
    public static IOException exceeded(long limit) {
        return new IOException(
                "it unpacks to more than " + (limit >> 20) + " MB, the limit for a compressed file of its size");
    }

    /** The same stream, counted against this limit. */
    public InputStream guard(InputStream in) {
        return new BlockInputStream() {
            @Override
            public int read(byte[] target, int offset, int length) throws IOException {
                int count = in.read(target, offset, length);
                unpacked += Math.max(count, 0);
                if (unpacked > limit) {
                    throw exceeded(limit);
                }
                return count;
            }

            @Override
            public void close() throws IOException {
                in.close();
            }
        };
    }
}
