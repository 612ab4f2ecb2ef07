package org.trimem.io.expression;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.trimem.io.cell.Line;
import org.trimem.io.cell.Lines;
import org.trimem.io.message.Origin;

/**
 * A text that may be an expression matrix.
 *
 * @param head its first characters
 * @param tabbed all its lines, cut at tabs
 * @param origin its file
 */
record Top(String head, Lines.Source tabbed, Origin origin) {
    /** A header follows a comment or two at most. */
    private static final int TOP_LINES = 5;

    /** The number of the first line that starts so, if it is near the top. */
    Optional<Integer> find(Pattern header) {
        List<String> lines = head.lines().limit(TOP_LINES).toList();
        return IntStream.rangeClosed(1, lines.size())
                .boxed()
                .filter(number -> header.matcher(lines.get(number - 1)).lookingAt())
                .findFirst();
    }

    /** A line's cells from that one on, without their quotes. */
    static List<String> cells(Line line, int from) {
        return line.texts().stream().skip(from).map(Top::unquoted).toList();
    }

    static String unquoted(String cell) {
        boolean quoted = cell.length() > 1 && cell.startsWith("\"") && cell.endsWith("\"");
        return quoted ? cell.substring(1, cell.length() - 1) : cell;
    }
}
