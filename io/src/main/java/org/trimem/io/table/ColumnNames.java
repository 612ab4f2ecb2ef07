package org.trimem.io.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.trimem.api.InputException;
import org.trimem.io.message.ControlCharacters;
import org.trimem.io.message.Phrases;

/** Gives each column a name of its own, and finds a column by the name that a user types. */
public final class ColumnNames {
    private static final Pattern STAND_IN = Pattern.compile("x\\d{1,8}");

    private ColumnNames() {}

    /** The name of a column that has none, from its position counted from 0. */
    public static String standIn(int position) {
        return "x" + (position + 1);
    }

    /** Whether the name is one that {@link #standIn} gives. */
    public static boolean isStandIn(String name) {
        return STAND_IN.matcher(name).matches();
    }

    /** The name as it would be typed: on one line, and with its accents composed. */
    public static String tidy(String name) {
        boolean wrapped = name.indexOf('\n') >= 0 || name.indexOf('\r') >= 0;
        return Accents.composed(wrapped ? name.replaceAll("\\s+", " ") : name);
    }

    /** The names, with {@code _2}, {@code _3} and so on after each repeat. A name that occurs once never changes. */
    public static List<String> distinct(List<String> names, Reading reading) {
        Set<String> taken = new HashSet<>(names);
        if (taken.size() == names.size()) {
            return names;
        }
        int repeats = names.size() - taken.size();
        Map<String, Integer> suffixes = new HashMap<>();
        List<String> distinct = new ArrayList<>();
        String example = "";
        for (String name : names) {
            String unique = name;
            if (suffixes.putIfAbsent(name, 1) != null) {
                do {
                    unique = name + "_" + suffixes.merge(name, 1, Integer::sum);
                } while (!taken.add(unique));
                example = example.isEmpty() ? unique : example;
            }
            distinct.add(unique);
        }
        reading.note("Renamed " + Phrases.counted(repeats, "column") + " whose name was taken, the first to "
                + Phrases.quoted(example) + ".");
        return distinct;
    }

    /** The position of the name, matched exactly or else in any case if only one then matches; -1 if there is none. */
    public static int find(String name, List<String> names) {
        int exact = names.indexOf(name);
        if (exact >= 0) {
            return exact;
        }
        int[] matches = IntStream.range(0, names.size())
                .filter(j -> names.get(j).equalsIgnoreCase(name.strip()))
                .toArray();
        return matches.length == 1 ? matches[0] : -1;
    }

    /** The refusal of a name that {@link #find} does not find. */
    public static InputException unknown(String name, List<String> names) {
        List<String> shown = names.stream()
                .filter(known -> !known.isEmpty())
                .map(ControlCharacters::escape)
                .toList();
        return InputException.unknown("column", ControlCharacters.escape(name), shown);
    }
}
