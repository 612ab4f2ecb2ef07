package org.trimem.io.layout;

import java.io.IOException;
import java.util.function.Consumer;
import org.trimem.io.cell.Holes;
import org.trimem.io.cell.Line;
import org.trimem.io.cell.Lines;
import org.trimem.io.cell.Padding;
import org.trimem.io.cell.SampledLine;
import org.trimem.io.message.Phrases;
import org.trimem.io.table.Reading;

/** One pass over a table's lines of data, past whatever lies between and below them. */
public final class Body {
    private final Layout layout;
    private final Holes holes;
    private final Reading reading;
    private final Asides asides;
    private final Padding padding;

    private long comments;
    private long headers;
    private long blanks;
    private long latestBlanks;

    /** Whether an empty line has passed since the last that held anything but a comment or a header. */
    private boolean apart;

    /** A pass that has yet to start. */
    public Body(Layout layout, Holes holes, Reading reading) {
        this.layout = layout;
        this.holes = holes;
        this.reading = reading;
        asides = new Asides(layout, holes, reading);
        padding = new Padding(reading.origin());
    }

    /** Hands each line of data to the action, which must not keep it, and refuses a line of the wrong length. */
    public void forEach(Lines.Source source, Consumer<Line> action) throws IOException {
        long firstLine = layout.firstLine();
        Consumer<Line> data = line -> emit(line, action);
        try (Lines lines = source.open()) {
            for (Line line = lines.next(); line != null; line = lines.next()) {
                if (line.number() == firstLine) {
                    take(line, data);
                } else if (line.number() > firstLine) {
                    sort(line, data);
                } else if (isComment(line) && !isHeader(line)) {
                    comments++;
                }
            }
        }
        asides.finish(data);
    }

    /** Notes what the pass left out. */
    public void noteOmissions() {
        noteSkipped(comments, "comment line");
        noteSkipped(blanks, "empty line");
        noteSkipped(headers, "repeated header");
        asides.note();
    }

    private void noteSkipped(long count, String kind) {
        if (count > 0) {
            reading.note("Skipped " + Phrases.counted(count, kind) + ".");
        }
    }

    private void sort(Line line, Consumer<Line> data) {
        Line header = layout.header();
        if (line.isBlank()) {
            latestBlanks++;
            apart = true;
        } else if (isComment(line)) {
            comments++;
        } else if (header != null && line.repeats(header) && Double.isNaN(line.plainNumber(line.size() - 1, '.'))) {
            headers++;
        } else {
            take(line, data);
            return;
        }
        padding.count(line);
    }

    private void take(Line line, Consumer<Line> data) {
        if (!asides.hold(line, apart)) {
            asides.release(data);
            data.accept(line);
        }
        apart = false;
    }

    private boolean isComment(Line line) {
        return line.isHashed() && new SampledLine(line, holes).isComment();
    }

    private boolean isHeader(Line line) {
        Line header = layout.header();
        return header != null && header.number() == line.number();
    }

    private void emit(Line line, Consumer<Line> action) {
        // A surplus cell must not hide in the place that a trailing separator leaves empty.
        boolean overfull = line.size() > layout.width() && line.extent() > layout.fewestCells();
        if (line.size() < layout.fewestCells() || overfull) {
            throw reading.origin()
                    .atLine(line.number())
                    .refuse("the line has " + Phrases.counted(line.size(), "cell") + ", but the table has "
                            + Phrases.counted(layout.fewestCells(), "column")
                            + ". Correct it, quote any cell that holds the separator, or pass `separator` or `skip`.");
        }
        blanks += latestBlanks;
        latestBlanks = 0;
        action.accept(line);
    }
}
