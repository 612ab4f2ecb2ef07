package org.trimem.io.content;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;

/** The content of a gzip file. */
public final class Gzip {
    private static final int BUFFER_BYTES = 1 << 16;

    private Gzip() {}

    /** The unpacked bytes, whose streams fail past {@code limit} of them. */
    public static Bytes unpack(Bytes packed, long limit) {
        return () -> new UnpackingLimit(limit).guard(new GZIPInputStream(eager(packed.open()), BUFFER_BYTES));
    }

    /** The JDK looks for a further member, of which bgzip writes many, only if it is told that bytes are available. */
    private static InputStream eager(InputStream in) {
        return new FilterInputStream(in) {
            @Override
            public int available() throws IOException {
                return Math.max(1, super.available());
            }
        };
    }
}
