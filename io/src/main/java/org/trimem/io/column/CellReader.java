package org.trimem.io.column;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import org.trimem.io.cell.Holes;
import org.trimem.io.cell.Line;
import org.trimem.io.cell.TypedNumber;
import org.trimem.io.cell.TypedNumber.Ornament;
import org.trimem.io.message.Phrases;
import org.trimem.io.table.Reading;

/** Gives each cell of a file its meaning, once the decimal mark is known. */
final class CellReader {
    private final char mark;
    private final Holes holes;
    private final Reading reading;
    private final Set<Ornament> noted = EnumSet.noneOf(Ornament.class);

    CellReader(char mark, Holes holes, Reading reading) {
        this.mark = mark;
        this.holes = holes;
        this.reading = reading;
    }

    char otherMark() {
        return mark == '.' ? ',' : '.';
    }

    /** The cell's value. Any cell without one is NaN, and is added to its column's tally as that row. */
    double read(Line line, int cell, Tally tally, int row) {
        double value = line.plainNumber(cell, mark);
        if (Double.isNaN(value)) {
            return readTyped(line.text(cell), line.number(), tally, row);
        }
        return holes.includes(value) ? hole(tally) : value;
    }

    /** The cell's text, which is empty for a hole. */
    String text(Line line, int cell) {
        String text = line.text(cell);
        return holes.includes(text) || holes.includes(line.plainNumber(cell, mark)) ? "" : text;
    }

    private double readTyped(String text, long line, Tally tally, int row) {
        if (holes.includes(text)) {
            return hole(tally);
        }
        Optional<TypedNumber> parsed = TypedNumber.parse(text, mark);
        if (parsed.isEmpty()) {
            tally.addText(
                    row,
                    new Tally.Stray(
                            line, text, TypedNumber.parse(text, otherMark()).isPresent()));
            return Double.NaN;
        }
        TypedNumber number = parsed.get();
        if (holes.includes(number.value())) {
            return hole(tally);
        }
        for (Ornament ornament : number.ornaments()) {
            if (noted.add(ornament)) {
                reading.note("Read cells such as " + Phrases.quoted(text) + " (line " + line + ") "
                        + ornament.treatment() + ".");
            }
        }
        return number.value();
    }

    private static double hole(Tally tally) {
        tally.addHole();
        return Double.NaN;
    }
}
