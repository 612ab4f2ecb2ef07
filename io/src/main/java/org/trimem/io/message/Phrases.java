package org.trimem.io.message;

import java.util.List;

/** The pieces that messages are made of. */
public final class Phrases {
    /** Enough of a cell to recognise it by, and little enough for one line. */
    private static final int QUOTED_LENGTH = 60;

    /** More items than this bury the point. */
    private static final int LISTED = 5;

    private Phrases() {}

    /** The items between commas, cut short if there are many. */
    public static String listed(List<String> items) {
        return String.join(", ", items.subList(0, Math.min(LISTED, items.size())))
                + (items.size() > LISTED ? " and " + (items.size() - LISTED) + " more" : "");
    }

    /** The names in quotes, cut short if there are many. */
    public static String quoted(List<String> names) {
        return listed(names.stream().map(Phrases::quoted).toList());
    }

    /** A user's text in quotes, shortened and safe to print. */
    public static String quoted(String text) {
        String shown = text.codePointCount(0, text.length()) > QUOTED_LENGTH
                ? text.substring(0, text.offsetByCodePoints(0, QUOTED_LENGTH)) + "..."
                : text;
        return '"' + ControlCharacters.escape(shown) + '"';
    }

    /** A name as it would be typed after an option: in quotes, unless it is one plain word. */
    public static String argument(String name) {
        return name.matches("[\\p{L}\\p{N}_.-]{1," + QUOTED_LENGTH + "}") ? name : quoted(name);
    }

    /** A count with its noun, whose plural ends in s: "1 line", "2 lines". */
    public static String counted(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }
}
