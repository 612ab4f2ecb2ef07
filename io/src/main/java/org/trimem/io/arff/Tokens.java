package org.trimem.io.arff;

import org.trimem.api.InputException;
import org.trimem.io.cell.Line;
import org.trimem.io.message.Origin;

/** Cuts one line of an ARFF file into words, quoted strings and braces. Commas and white space part them. */
final class Tokens {
    private final String line;
    private final Origin place;
    private int position;
    private boolean quoted;

    Tokens(Line line, Origin origin) {
        this.line = line.text(0);
        place = origin.atLine(line.number());
    }

    /** Whether anything but a comment is left. */
    boolean hasNext() {
        while (position < line.length() && isSeparator(line.charAt(position))) {
            position++;
        }
        return position < line.length() && line.charAt(position) != '%';
    }

    /** Passes that brace, if it comes next. */
    boolean skip(char brace) {
        boolean found = hasNext() && line.charAt(position) == brace;
        position += found ? 1 : 0;
        return found;
    }

    /** The next word or string. */
    String next() {
        if (!hasNext() || isBrace(line.charAt(position))) {
            throw refuse("the line has too few values, or a brace in the wrong place.");
        }
        char first = line.charAt(position);
        quoted = first == '\'' || first == '"';
        return quoted ? string(first) : word();
    }

    /** The next value, which is empty if it is the bare question mark of a hole. */
    String value() {
        String text = next();
        return !quoted && text.equals("?") ? "" : text;
    }

    /** The refusal of this line. */
    InputException refuse(String problem) {
        return place.refuse(problem + " Correct it.");
    }

    private String word() {
        int start = position;
        while (position < line.length()
                && !isSeparator(line.charAt(position))
                && !isBrace(line.charAt(position))
                && line.charAt(position) != '%') {
            position++;
        }
        return line.substring(start, position);
    }

    private String string(char quote) {
        StringBuilder text = new StringBuilder();
        for (position++; position < line.length(); position++) {
            char c = line.charAt(position);
            if (c == quote) {
                position++;
                return text.toString();
            }
            if (c == '\\' && position + 1 < line.length()) {
                char escaped = line.charAt(++position);
                int control = "nrt".indexOf(escaped);
                c = control < 0 ? escaped : "\n\r\t".charAt(control);
            }
            text.append(c);
        }
        throw refuse("a quote is not closed.");
    }

    private static boolean isSeparator(char c) {
        return c == ',' || c <= ' ';
    }

    private static boolean isBrace(char c) {
        return c == '{' || c == '}';
    }
}
