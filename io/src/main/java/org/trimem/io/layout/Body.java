package org.trimem.io.layout;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import org.trimem.io.cell.Holes;
import org.trimem.io.cell.Line;
import org.trimem.io.cell.Lines;
import org.trimem.io.cell.SampledLine;
import org.trimem.io.message.Phrases;
import org.trimem.io.table.Reading;

/** One pass over a table's lines of data, past whatever lies between and below them. */
public final class Body {
    /** More lines than this are no footer, but a table of another shape. */
    private static final int LONGEST_FOOTER = 50;

    private static final Set<String> TOTALS = Set.of("total", "totals", "total:", "grand total", "sum");

    private final Layout layout;
    private final Holes holes;
    private final Reading reading;
    /** Lines that are a footer if no data follow them. */
    private final List<Line> footer = new ArrayList<>();

    private long comments;
    private long headers;
    private long blanks;
    private long latestBlanks;

    /** A pass that has yet to start. */
    public Body(Layout layout, Holes holes, Reading reading) {
        this.layout = layout;
        this.holes = holes;
        this.reading = reading;
    }

    /** Hands each line of data to the action, which must not keep it, and refuses a line of the wrong length. */
    public void forEach(Lines.Source source, Consumer<Line> action) throws IOException {
        long firstLine = layout.firstLine();
        try (Lines lines = source.open()) {
            for (Line line = lines.next(); line != null; line = lines.next()) {
                if (line.number() == firstLine) {
                    emit(line, action);
                } else if (line.number() > firstLine) {
                    sort(line, action);
                } else if (isComment(line) && !isHeader(line)) {
                    comments++;
                }
            }
        }
    }

    /** Notes what the pass left out. */
    public void noteOmissions() {
        noteSkipped(comments, "comment line");
        noteSkipped(blanks, "empty line");
        noteSkipped(headers, "repeated header");
        if (!footer.isEmpty()) {
            Line first = footer.get(0);
            reading.note("Skipped the footer from line " + first.number() + " on, which starts "
                    + Phrases.quoted(first.text(layout.firstCell())) + ".");
        }
    }

    private void noteSkipped(long count, String kind) {
        if (count > 0) {
            reading.note("Skipped " + Phrases.counted(count, kind) + ".");
        }
    }

    private void sort(Line line, Consumer<Line> action) {
        Line header = layout.header();
        if (line.isBlank()) {
            latestBlanks++;
        } else if (isComment(line)) {
            comments++;
        } else if (header != null && line.repeats(header) && Double.isNaN(line.plainNumber(line.size() - 1, '.'))) {
            headers++;
        } else if (footer.size() < LONGEST_FOOTER && mayBeFooter(line)) {
            footer.add(line.copy());
        } else {
            for (Line held : footer) {
                emit(held, action);
            }
            footer.clear();
            emit(line, action);
        }
    }

    private boolean isComment(Line line) {
        return line.isHashed() && new SampledLine(line, holes).isComment();
    }

    private boolean isHeader(Line line) {
        Line header = layout.header();
        return header != null && header.number() == line.number();
    }

    /** A line of totals, or a remark: text alone, which is too short for a row or stands apart from the rows. */
    private boolean mayBeFooter(Line line) {
        int first = layout.firstCell();
        if (layout.fewestCells() < 2 || !Double.isNaN(line.plainNumber(first, '.'))) {
            return false;
        }
        if (TOTALS.contains(line.text(first).toLowerCase(Locale.ROOT))) {
            return !recurs(line.text(first));
        }
        if (line.extent() > first + 1 && line.size() >= layout.fewestCells()) {
            return false;
        }
        SampledLine cells = new SampledLine(line, holes);
        boolean apart = latestBlanks > 0 || line.size() < layout.fewestCells();
        return apart && cells.isText(first) && cells.numbers() == 0;
    }

    /** Whether a word such as "total" is an ordinary level of the first column. */
    private boolean recurs(String label) {
        return layout.body().stream()
                        .filter(other -> other.line().text(layout.firstCell()).equals(label))
                        .count()
                > 1;
    }

    private void emit(Line line, Consumer<Line> action) {
        // A surplus cell must not hide in the place that a trailing separator leaves empty.
        boolean overfull = line.size() > layout.width() && line.extent() > layout.fewestCells();
        if (line.size() < layout.fewestCells() || overfull) {
            throw reading.origin()
                    .atLine(line.number())
                    .refuse("the line has " + Phrases.counted(line.size(), "cell") + ", but the table has "
                            + Phrases.counted(layout.fewestCells(), "column")
                            + ". Correct it, quote any cell that holds the separator, or pass --separator or --skip.");
        }
        blanks += latestBlanks;
        latestBlanks = 0;
        action.accept(line);
    }
}
