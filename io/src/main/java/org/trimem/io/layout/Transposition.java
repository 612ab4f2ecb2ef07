package org.trimem.io.layout;

import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.trimem.io.cell.Line;
import org.trimem.io.cell.Lines;
import org.trimem.io.cell.SampledLine;
import org.trimem.io.cell.TypedNumber;
import org.trimem.io.message.Phrases;
import org.trimem.io.table.ColumnNames;
import org.trimem.io.table.Reading;

/**
 * The roles of a line's cells, in a file that has one sample in each column.
 *
 * @param named whether the first cell of a line is its name
 * @param samples the cells that belong to samples
 * @param leftOut the header's names of all other cells
 */
public record Transposition(boolean named, int[] samples, List<String> leftOut) {
    /** Annotation lies among this many columns at either end of a line. */
    private static final int MARGIN = 16;

    /** Settles the roles, and notes what is left out. */
    public static Transposition of(Lines.Source source, Layout layout, Reading reading) throws IOException {
        Annotation annotation = new Annotation(layout);
        Integer stated = reading.options().annotations();
        boolean named = stated != null || isNamed(layout, annotation, reading);
        int from = layout.firstCell() + (named ? 1 : 0);
        int to = layout.fewestCells();
        BitSet samples = new BitSet();
        samples.set(Math.min(from, to), to);
        if (IntStream.range(from, to).anyMatch(cell -> !annotation.isText(cell))) {
            IntStream.range(from, to).filter(annotation::isText).forEach(samples::clear);
            if (stated == null) {
                samples.clear(from, pastEmpty(source, layout, firstSample(annotation, from, to)));
                samples.clear(pastSamples(annotation, samples.nextSetBit(0), to), to);
            } else {
                samples.clear(from, from + stated);
            }
        }
        for (String name : reading.options().unwanted()) {
            int cell = ColumnNames.find(name, layout.names());
            if (cell >= 0) {
                samples.clear(cell);
            }
        }
        List<String> leftOut = IntStream.range(0, to)
                .filter(cell -> !samples.get(cell))
                .mapToObj(layout.names()::get)
                .toList();
        List<String> others = leftOut.subList(Math.min(from, leftOut.size()), leftOut.size());
        if (!others.isEmpty()) {
            reading.note(Annotation.leftOut(others));
        }
        return new Transposition(named, samples.stream().toArray(), leftOut);
    }

    private static boolean isNamed(Layout layout, Annotation annotation, Reading reading) {
        int first = layout.firstCell();
        if (layout.rowNames() || layout.body().stream().anyMatch(line -> line.isText(first))) {
            return true;
        }
        if (layout.header() == null || layout.fewestCells() < first + 2) {
            return false;
        }
        boolean wholeBesideFractions =
                new Profile(layout.body(), layout.body().get(0).size()).couldNameRows(first)
                        && layout.body().stream().anyMatch(SampledLine::hasFraction);
        boolean named = wholeBesideFractions
                || annotation.isNamed(first)
                || annotation.isUnlike(first, layout.fewestCells() - 1);
        if (named) {
            reading.note(
                    "Took the numbers under " + Phrases.quoted(layout.names().get(first)) + " for names.");
        }
        return named;
    }

    /** The cell after the annotation that starts a line. Numbers that lie before some of it are part of it. */
    private static int firstSample(Annotation annotation, int from, int to) {
        int middle = (from + to) / 2;
        // Text between all the samples, such as a call beside each value, says nothing of where they start.
        boolean interleaved = IntStream.range(middle, to - 1)
                .anyMatch(cell -> annotation.isText(cell) && !annotation.isText(cell + 1));
        int first = from;
        for (int cell = from; cell < Math.min(from + MARGIN, to - 1); cell++) {
            boolean sure = annotation.isNamed(cell) || annotation.isText(cell);
            if (cell == first
                    ? sure || annotation.isUnlike(cell, Math.max(middle, cell + 1))
                    : sure && cell < middle && !interleaved) {
                first = cell + 1;
            }
        }
        return first;
    }

    /** The cell after the last sample, which annotation or statistics such as "Mean" and "SD" may follow. */
    private static int pastSamples(Annotation annotation, int firstSample, int to) {
        int past = to;
        for (int cell = to - 1; cell > Math.max(firstSample, to - MARGIN); cell--) {
            if (annotation.isNamed(cell) || annotation.isText(cell)) {
                past = cell;
            } else if (!annotation.mayBeStatistic(cell)) {
                break;
            }
        }
        return past;
    }

    /** The first cell from that one on in which any line has a value. Only the whole file can show that none has. */
    private static int pastEmpty(Lines.Source source, Layout layout, int from) throws IOException {
        Annotation annotation = new Annotation(layout);
        int past = from;
        while (past < layout.fewestCells() - 1 && annotation.isEmpty(past)) {
            past++;
        }
        if (past == from) {
            return from;
        }
        try (Lines lines =
                source.filter(line -> line.number() >= layout.firstLine()).open()) {
            for (Line line = lines.next(); line != null && past > from; line = lines.next()) {
                for (int cell = past - 1; cell >= from; cell--) {
                    past = Double.isNaN(line.plainNumber(cell, '.'))
                                    && TypedNumber.parse(line.text(cell), ',').isEmpty()
                            ? past
                            : cell;
                }
            }
        }
        return past;
    }
}
