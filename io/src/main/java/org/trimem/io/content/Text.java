package org.trimem.io.content;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Bytes that are read as characters. */
public final class Text {
    /** Enough to see the zero bytes of UTF-16 past a header in another script. */
    private static final int HEAD_BYTES = 4096;

    private static final int BUFFER_SIZE = 1 << 16;

    private final Bytes bytes;
    private final Charset encoding;
    private final int markLength;
    private final boolean given;
    private volatile boolean fellBack;

    private Text(Bytes bytes, Charset encoding, int markLength, boolean given) {
        this.bytes = bytes;
        this.encoding = encoding;
        this.markLength = markLength;
        this.given = given;
    }

    /**
     * In the encoding that a byte-order mark states; else the given one; else UTF-16 if it looks so, or UTF-8. Unless
     * an encoding is given, bytes that break UTF-8 are read as Windows-1252.
     */
    public static Text of(Bytes bytes, @Nullable Charset given) throws IOException {
        String head = new String(bytes.head(HEAD_BYTES), ISO_8859_1);
        Charset marked = marked(head);
        if (marked != null) {
            return new Text(bytes, marked, "\uFEFF".getBytes(marked).length, given != null);
        }
        return new Text(bytes, given != null ? given : unmarked(head), 0, given != null);
    }

    private static @Nullable Charset marked(String head) {
        if (head.startsWith("\u00EF\u00BB\u00BF")) {
            return UTF_8;
        }
        if (head.startsWith("\u00FF\u00FE")) {
            return head.startsWith("\0\0", 2) ? Charset.forName("UTF-32LE") : UTF_16LE;
        }
        if (head.startsWith("\0\0\u00FE\u00FF")) {
            return Charset.forName("UTF-32BE");
        }
        return head.startsWith("\u00FE\u00FF") ? UTF_16BE : null;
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

    /** The encoding in words. */
    public String encodingName() {
        return isLenient() ? "UTF-8 or Windows-1252" : encoding.name();
    }

    /** The encoding other than UTF-8 that had to be guessed for what has been read so far, if any. */
    public Optional<String> guess() {
        if (isLenient()) {
            return fellBack ? Optional.of("Windows-1252") : Optional.empty();
        }
        return given || markLength > 0 ? Optional.empty() : Optional.of(encoding.name());
    }

    /**
     * A reader at the first character, which may add a line end after the last. It throws {@link
     * java.nio.charset.CharacterCodingException} on bad bytes.
     */
    public BufferedReader open() throws IOException {
        InputStream in = new BufferedInputStream(bytes.open(), BUFFER_SIZE);
        try {
            in.skipNBytes(markLength);
        } catch (IOException e) {
            in.close();
            throw e;
        }
        if (!isLenient()) {
            return new BufferedReader(new InputStreamReader(in, encoding.newDecoder()));
        }
        // A decoder is not told where its input ends, so it could not tell a last legacy byte from the start of a pair.
        InputStream ended = new SequenceInputStream(in, new ByteArrayInputStream(new byte[] {'\n'}));
        return new BufferedReader(new InputStreamReader(ended, new LenientUtf8(() -> fellBack = true)));
    }

    private boolean isLenient() {
        return !given && encoding.equals(UTF_8);
    }
}
