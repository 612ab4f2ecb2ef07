package org.trimem.io.format;

import java.io.IOException;
import java.io.Reader;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.trimem.api.Dataset;
import org.trimem.io.arff.ArffFormat;
import org.trimem.io.content.Bytes;
import org.trimem.io.content.Text;
import org.trimem.io.delimited.DelimitedFormat;
import org.trimem.io.expression.ExpressionFormat;
import org.trimem.io.message.Origin;
import org.trimem.io.sparse.BiomJson;
import org.trimem.io.sparse.Libsvm;
import org.trimem.io.sparse.MatrixMarket;
import org.trimem.io.sparse.TenX;
import org.trimem.io.stored.StoredTable;
import org.trimem.io.table.Reading;

/** Reads text in whichever format its first lines show. */
final class TextFormats {
    /** Enough characters to get past any preamble and meet the separator, and the way that cells are quoted. */
    private static final int HEAD_LENGTH = 1 << 18;

    private TextFormats() {}

    /** The table in those bytes. */
    static Dataset read(Bytes bytes, Reading reading) throws IOException {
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
                                    + ". Pass `encoding`, or export it as UTF-8 CSV.",
                            e);
        }
    }

    private static Dataset table(Text text, Reading reading) throws IOException {
        String head = head(text);
        refuseBinary(head, reading.origin());
        // Whoever says where the table starts has taken the file for plain delimited text.
        Optional<Dataset> known =
                reading.options().skippedLines() == null ? known(text, head, reading) : Optional.empty();
        return known.isPresent() ? known.get() : DelimitedFormat.read(text, head, reading, UnaryOperator.identity());
    }

    private static Optional<Dataset> known(Text text, String head, Reading reading) throws IOException {
        StoredTable table = new StoredTable(reading, 0);
        if (MatrixMarket.recognises(head)) {
            TenX.recognise(head, table);
            MatrixMarket.read(text, table, reading.origin());
        } else if (ArffFormat.recognises(head)) {
            ArffFormat.read(text, table, reading.origin());
        } else if (BiomJson.recognises(head)) {
            BiomJson.read(text, table);
        } else if (Libsvm.recognises(head)) {
            Libsvm.read(text, table, reading);
        } else {
            return ExpressionFormat.read(text, head, reading);
        }
        return Optional.of(table.table());
    }

    private static void refuseBinary(String head, Origin origin) {
        int nul = head.indexOf(0);
        if (nul >= 0) {
            throw origin.atLine(head.substring(0, nul + 1).lines().count())
                    .refuse("there is a NUL character, so the file is damaged or is not text."
                            + " Export it again as CSV, or pass `encoding` if it is UTF-16 or UTF-32.");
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
