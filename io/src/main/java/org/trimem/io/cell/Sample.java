package org.trimem.io.cell;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.trimem.api.InputException;
import org.trimem.io.message.Origin;

/**
 * The top of a file, from which its form is guessed.
 *
 * @param lines its first lines, but for blank ones and comments
 * @param lastComment the comment just above the first of them
 * @param damage what cut the sample short, if it could not be parsed
 */
public record Sample(
        List<SampledLine> lines,
        @Nullable Line lastComment,
        @Nullable InputException damage) {
    /** Far more than any preamble, so that the table's own lines are the majority. */
    private static final int MOST_LINES = 200;
    /** However wide the file is: a title, a header, and enough rows to outvote them. */
    private static final int FEWEST_LINES = 8;
    /** Bounds the work on a wide file, even if it is cut at the wrong separator and so has few cells. */
    private static final int MOST_CHARACTERS = 200_000;

    /** Reads the top of the source. */
    public static Sample of(Lines.Source source, Holes holes, Origin origin) throws IOException {
        List<SampledLine> lines = new ArrayList<>();
        Line lastComment = null;
        long characters = 0;
        Padding padding = new Padding(origin);
        try (Lines pass = source.open()) {
            for (Line line = pass.next(); line != null; line = pass.next()) {
                if (line.isBlank()) {
                    padding.count(line);
                    continue;
                }
                SampledLine sampled = new SampledLine(line.copy(), holes);
                if (!sampled.isComment()) {
                    lines.add(sampled);
                    characters += line.length() + line.size();
                } else {
                    padding.count(line);
                    lastComment = lines.isEmpty() ? sampled.line() : lastComment;
                }
                if (lines.size() == MOST_LINES || (lines.size() >= FEWEST_LINES && characters > MOST_CHARACTERS)) {
                    break;
                }
            }
            return new Sample(lines, lastComment, null);
        } catch (InputException damage) {
            return new Sample(lines, lastComment, damage);
        }
    }

    /** This sample, unless damage cut it short, which is then thrown. */
    public Sample intact() {
        if (damage != null) {
            throw damage;
        }
        return this;
    }

    /** The commonest number of cells in a line. Lines with numbers count double, and later lines win ties. */
    public int width() {
        Map<Integer, Integer> votes = new HashMap<>();
        int width = 0;
        for (SampledLine line : lines) {
            int count = votes.getOrDefault(line.size(), 0) + (line.numbers() > 0 ? 2 : 1);
            votes.put(line.size(), count);
            if (count >= votes.getOrDefault(width, 0)) {
                width = line.size();
            }
        }
        return width;
    }
}
