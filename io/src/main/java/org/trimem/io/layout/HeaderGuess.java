package org.trimem.io.layout;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.trimem.io.cell.Line;
import org.trimem.io.cell.SampledLine;

/** Finds where a table starts below its titles, and whether it starts with names. */
final class HeaderGuess {
    /** Whole numbers in order are years or an index, if there are this many and the data are fractions. */
    private static final int FEWEST_WHOLE_LABELS = 3;
    /** Any numbers in order are labels, such as wavelengths, if there are this many: chance gives 1 line in 20,000. */
    private static final int FEWEST_LABELS = 8;

    private final List<SampledLine> lines;
    private final int width;
    private final Profile profile;

    HeaderGuess(List<SampledLine> lines, int width) {
        this.lines = lines;
        this.width = width;
        this.profile = new Profile(lines, width);
    }

    /** The position of the table's first line: the best line of names above the data, or else the data. */
    int start() {
        // Qualtrics puts the questions' wording under the names, and its own ids under that.
        if (lines.size() > 2 && lines.get(2).line().text(0).startsWith(FurtherHeaders.IMPORT_ID)) {
            return 0;
        }
        int best = -1;
        int position = 0;
        for (; position < lines.size() && !isData(lines.get(position)); position++) {
            if (holdsNames(lines.get(position)) && (best < 0 || displaces(position, best))) {
                best = position;
            }
        }
        if (best >= 0) {
            return best;
        }
        int first = 0;
        while (first < Math.min(position, lines.size() - 1) && isTitle(lines.get(first))) {
            first++;
        }
        return first;
    }

    /** Whether the line at that position names the columns. */
    boolean isHeader(int position) {
        SampledLine line = lines.get(position);
        if (profile.numericColumns() == 0) {
            return line.texts() > 0;
        }
        return holdsNames(line) || holdsLabels(line, lines.subList(position + 1, lines.size()));
    }

    private boolean isData(SampledLine line) {
        return line.size() >= profile.extent() && 2 * profile.numbersOf(line) > profile.numericColumns();
    }

    private boolean isTitle(SampledLine line) {
        return line.texts() > 0 && (line.size() < width - 1 || isSparse(line));
    }

    private boolean isSparse(SampledLine line) {
        int corner = hasEmptyCorner(line) ? 1 : 0;
        return 2 * (line.line().filled() + corner) <= profile.usedColumns();
    }

    private boolean holdsNames(SampledLine line) {
        if (line.size() == width) {
            return profile.textsOf(line) > profile.numbersOf(line) && !isSparse(line);
        }
        // A header of the wrong length must be refused, not passed over as a title.
        return line.texts() > line.numbers() && (line.texts() > 1 || line.size() == width - 1);
    }

    /** A line that fits the data beats one that does not; then more names win; then a line after a gap. */
    private boolean displaces(int position, int best) {
        SampledLine line = lines.get(position);
        SampledLine rival = lines.get(best);
        if (fit(line) != fit(rival)) {
            return fit(line) > fit(rival);
        }
        int lead = distinctNames(line) - distinctNames(rival);
        boolean afterGap = line.line().number() - rival.line().number() > position - best;
        return lead > 0 || (lead == 0 && afterGap && !holdsUnitsInBrackets(line));
    }

    private static boolean holdsUnitsInBrackets(SampledLine line) {
        return line.line().texts().stream().allMatch(cell -> cell.isEmpty() || "([".indexOf(cell.charAt(0)) >= 0);
    }

    private int fit(SampledLine line) {
        if (line.size() >= profile.extent() && line.line().extent() <= width) {
            return 2;
        }
        return line.size() == width - 1 ? 1 : 0;
    }

    private int distinctNames(SampledLine line) {
        Set<String> names = new HashSet<>(line.line().texts());
        names.remove("");
        return names.size() + (hasEmptyCorner(line) ? 1 : 0);
    }

    private boolean hasEmptyCorner(SampledLine sampled) {
        Line line = sampled.line();
        return line.isEmpty(profile.firstUsed()) && line.filled() == profile.usedColumns() - 1;
    }

    /** Whether the line's numbers are themselves names. */
    private boolean holdsLabels(SampledLine line, List<SampledLine> below) {
        if (below.isEmpty()) {
            return false;
        }
        double[] labels = numbers(line);
        Profile rest = new Profile(below, width);
        int corner = profile.firstUsed();
        if (hasEmptyCorner(line) || line.size() == width - 1) {
            return rest.couldNameRows(corner) && (rest.isText(corner) || (isWhole(labels) && isInOrder(labels)));
        }
        if (labels.length < 2 || !isInOrder(labels)) {
            return false;
        }
        boolean named = profile.textsOf(line) > 0;
        boolean index = labels[0] == 0 && labels[1] == 1;
        if (isWhole(labels) && (named || index || labels.length >= FEWEST_WHOLE_LABELS)) {
            if (named || below.stream().noneMatch(other -> isWhole(numbers(other)))) {
                return true;
            }
        }
        return labels.length >= FEWEST_LABELS && below.stream().noneMatch(other -> isInOrder(numbers(other)));
    }

    private static double[] numbers(SampledLine line) {
        return IntStream.range(0, line.size())
                .filter(line::isNumber)
                .mapToDouble(line::value)
                .toArray();
    }

    static boolean isWhole(double[] values) {
        return Arrays.stream(values).allMatch(value -> value % 1 == 0);
    }

    static boolean isInOrder(double[] values) {
        return IntStream.range(1, values.length).allMatch(i -> values[i] > values[i - 1])
                || IntStream.range(1, values.length).allMatch(i -> values[i] < values[i - 1]);
    }
}
