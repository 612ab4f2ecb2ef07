package org.trimem.io.delimited;

import java.io.IOException;
import java.io.Reader;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import org.trimem.api.Dataset;
import org.trimem.io.cell.Lines;
import org.trimem.io.column.Assembly;
import org.trimem.io.content.Bytes;
import org.trimem.io.content.Text;
import org.trimem.io.layout.DecimalGuess;
import org.trimem.io.layout.Layout;
import org.trimem.io.layout.LayoutGuess;
import org.trimem.io.message.Notes;
import org.trimem.io.message.Origin;
import org.trimem.io.table.Reading;

/** Reads CSV and its relatives. */
public final class DelimitedFormat {
    /** Enough characters to get past any preamble and meet the separator, and the way that cells are quoted. */
    private static final int HEAD_LENGTH = 1 << 18;

    private DelimitedFormat() {}

    /** The table in those bytes. */
    public static Dataset read(Bytes bytes, Reading reading) throws IOException {
        Text text = Text.of(bytes, reading.options().encoding());
        try {
            Dataset table = table(text, reading);
            text.guess()
                    .ifPresent(encoding ->
                            reading.note("Read the text that is not UTF-8 as " + encoding + "; --encoding sets that."));
            return table;
        } catch (CharacterCodingException e) {
            throw reading.origin()
                    .refuse(
                            "the file is not text in " + text.encodingName()
                                    + ". Pass --encoding, or export it as UTF-8 CSV.",
                            e);
        }
    }

    private static Dataset table(Text text, Reading reading) throws IOException {
        String head = head(text);
        refuseBinary(head, reading.origin());
        SeparatorGuess.Trial cut = new SeparatorGuess(text, head, reading).settle();
        Layout layout = LayoutGuess.of(cut.sample(), reading);
        DecimalGuess guess = new DecimalGuess(layout, cut.dialect().separator(), reading);
        return body(cut.dialect().linesOf(text, reading), layout, guess, reading);
    }

    /** Reads the body once, or twice if the first decimal comma lies below the lines that the guess began with. */
    private static Dataset body(Lines.Source lines, Layout layout, DecimalGuess guess, Reading reading)
            throws IOException {
        char mark = guess.mark();
        Reading trial = new Reading(reading.origin(), reading.options(), new Notes());
        Dataset table = Assembly.read(guess.watch(lines), layout, mark, trial);
        if (guess.mark() != mark) {
            return body(lines, layout, guess, reading);
        }
        guess.report();
        trial.notes().toList().forEach(reading::note);
        return table;
    }

    private static void refuseBinary(String head, Origin origin) {
        int nul = head.indexOf(0);
        if (nul >= 0) {
            throw origin.atLine(head.substring(0, nul + 1).lines().count())
                    .refuse("there is a NUL character, so the file is damaged or is not text."
                            + " Export it again as CSV, or pass --encoding if it is UTF-16 or UTF-32.");
        }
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
}
