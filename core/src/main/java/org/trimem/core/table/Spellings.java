package org.trimem.core.table;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.trimem.api.Column;

/** Makes one level of those that differ only in case, such as "treated", "Treated" and "TREATED". */
final class Spellings {
    /** A column with more spellings than this holds no category. */
    private static final int MOST = 200;

    /** Case is the whole point of a genotype such as "Aa" or "AaBb". */
    private static final Pattern GENOTYPE = Pattern.compile("(?:(\\p{L})/?\\1 ?){1,20}", Pattern.CASE_INSENSITIVE);

    /** It also tells milli from mega, and one allele from another. Of single letters, only sexes and answers are safe. */
    private static final Pattern SYMBOL =
            Pattern.compile(".*\\d ?[mM]\\p{L}{0,2}(/.*)?|[mM][MVWgL]|(?![MmFfYyNnTt])\\p{L}");

    private static final Pattern SLIPS = Pattern.compile("(?<= ) |(?<=\\p{L})\\.$");

    private Spellings() {}

    /**
     * A column with each level in its commonest spelling.
     *
     * @param text the column
     * @param changed whether any cell was spelled otherwise
     * @param note what to tell the user, should the column be used; empty if no levels differ only in case
     */
    record Merged(Column.Text text, boolean changed, Optional<String> note) {}

    /** Merges a column's spellings, unless their case may mean something. */
    static Merged merge(Column.Text text) {
        List<List<String>> levels = levels(text);
        List<List<String>> varied =
                levels.stream().filter(spellings -> spellings.size() > 1).toList();
        if (varied.isEmpty()) {
            return new Merged(text, false, Optional.empty());
        }
        String examples = Notes.list(varied.stream().flatMap(List::stream).toList());
        if (varied.stream().flatMap(List::stream).anyMatch(Spellings::dependsOnCase)) {
            return new Merged(
                    text,
                    false,
                    Optional.of("Column \"" + text.name()
                            + "\" has levels that differ only in case, and they were kept apart: " + examples + "."));
        }
        String note = "In column \"" + text.name()
                + "\", spellings that differ only in case or typing count as one level: " + examples + ".";
        return new Merged(
                as(text, levels.stream().map(spellings -> spellings.get(0)).toList()), true, Optional.of(note));
    }

    /** The column with each cell that is one of those levels, in any case, spelled as that level is. */
    static Column.Text as(Column.Text text, Collection<String> levels) {
        Map<String, String> known = new TreeMap<>();
        levels.forEach(level -> known.put(key(level), level));
        return new Column.Text(
                text.name(),
                text.cells().stream()
                        .map(cell -> known.getOrDefault(key(cell), cell))
                        .toList(),
                text.fault());
    }

    /** The spellings of each level, the commonest first; none if there are too many. */
    private static List<List<String>> levels(Column.Text text) {
        Map<String, Integer> counts = new TreeMap<>();
        for (String cell : text.cells()) {
            counts.merge(cell, 1, Integer::sum);
            if (counts.size() > MOST) {
                return List.of();
            }
        }
        Map<String, List<String>> levels = new TreeMap<>();
        counts.entrySet().stream()
                .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
                .forEach(entry -> levels.computeIfAbsent(key(entry.getKey()), unseen -> new ArrayList<>())
                        .add(entry.getKey()));
        return List.copyOf(levels.values());
    }

    /** What all spellings of a level share. Full-width letters, doubled spaces and a last full stop are slips of typing too. */
    private static String key(String cell) {
        String plain = Normalizer.normalize(cell, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
        return SLIPS.matcher(plain).replaceAll("");
    }

    private static boolean dependsOnCase(String level) {
        return GENOTYPE.matcher(level).matches() || SYMBOL.matcher(level).matches();
    }
}
