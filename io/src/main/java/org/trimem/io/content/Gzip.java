package org.trimem.io.content;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.jspecify.annotations.Nullable;

/**
 * The content of a gzip file, which may have many members, as bgzip writes it. The JDK's reader takes a damaged header
 * of a later member for the end of the file, and so would lose rows.
 */
public final class Gzip extends BlockInputStream {
    private static final byte[] SIGNATURE = {0x1F, (byte) 0x8B};
    private static final int BUFFER_BYTES = 1 << 16;

    private final InputStream packed;
    private @Nullable InputStream member;

    private Gzip(InputStream packed) {
        this.packed = new BufferedInputStream(packed, BUFFER_BYTES);
    }

    /** The bytes as they are, unless they are gzipped. Then they are unpacked, and fail past {@code limit} of them. */
    public static Bytes unpackIfPacked(Bytes bytes, long limit) throws IOException {
        return Arrays.equals(bytes.head(SIGNATURE.length), SIGNATURE)
                ? () -> new UnpackingLimit(limit).guard(new Gzip(bytes.open()))
                : bytes;
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
        while (true) {
            if (member == null) {
                if (isAtEnd()) {
                    return -1;
                }
                member = nextMember();
            }
            int count = member.read(target, offset, length);
            if (count >= 0) {
                return count;
            }
            member = null;
        }
    }

    /** Zeros may pad the file to a block's size, but nothing may follow them. */
    private boolean isAtEnd() throws IOException {
        packed.mark(1);
        int next = packed.read();
        if (next > 0) {
            packed.reset();
            return false;
        }
        while (next == 0) {
            next = packed.read();
        }
        if (next > 0) {
            throw damaged(null);
        }
        return true;
    }

    /** The library's stream stops at its member's end, and frees its inflater there. */
    private InputStream nextMember() throws IOException {
        try {
            return new GzipCompressorInputStream(packed);
        } catch (EOFException cut) {
            throw cut;
        } catch (IOException e) {
            throw damaged(e);
        }
    }

    private static IOException damaged(@Nullable IOException cause) {
        return new IOException("a part of the gzip file is damaged or cut short", cause);
    }

    @Override
    public void close() throws IOException {
        try (packed) {
            if (member != null) {
                member.close();
            }
        }
    }
}
