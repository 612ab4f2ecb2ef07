package org.trimem.io.arff;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.trimem.io.cell.PlainNumber;
import org.trimem.io.cell.TypedNumber;
import org.trimem.io.message.Phrases;

/**
 * A column, as an ARFF file declares it.
 *
 * @param name its name
 * @param numeric whether it holds numbers, and not strings, dates or levels
 * @param levels a nominal attribute's levels, each of which maps to itself; empty for any other
 */
record Attribute(String name, boolean numeric, Map<String, String> levels) {
    /** The attribute that the rest of the line declares. */
    static Attribute of(Tokens line) {
        String name = line.next();
        Map<String, String> levels = new LinkedHashMap<>();
        if (line.skip('{')) {
            while (!line.skip('}')) {
                levels.computeIfAbsent(line.next(), level -> level);
            }
            return new Attribute(name, false, levels);
        }
        String type = line.next();
        return switch (type.toLowerCase(Locale.ROOT)) {
            case "numeric", "real", "integer" -> new Attribute(name, true, levels);
            case "string", "date" -> new Attribute(name, false, levels);
            default ->
                throw line.refuse("the type " + Phrases.quoted(type) + " is not numeric, nominal, string or date.");
        };
    }

    /** What a sparse line means by leaving out an attribute of text: its first level. */
    String omitted() {
        return levels.isEmpty() ? "" : levels.keySet().iterator().next();
    }

    /** The value of a cell of numbers. */
    double number(String cell, Tokens line) {
        double value = PlainNumber.parse(cell, '.');
        if (!Double.isNaN(value) || cell.isEmpty() || cell.equalsIgnoreCase("nan")) {
            return value;
        }
        return TypedNumber.parse(cell, '.')
                .orElseThrow(
                        () -> line.refuse(Phrases.quoted(cell) + " in " + Phrases.quoted(name) + " is not a number."))
                .value();
    }

    /** The text of any other cell. */
    String text(String cell, Tokens line) {
        String known = levels.isEmpty() || cell.isEmpty() ? cell : levels.get(cell);
        if (known == null) {
            throw line.refuse(Phrases.quoted(cell) + " is not among the levels of " + Phrases.quoted(name) + ".");
        }
        return known;
    }
}
