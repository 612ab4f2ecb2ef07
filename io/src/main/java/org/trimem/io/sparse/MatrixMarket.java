package org.trimem.io.sparse;

import java.io.EOFException;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.trimem.io.cell.Line;
import org.trimem.io.cell.Lines;
import org.trimem.io.cell.ReadAhead;
import org.trimem.io.content.Text;
import org.trimem.io.delimited.SplitLines;
import org.trimem.io.message.Origin;
import org.trimem.io.message.Phrases;
import org.trimem.io.spi.TableSink;

/** Reads a Matrix Market file: coordinates or an array, of real or whole numbers or a pattern, general or symmetric. */
public final class MatrixMarket {
    private static final String BANNER = "%%MatrixMarket";

    private static final Pattern KIND = Pattern.compile(
            "\\S+ matrix (coordinate|array) (real|double|integer|unsigned-integer|pattern) (general|symmetric|skew-symmetric)");

    private final Lines lines;
    private final TableSink table;
    private final Origin origin;
    private final boolean coordinates;
    private final boolean pattern;

    /** What a cell's mirror image is multiplied by; 0 if it has none. */
    private final int mirror;

    private MatrixMarket(Lines lines, TableSink table, Origin origin) throws IOException {
        this.lines = lines;
        this.table = table;
        this.origin = origin;
        Line first = lines.next();
        String banner = first == null ? "" : String.join(" ", first.texts());
        Matcher kind = KIND.matcher(banner.toLowerCase(Locale.ROOT));
        if (!recognises(banner) || !kind.matches()) {
            throw origin.atLine(1)
                    .refuse(Phrases.quoted(banner)
                            + " does not start a Matrix Market file of real numbers. Export it as one.");
        }
        coordinates = kind.group(1).equals("coordinate");
        pattern = coordinates && kind.group(2).equals("pattern");
        mirror = List.of("skew-symmetric", "general", "symmetric").indexOf(kind.group(3)) - 1;
    }

    /** Whether a text that starts so is such a file. */
    public static boolean recognises(String head) {
        return head.regionMatches(true, 0, BANNER, 0, BANNER.length());
    }

    /** Hands over the matrix as it is stored. */
    public static void read(Text text, TableSink table, Origin origin) throws IOException {
        try (Lines lines =
                ReadAhead.of(SplitLines.of(text, SplitLines.Cut.SPACES, origin)).open()) {
            new MatrixMarket(lines, table, origin).read();
        }
    }

    private void read() throws IOException {
        Line size = next(coordinates ? 3 : 2);
        long rows = index(size, 0, 0, Long.MAX_VALUE);
        long columns = index(size, 1, 0, Long.MAX_VALUE);
        if (mirror != 0 && rows != columns) {
            throw origin.atLine(size.number()).refuse("a symmetric matrix must be square. Correct the size.");
        }
        if (coordinates) {
            long entries = index(size, 2, 0, Long.MAX_VALUE / 2);
            table.begin(rows, columns, mirror == 0 ? entries : 2 * entries);
            readCoordinates(rows, columns, entries);
        } else {
            table.begin(rows, columns, Long.MAX_VALUE);
            readArray((int) rows, (int) columns);
        }
        Line surplus = nextEntry();
        if (surplus != null) {
            throw origin.atLine(surplus.number())
                    .refuse("there are more entries than the file's size line states. Correct that line.");
        }
    }

    private void readCoordinates(long rows, long columns, long entries) throws IOException {
        for (long entry = 0; entry < entries; entry++) {
            Line line = next(pattern ? 2 : 3);
            add((int) index(line, 0, 1, rows) - 1, (int) index(line, 1, 1, columns) - 1, pattern ? 1 : value(line, 2));
        }
    }

    /** Column by column. A symmetric array lists its lower triangle, and a skew one leaves out the diagonal too. */
    private void readArray(int rows, int columns) throws IOException {
        for (int column = 0; column < columns; column++) {
            for (int row = mirror == 0 ? 0 : column + (mirror < 0 ? 1 : 0); row < rows; row++) {
                add(row, column, value(next(1), 0));
            }
        }
    }

    private void add(int row, int column, double value) {
        table.add(row, column, value);
        if (mirror != 0 && row != column) {
            table.add(/* row= */ column, /* column= */ row, mirror * value);
        }
    }

    private double value(Line line, int cell) {
        double plain = line.plainNumber(cell, '.');
        return Double.isNaN(plain) ? Entries.value(line.text(cell), line, origin) : plain;
    }

    private long index(Line line, int cell, long least, long most) {
        double value = line.plainNumber(cell, '.');
        if (!Entries.isIndex(value, least, (double) most)) {
            throw origin.atLine(line.number())
                    .refuse(Phrases.quoted(line.text(cell)) + " is not a whole number from " + least
                            + (least == 0 ? " up" : " to " + most) + ". Correct it.");
        }
        return (long) value;
    }

    private Line next(int cells) throws IOException {
        Line line = nextEntry();
        if (line == null) {
            throw new EOFException();
        }
        if (line.size() != cells) {
            throw origin.atLine(line.number())
                    .refuse("the line has " + Phrases.counted(line.size(), "number") + ", but needs " + cells
                            + ". Correct it.");
        }
        return line;
    }

    private @Nullable Line nextEntry() throws IOException {
        Line line = lines.next();
        while (line != null
                && (line.isBlank() || (line.contains('%') && line.text(0).startsWith("%")))) {
            line = lines.next();
        }
        return line;
    }
}
