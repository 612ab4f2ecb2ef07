package org.trimem.io.delimited;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.Reader;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import org.trimem.api.Dataset;
import org.trimem.api.InputException;
import org.trimem.io.column.Assembly;
import org.trimem.io.content.Bytes;
import org.trimem.io.content.Text;
import org.trimem.io.layout.DecimalGuess;
import org.trimem.io.layout.Layout;
import org.trimem.io.layout.LayoutGuess;
import org.trimem.io.message.Notes;
import org.trimem.io.table.Reading;

/** Reads CSV and its relatives. */
public final class DelimitedFormat {
    /** Enough characters to get past any preamble and meet the separator, and the way that cells are quoted. */
    private static final int HEAD_LENGTH = 1 << 18;

    private DelimitedFormat() {}

    /** The table in those bytes. Unmarked text that proves not to be UTF-8 is read again, as Windows-1252. */
    public static Dataset read(Bytes bytes, Reading reading) throws IOException {
        Charset told = reading.options().encoding();
        Text text = Text.of(bytes, told);
        boolean guessed = told == null && text.markLength() == 0;
        try {
            if (guessed && !text.encoding().equals(UTF_8)) {
                noteEncoding(text, reading);
            }
            return attempt(text, reading);
        } catch (CharacterCodingException e) {
            if (!guessed || !text.encoding().equals(UTF_8)) {
                throw undecodable(text.encoding().name(), reading, e);
            }
        }
        Text legacy = new Text(bytes, Charset.forName("windows-1252"), 0);
        noteEncoding(legacy, reading);
        try {
            return attempt(legacy, reading);
        } catch (CharacterCodingException e) {
            throw undecodable("UTF-8 or Windows-1252", reading, e);
        }
    }

    /** Passes its notes on only if it succeeds. */
    private static Dataset attempt(Text text, Reading outer) throws IOException {
        Reading reading = new Reading(outer.origin(), outer.options(), new Notes());
        String head = head(text);
        if (head.indexOf(0) >= 0) {
            throw reading.origin()
                    .refuse("the file has NUL characters, so it is not text, nor is it .xlsx or .npy."
                            + " Export it as CSV, or pass --encoding if it is text.");
        }
        SeparatorGuess.Trial cut = new SeparatorGuess(text, head, reading).settle();
        Layout layout = LayoutGuess.of(cut.sample(), reading);
        char decimalMark = DecimalGuess.of(layout, cut.dialect().separator(), reading);
        Dataset table = Assembly.read(cut.dialect().linesOf(text, reading), layout, decimalMark, reading);
        reading.notes().toList().forEach(outer::note);
        return table;
    }

    private static String head(Text text) throws IOException {
        CharBuffer head = CharBuffer.allocate(HEAD_LENGTH);
        try (Reader in = text.open()) {
            int count = 0;
            while (count >= 0 && head.hasRemaining()) {
                count = in.read(head);
            }
        }
        return head.flip().toString();
    }

    private static void noteEncoding(Text text, Reading reading) {
        reading.note("Read the text as " + text.encoding().name() + ", since it is not UTF-8; --encoding sets that.");
    }

    private static InputException undecodable(String encoding, Reading reading, CharacterCodingException cause) {
        return reading.origin()
                .refuse("the file is not text in " + encoding + ". Pass --encoding, or export it as UTF-8 CSV.", cause);
    }
}
