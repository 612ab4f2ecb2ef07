package org.trimem.io.layout;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trimem.io.cell.Line;
import org.trimem.io.cell.Sample;
import org.trimem.io.cell.SampledLine;
import org.trimem.io.table.Reading;

/** Settles a file's layout from its first lines and from what the user has said, and notes each guess. */
public final class LayoutGuess {
    /** What pandas calls its own row names, once they have been read and written again. */
    private static final String PANDAS_ROW_NAMES = "Unnamed: 0";

    private final Sample sample;
    private final Reading reading;
    private final int width;

    private LayoutGuess(Sample sample, Reading reading) {
        this.sample = sample;
        this.reading = reading;
        this.width = sample.width();
    }

    /** The layout of the file that the sample is from. */
    public static Layout of(Sample sample, Reading reading) {
        if (sample.intact().lines().isEmpty()) {
            throw reading.noRows();
        }
        return new LayoutGuess(sample, reading).layout();
    }

    private Layout layout() {
        HeaderGuess guess = new HeaderGuess(sample.lines(), width);
        int start = reading.options().skippedLines() == null ? guess.start() : 0;
        List<SampledLine> table = sample.lines().subList(start, sample.lines().size());
        Line first = table.get(0).line();
        if (start > 0) {
            reading.note("Skipped the title above line " + first.number() + "; --skip sets how many lines to skip.");
        }
        Boolean told = reading.options().header();
        if (Boolean.FALSE.equals(told)) {
            return layout(null, table);
        }
        if (guess.isHeader(start)) {
            if (told == null && table.get(0).numbers() > table.get(0).texts()) {
                reading.note("Took the numbers on line " + first.number() + " for names; --no-header makes them data.");
            }
            return belowHeader(table);
        }
        Line commented = start == 0 ? commentedHeader(first) : null;
        if (commented != null) {
            reading.note("Took the names from the comment on line " + commented.number() + "; --no-header leaves it.");
            return layout(commented, table);
        }
        if (told != null) {
            return layout(first, table.subList(1, table.size()));
        }
        reading.note("Line " + first.number() + " holds data, so the columns are named x1, x2 and so on;"
                + " --header takes it for names.");
        return layout(null, table);
    }

    /** The layout of a table whose first line holds names, and whose next ones may too. */
    private Layout belowHeader(List<SampledLine> table) {
        Line header = table.get(0).line();
        List<SampledLine> body = FurtherHeaders.skip(header, table.subList(1, table.size()), width, reading);
        Layout layout = layout(header, body);
        int headerLines = table.size() - body.size();
        SampledLine last = table.get(headerLines - 1);
        return headerLines > 1 && FurtherHeaders.namesTheIndex(last)
                ? layout.withRowNames(last.line().text(0))
                : layout;
    }

    /** The names in the comment above the data, as {@code numpy.savetxt} writes them, if there is one for each cell. */
    private @Nullable Line commentedHeader(Line firstRow) {
        Line comment = sample.lastComment();
        if (comment == null || comment.number() != firstRow.number() - 1) {
            return null;
        }
        List<String> names = new ArrayList<>(comment.texts());
        names.set(0, names.get(0).substring(1));
        if (names.get(0).isEmpty() && names.size() > width) {
            names.remove(0);
        }
        Line header = new Line();
        header.reset(comment.number());
        names.forEach(header::add);
        return header.size() == width && header.filled() >= Math.max(1, firstRow.filled() - 1) ? header : null;
    }

    private Layout layout(@Nullable Line header, List<SampledLine> body) {
        if (body.isEmpty()) {
            throw reading.noRows();
        }
        Profile profile = new Profile(body, width);
        if (header == null) {
            return new Layout(null, padded(List.of(), width), profile.extent(), profile.firstUsed(), false, body);
        }
        List<String> names = new ArrayList<>(header.texts().subList(0, header.extent()));
        if (header.size() < width && names.size() == profile.extent() - 1 && profile.couldNameRows(0)) {
            names.add(0, "");
        } else if (header.size() < profile.extent()) {
            return new Layout(header, padded(names, header.size()), names.size(), 0, false, body);
        }
        int fewestCells = Math.max(names.size(), profile.extent());
        names = padded(names, Math.max(width, fewestCells));
        int firstCell = 0;
        while (names.get(firstCell).isEmpty() && !profile.isUsed(firstCell)) {
            firstCell++;
        }
        String corner = names.get(firstCell);
        boolean rowNames = (corner.isEmpty() || corner.equals(PANDAS_ROW_NAMES)) && fewestCells > firstCell + 1;
        return new Layout(header, names, fewestCells, firstCell, rowNames, body);
    }

    private static List<String> padded(List<String> names, int width) {
        List<String> padded = new ArrayList<>(names);
        while (padded.size() < width) {
            padded.add("");
        }
        return padded;
    }
}
