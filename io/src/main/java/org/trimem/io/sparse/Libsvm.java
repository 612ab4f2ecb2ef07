package org.trimem.io.sparse;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.trimem.io.cell.Line;
import org.trimem.io.cell.Lines;
import org.trimem.io.cell.PlainNumber;
import org.trimem.io.cell.ReadAhead;
import org.trimem.io.content.Text;
import org.trimem.io.delimited.SplitLines;
import org.trimem.io.message.Origin;
import org.trimem.io.message.Phrases;
import org.trimem.io.spi.TableSink;
import org.trimem.io.table.ColumnNames;
import org.trimem.io.table.Reading;

/**
 * Reads the format of LIBSVM and SVMlight: on each line a label, and then {@code index:value} pairs. Index 3 is the
 * column {@code x3}, whether the file counts from 0 or from 1. The label is the annotation {@code y}.
 */
public final class Libsvm {
    /** Enough lines to get past some whose cells are all zero. */
    private static final int LINES_SEEN = 50;

    /** A line's start, which is all that a pattern can safely face: labels, a query, and the first pair. */
    private static final Pattern START =
            Pattern.compile("\\s*[+-]?[\\d.][\\d.,eE+-]*(?:[ \\t]+qid:\\d+)?(?:[ \\t]+(\\d+:[^\\s:]*)(?=\\s|$)|\\s*$)");

    /** A number before a time of day is no label before a pair. */
    private static final Pattern CLOCK =
            Pattern.compile("\\s*\\S+\\s+(?:[01]?\\d|2[0-3]):[0-5]\\d(?:\\s+\\d\\d?:\\d\\d)?(?:\\s[^:]*)?");

    private static final String QUERY = "qid:";

    private final Origin origin;
    private final List<String> labels = new ArrayList<>();
    private final List<String> queries = new ArrayList<>();
    private long firstIndex = 1;
    private long lastIndex;
    private long pairs;

    /** Takes one cell. */
    @FunctionalInterface
    private interface Pairs {
        void accept(int row, long index, double value);
    }

    private Libsvm(Origin origin) {
        this.origin = origin;
    }

    /** Whether a text that starts so is such a file. */
    public static boolean recognises(String head) {
        List<String> lines = head.lines()
                .map(Libsvm::uncommented)
                .filter(line -> !line.isBlank())
                .limit(LINES_SEEN)
                .toList();
        boolean paired = false;
        for (String line : lines) {
            Matcher start = START.matcher(line);
            if (!start.lookingAt()) {
                break;
            }
            paired |= start.group(1) != null && !CLOCK.matcher(line).matches();
        }
        return paired;
    }

    /** Hands over the table. A first pass finds its size, which the file does not state. */
    public static void read(Text text, TableSink table, Reading reading) throws IOException {
        Origin origin = reading.origin();
        Lines.Source source = ReadAhead.of(SplitLines.of(text, SplitLines.Cut.SPACES, origin));
        Libsvm survey = new Libsvm(origin);
        survey.pass(source, survey::count);
        reading.options().expected().stream()
                .filter(ColumnNames::isStandIn)
                .forEach(name -> survey.cover(Long.parseLong(name.substring(1))));
        long first = survey.firstIndex;
        table.begin(survey.labels.size(), survey.lastIndex - first + 1, survey.pairs);
        table.nameColumns(
                "",
                LongStream.rangeClosed(first, survey.lastIndex)
                        .mapToObj(index -> "x" + index)
                        .toList());
        table.note("Read the file as LIBSVM, with its label as \"y\".");
        table.annotate("y", survey.labels);
        if (survey.queries.stream().anyMatch(query -> !query.isEmpty())) {
            table.annotate("qid", survey.queries);
        }
        new Libsvm(origin).pass(source, (row, index, value) -> table.add(row, (int) (index - first), value));
    }

    private void count(int row, long index, double value) {
        cover(index);
        pairs++;
    }

    private void cover(long index) {
        firstIndex = Math.min(firstIndex, index);
        lastIndex = Math.max(lastIndex, index);
    }

    private void pass(Lines.Source source, Pairs sink) throws IOException {
        try (Lines lines = source.open()) {
            for (Line line = lines.next(); line != null; line = lines.next()) {
                if (!line.isBlank() && !line.text(0).startsWith("#")) {
                    readLine(line.contains('#') ? uncommented(line) : line, sink);
                }
            }
        }
    }

    /** A comment runs from any {@code #} to the line's end. */
    private static String uncommented(String text) {
        int hash = text.indexOf('#');
        return hash < 0 ? text : text.substring(0, hash);
    }

    private static Line uncommented(Line line) {
        Line kept = new Line();
        kept.reset(line.number());
        for (String cell : line.texts()) {
            if (!cell.startsWith("#")) {
                kept.add(uncommented(cell));
            }
            if (cell.contains("#")) {
                break;
            }
        }
        return kept;
    }

    private void readLine(Line line, Pairs sink) {
        int row = labels.size();
        int cell = line.text(0).contains(":") ? 0 : 1;
        labels.add(cell == 0 ? "" : line.text(0));
        queries.add(line.text(cell).startsWith(QUERY) ? line.text(cell++).substring(QUERY.length()) : "");
        for (long previous = -1; cell < line.size(); cell++) {
            String pair = line.text(cell);

            int colon = pair.indexOf(':');
            double index = colon < 0 ? Double.NaN : PlainNumber.parse(pair.substring(0, colon), '.');
            if (!Entries.isIndex(index, previous + 1, Double.MAX_VALUE)) {
                throw origin.atLine(line.number())
                        .refuse(Phrases.quoted(pair)
                                + " is no index:value pair with an index above the one before. Correct it.");
            }
            previous = (long) Math.min(index, Integer.MAX_VALUE);
            sink.accept(row, previous, Entries.value(pair.substring(colon + 1), line, origin));
        }
    }
}
