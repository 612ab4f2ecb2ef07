package org.trimem.io.sparse;

import java.util.List;
import org.trimem.io.cell.Holes;
import org.trimem.io.cell.Line;
import org.trimem.io.cell.PlainNumber;
import org.trimem.io.cell.TypedNumber;
import org.trimem.io.message.Origin;
import org.trimem.io.message.Phrases;

/** Parses the numbers of a sparse file, and names the line of one that is wrong. */
final class Entries {
    private static final Holes HOLES = new Holes(List.of());

    private Entries() {}

    /** A cell's value, which may be a hole or infinite. */
    static double value(String text, Line line, Origin origin) {
        double value = PlainNumber.parse(text, '.');
        if (!Double.isNaN(value) || (!text.isEmpty() && HOLES.includes(text))) {
            return value;
        }
        return TypedNumber.parse(text, '.')
                .filter(number -> number.ornaments().isEmpty())
                .orElseThrow(() ->
                        origin.atLine(line.number()).refuse(Phrases.quoted(text) + " is not a number. Correct it."))
                .value();
    }

    /** Whether the value is a whole number from {@code least} to {@code most}. */
    static boolean isIndex(double value, long least, double most) {
        return value >= least && value <= most && value == Math.rint(value);
    }
}
