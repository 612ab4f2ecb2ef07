package org.trimem.io.delimited;

import de.siegmar.fastcsv.reader.CommentStrategy;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvReader.CsvReaderBuilder;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.trimem.api.InputException;
import org.trimem.io.cell.Line;
import org.trimem.io.cell.Lines;
import org.trimem.io.message.Origin;
import org.trimem.io.table.Limits;
import org.trimem.io.table.Reading;

/** One pass over delimited text. */
final class DelimitedLines implements Lines {
    private final Dialect dialect;
    private final Origin origin;
    private final LineFiller filler;
    private final CsvReader<Line> parser;
    private final Iterator<Line> records;
    private int linesToSkip;

    DelimitedLines(Reader text, Dialect dialect, Reading reading) {
        this.dialect = dialect;
        origin = reading.origin();
        linesToSkip = Objects.requireNonNullElse(reading.options().skippedLines(), 0);
        filler = new LineFiller(dialect);
        parser = builder()
                .commentStrategy(dialect.rawComments() ? CommentStrategy.READ : CommentStrategy.NONE)
                .trimWhitespacesAroundQuotes(dialect.paddedQuotes())
                .build(filler, dialect.isSpaced() ? new TabsAsSpaces(text) : text);
        records = parser.iterator();
    }

    private CsvReaderBuilder builder() {
        return CsvReader.builder()
                .fieldSeparator(dialect.separator())
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .allowUnclosedQuote(false)
                .maxBufferSize(Limits.CELL_LENGTH);
    }

    @Override
    public @Nullable Line next() throws IOException {
        try {
            if (!skip() || !records.hasNext()) {
                return null;
            }
            Line line = records.next();
            String comment = filler.comment();
            return comment == null ? line : cut(comment, line);
        } catch (UncheckedIOException e) {
            throw Objects.requireNonNull(e.getCause());
        } catch (CsvParseException e) {
            if (e.getCause() instanceof OutOfMemoryError error) {
                throw error;
            }
            throw refusal(e);
        }
    }

    /** Passes over the lines that the user does not want parsed, and tells whether the file had that many. */
    private boolean skip() {
        if (linesToSkip > 0) {
            try {
                parser.skipLines(linesToSkip);
            } catch (CsvParseException tooFew) {
                return false;
            }
            linesToSkip = 0;
        }
        return true;
    }

    /** A line that starts as a comment does may yet be a header or a row, unless its quotes are those of prose. */
    private Line cut(String text, Line whole) {
        Line cells;
        try {
            cells = builder().ofSingleCsvRecord(new LineFiller(dialect), text);
        } catch (CsvParseException prose) {
            return whole;
        }
        whole.reset(whole.number());
        whole.markHashed();
        cells.texts().forEach(whole::add);
        return whole;
    }

    private InputException refusal(CsvParseException cause) {
        Origin place = origin.atLine(filler.line().number());
        if (filler.isOverlong()) {
            return place.refuse(
                    "the line is past the limit of " + Limits.COLUMNS + " cells or " + Limits.LINE_LENGTH
                            + " characters. Check the file's line ends.",
                    cause);
        }
        return place.refuse(
                "a quote is not closed where its cell ends, or a cell is past the limit of " + Limits.CELL_LENGTH
                        + " characters. Write a quote within a cell twice, or pass `separator` or `skip`.",
                cause);
    }

    @Override
    public void close() throws IOException {
        parser.close();
    }

    /** Lets tabs and spaces mix between cells. The parser reads by blocks only. */
    private static final class TabsAsSpaces extends FilterReader {
        TabsAsSpaces(Reader in) {
            super(in);
        }

        @Override
        public int read(char[] target, int offset, int length) throws IOException {
            int count = in.read(target, offset, length);
            for (int i = offset; i < offset + count; i++) {
                if (target[i] == '\t') {
                    target[i] = ' ';
                }
            }
            return count;
        }
    }
}
