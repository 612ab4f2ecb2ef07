package org.trimem.core.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;

/** Collects the sentences that tell a user what was guessed or left out. */
public final class Notes {
    /** More names than this bury the point. */
    private static final int LISTED = 5;

    private final List<String> sentences = new ArrayList<>();

    private final List<String> warnings = new ArrayList<>();

    /** Begins with no note. */
    public Notes() {}

    /** The names in quotes, cut short if there are many. */
    public static String list(Collection<String> names) {
        return names.stream().limit(LISTED).map(name -> '"' + name + '"').collect(Collectors.joining(", "))
                + (names.size() > LISTED ? " and " + (names.size() - LISTED) + " more" : "");
    }

    /** A count with its noun, such as "1 row" or "3 rows". */
    public static String count(int count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    /** A number to six digits, with no trailing zeros. */
    public static String number(double value) {
        return Double.isFinite(value)
                ? new BigDecimal(value, new MathContext(6)).stripTrailingZeros().toPlainString()
                : Double.toString(value);
    }

    /** Adds a sentence. */
    public void add(String sentence) {
        sentences.add(sentence);
    }

    /** Notes that those columns, if there are any, were left out for that reason. */
    public void leftOut(List<String> columns, String reason) {
        if (!columns.isEmpty()) {
            add("Left out " + count(columns.size(), "column") + " " + reason + ": " + list(columns) + ".");
        }
    }

    /** Adds a reason to distrust the fit. */
    public void warn(String sentence) {
        warnings.add(sentence);
    }

    /** The warnings so far. */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** The notes so far. */
    public List<String> sentences() {
        return List.copyOf(sentences);
    }
}
