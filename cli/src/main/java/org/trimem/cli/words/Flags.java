package org.trimem.cli.words;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Spells the settings that the library's errors name in backquotes as the command line's flags. */
public final class Flags {
    /** A user's text stands in double quotes, and is passed over. */
    private static final Pattern SETTING = Pattern.compile("\"[^\"]*\"|(?<![^\\s(])`([a-z]+(?:-[a-z]+)*)`");

    /** The size of a simulated table goes by the paper's letters. */
    private static final Map<String, String> RENAMED = Map.of("rows", "n", "columns", "d");

    private Flags() {}

    /** The message with {@code `trim`} as {@code --trim}, and so on. */
    public static String spell(String message) {
        return SETTING.matcher(message)
                .replaceAll(found -> found.group(1) == null
                        ? Matcher.quoteReplacement(found.group())
                        : "--" + RENAMED.getOrDefault(found.group(1), found.group(1)));
    }
}
