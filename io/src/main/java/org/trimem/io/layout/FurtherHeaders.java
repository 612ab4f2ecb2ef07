package org.trimem.io.layout;

import java.util.HashSet;
import java.util.List;
import java.util.regex.Pattern;
import org.trimem.io.cell.Line;
import org.trimem.io.cell.SampledLine;
import org.trimem.io.message.Phrases;
import org.trimem.io.table.Reading;

/** Finds the lines between a header and the data: units, descriptions, types, or the lower levels of its names. */
final class FurtherHeaders {
    /** How each cell starts in the last of the three header lines of a Qualtrics export. */
    static final String IMPORT_ID = "{\"ImportId\"";

    /** More lines of words than this are data. */
    private static final int MOST = 6;

    /** It takes this many columns, and lines below, to see that whole numbers are out of place. */
    private static final int FEWEST_WITNESSES = 3;

    private static final Pattern LABEL = Pattern.compile(
            "[(\\[]?(units?|descriptions?|labels?|types?|lod|loq|detection limit|m/z|wavelengths?)[)\\]]?:?",
            Pattern.CASE_INSENSITIVE);

    /** Beside numbers, dashes and the like are gaps that nobody has named, and no units. */
    private static final Pattern LETTER = Pattern.compile("\\p{L}");

    private final Line header;
    private final List<SampledLine> body;
    private final Profile profile;
    private final boolean transposed;

    private FurtherHeaders(Line header, List<SampledLine> body, int width, boolean transposed) {
        this.header = header;
        this.body = body;
        this.transposed = transposed;
        profile = new Profile(body.subList(Math.min(MOST, body.size() / 2), body.size()), width);
    }

    /** The body without those lines, which are noted. */
    static List<SampledLine> skip(Line header, List<SampledLine> body, int width, Reading reading) {
        int count = new FurtherHeaders(header, body, width, reading.options().isTransposed()).count();
        if (count > 0) {
            long first = body.get(0).line().number();
            boolean units = count == 1 && body.get(0).numbers() == 0;
            reading.note(
                    units
                            ? "Skipped line " + first + ", which holds no numbers, as a line of units."
                            : "Skipped " + Phrases.counted(count, "line") + " from line " + first
                                    + " on, as a further part of the header.");
        }
        return body.subList(count, body.size());
    }

    private int count() {
        for (int position = 0; position < Math.min(2, body.size()); position++) {
            if (body.get(position).line().text(0).startsWith(IMPORT_ID)) {
                return position + 1;
            }
        }
        int count = 0;
        while (count < body.size() - 1 && count <= MOST && isHeader(count)) {
            count++;
        }
        return count > MOST ? 0 : count;
    }

    private boolean isHeader(int position) {
        SampledLine line = body.get(position);
        // The upper levels may have been taken for a title.
        if (namesTheIndex(line)
                && (position > 0 || (header.number() > 1 && profile.couldNameRows(0) && !profile.isText(0)))) {
            return true;
        }
        if (transposed) {
            // Each line is a column, so a line of words is a column of text. Only a line without a name is none.
            return lacksItsName(position) && (holdsWords(line) || holdsLevels(position));
        }
        return holdsWords(line) || holdsLevels(position) || isLabelled(position);
    }

    /** Words where the data have numbers. One word alone is a typo, unless it is all there is or has brackets. */
    private boolean holdsWords(SampledLine line) {
        long words = profile.textsOf(line);
        long numbers = profile.numbersOf(line);
        if (words == 1 && numbers == 0) {
            return line.line().texts().stream().allMatch(FurtherHeaders::isBracketedOrEmpty);
        }
        return words >= 2
                && (numbers == 0
                        || (words >= 2 * numbers
                                && line.line().texts().stream().skip(1).anyMatch(LETTER.asPredicate())));
    }

    private static boolean isBracketedOrEmpty(String cell) {
        return cell.isEmpty() || "([".indexOf(cell.charAt(0)) >= 0;
    }

    /** Under several levels of names, pandas gives the index's name a line of its own. */
    static boolean namesTheIndex(SampledLine line) {
        return line.isText(0) && line.line().filled() == 1 && line.size() > 2;
    }

    /** Whole numbers, such as replicates or days, that tell repeated names apart above data that are fractions. */
    private boolean holdsLevels(int position) {
        SampledLine line = body.get(position);
        List<SampledLine> below = body.subList(position + 1, body.size());
        boolean namesRepeat = 4 * new HashSet<>(header.texts()).size() <= 3 * header.size();
        return (namesRepeat || lacksItsName(position))
                && line.numbers() >= FEWEST_WITNESSES
                && !line.hasFraction()
                && below.size() >= FEWEST_WITNESSES
                && below.stream().skip(1).allMatch(other -> other.hasFraction() || other.numbers() == 0)
                && below.stream().anyMatch(SampledLine::hasFraction);
    }

    private boolean lacksItsName(int position) {
        int first = profile.firstUsed();
        return body.get(position).line().isEmpty(first) && profile.couldNameRows(first);
    }

    /** A line that says what it is, as "Units" or "LOD" does. */
    private boolean isLabelled(int position) {
        int first = profile.firstUsed();
        return LABEL.matcher(body.get(position).line().text(first)).matches()
                && body.size() > MOST
                && profile.couldNameRows(first);
    }
}
