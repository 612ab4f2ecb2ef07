package org.trimem.io.expression;

import java.io.IOException;
import java.util.Optional;
import java.util.regex.Pattern;
import org.trimem.io.cell.Line;
import org.trimem.io.cell.Lines;
import org.trimem.io.message.Origin;

/** A series matrix of the Gene Expression Omnibus: lines of metadata, and then a table between two markers. */
final class GeoSeries implements MatrixFormat {
    private static final String BEGIN = "!series_matrix_table_begin";
    private static final String END = "!series_matrix_table_end";
    private static final Pattern START = Pattern.compile("\\s*\"?!(Series_|Sample_|series_matrix_table_begin)");

    @Override
    public Optional<Preamble> preamble(Top top) throws IOException {
        if (!START.matcher(top.head()).lookingAt()) {
            return Optional.empty();
        }
        GeoLabels labels = new GeoLabels();
        try (Lines lines = top.tabbed().open()) {
            for (Line line = lines.next(); line != null; line = lines.next()) {
                boolean marked = startsWith(line, BEGIN);
                if (marked || startsWith(line, "ID_REF")) {
                    int header = (int) line.number() + (marked ? 1 : 0);
                    long end = end(lines, header, marked, top.origin());
                    return Optional.of(new Preamble("a GEO series matrix", header, 0, end, 0, labels.byName(), null));
                }
                labels.add(Top.unquoted(line.text(0)), Top.cells(line, 1));
            }
        }
        throw top.origin()
                .refuse("the GEO file has no table, or is cut short above it. Download the series matrix again.");
    }

    /** The number of the line that closes the table. Only that marker shows that a download was complete. */
    private static long end(Lines lines, int header, boolean marked, Origin origin) throws IOException {
        boolean filled = false;
        Line line = lines.next();
        for (; line != null && !startsWith(line, END); line = lines.next()) {
            filled |= line.number() > header && !line.isBlank();
        }
        if (line == null && marked) {
            throw origin.refuse("the GEO file is cut short: its table has no " + END
                    + ". Download it again, or add that line if you removed it.");
        }
        if (!filled) {
            throw origin.refuse("the GEO series matrix describes its samples but has no rows of values, as is usual"
                    + " for sequencing. Download the counts from the series' supplementary files.");
        }
        return line == null ? Long.MAX_VALUE : line.number();
    }

    private static boolean startsWith(Line line, String tag) {
        String first = line.text(0);
        return first.startsWith(tag, first.startsWith("\"") ? 1 : 0);
    }
}
