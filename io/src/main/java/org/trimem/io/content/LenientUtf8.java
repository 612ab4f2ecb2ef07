package org.trimem.io.content;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;

/**
 * Decodes UTF-8, and any byte that is not UTF-8 as Windows-1252. Accented text in that code page is almost never valid
 * UTF-8, so one pass reads either encoding, and also a file that was pasted together from both.
 */
final class LenientUtf8 extends CharsetDecoder {
    private static final char UNDEFINED = '\uFFFD';

    private final CharsetDecoder strict = UTF_8.newDecoder();
    private final Runnable onFallback;

    /** A decoder that runs {@code onFallback} at each byte that is not UTF-8. */
    LenientUtf8(Runnable onFallback) {
        super(UTF_8, 1, 1);
        this.onFallback = onFallback;
    }

    @Override
    protected CoderResult decodeLoop(ByteBuffer in, CharBuffer out) {
        CoderResult result = strict.decode(in, out, false);
        while (result.isMalformed()) {
            char legacy = new String(new byte[] {in.get(in.position())}, Charset.forName("windows-1252")).charAt(0);
            if (legacy == UNDEFINED) {
                return result;
            }
            if (!out.hasRemaining()) {
                return CoderResult.OVERFLOW;
            }
            onFallback.run();
            in.get();
            out.put(legacy);
            result = strict.decode(in, out, false);
        }
        return result;
    }
}
