package org.trimem.io.content;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/**
 * Bytes that are read as characters.
 *
 * @param bytes the bytes
 * @param encoding their encoding
 * @param markLength the bytes of the byte-order mark, or 0 if there is none
 */
public record Text(Bytes bytes, Charset encoding, int markLength) {
    /** Enough to see the zero bytes of UTF-16 past a header in another script. */
    private static final int HEAD_BYTES = 4096;

    private static final int BUFFER_SIZE = 1 << 16;

    /** In the encoding that a byte-order mark states; else the given one; else UTF-16 if it looks so, or UTF-8. */
    public static Text of(Bytes bytes, @Nullable Charset given) throws IOException {
        String head = new String(bytes.head(HEAD_BYTES), ISO_8859_1);
        if (head.startsWith("\u00EF\u00BB\u00BF")) {
            return new Text(bytes, UTF_8, 3);
        }
        if (head.startsWith("\u00FF\u00FE\0\0") || head.startsWith("\0\0\u00FE\u00FF")) {
            return new Text(bytes, Charset.forName(head.charAt(0) == 0 ? "UTF-32BE" : "UTF-32LE"), 4);
        }
        if (head.startsWith("\u00FF\u00FE") || head.startsWith("\u00FE\u00FF")) {
            return new Text(bytes, head.charAt(0) == '\u00FF' ? UTF_16LE : UTF_16BE, 2);
        }
        return new Text(bytes, given != null ? given : unmarked(head), 0);
    }

    /** Digits and separators are ASCII, so a table in UTF-16 has a zero in most of its high bytes. */
    private static Charset unmarked(String head) {
        int[] zeros = new int[2];
        for (int i = head.indexOf(0); i >= 0; i = head.indexOf(0, i + 1)) {
            zeros[i % 2]++;
        }
        if (Math.abs(zeros[0] - zeros[1]) <= head.length() / 4) {
            return UTF_8;
        }
        return zeros[1] > zeros[0] ? UTF_16LE : UTF_16BE;
    }

    /** A reader at the first character. It throws {@link java.nio.charset.CharacterCodingException} on bad bytes. */
    public BufferedReader open() throws IOException {
        InputStream in = new BufferedInputStream(bytes.open(), BUFFER_SIZE);
        try {
            in.skipNBytes(markLength);
        } catch (IOException e) {
            in.close();
            throw e;
        }
        return new BufferedReader(new InputStreamReader(in, encoding.newDecoder()));
    }
}
