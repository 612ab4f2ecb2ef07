package org.trimem.cli.study;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.trimem.api.InputException;
import org.trimem.core.Study;

/**
 * One point of a study's grid.
 *
 * @param values each factor's level, as the CSV writes it; a factor that is absent is left open or does not apply
 */
public record Levels(Map<Factor, String> values) {
    /** Every factor left open. */
    public static final Levels NONE = new Levels(Map.of());

    /** Copies the levels that are not empty. */
    public Levels {
        values = values.entrySet().stream()
                .filter(entry -> !entry.getValue().isEmpty())
                .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    /** The point of a run, whose table and method each name a part of it. */
    public static Levels of(Study.Run<Levels, Levels> run) {
        Map<Factor, String> both = new EnumMap<>(Factor.class);
        both.putAll(run.table().values);
        both.putAll(run.method().values);
        return new Levels(both);
    }

    /** Every combination of these levels, with the last factor varying fastest. A factor with none is left open. */
    public static List<Levels> cross(Map<Factor, List<?>> choices) {
        List<Levels> grid = List.of(NONE);
        for (Factor factor : Factor.values()) {
            List<?> levels = choices.getOrDefault(factor, List.of());
            if (!levels.isEmpty()) {
                grid = grid.stream()
                        .flatMap(point -> point.over(factor, levels).stream())
                        .toList();
            }
        }
        return grid;
    }

    /** The factors that differ among these points, in the CSV's order. Being left open is no difference. */
    public static List<Factor> varying(Collection<Levels> points) {
        return Arrays.stream(Factor.values())
                .filter(factor -> countLevels(points, factor) > 1)
                .toList();
    }

    static long countLevels(Collection<Levels> points, Factor factor) {
        return points.stream()
                .filter(point -> point.has(factor))
                .map(point -> point.get(factor))
                .distinct()
                .count();
    }

    /** This point with that level. Equal numbers get equal text, however they were typed. */
    public Levels with(Factor factor, Object level) {
        Map<Factor, String> changed = new EnumMap<>(Factor.class);
        changed.putAll(values);
        changed.put(factor, text(level));
        return new Levels(changed);
    }

    /** This point at each of those levels. */
    public List<Levels> over(Factor factor, List<?> levels) {
        return levels.stream().map(level -> with(factor, level)).toList();
    }

    /** This point with only the factors that pass the test. */
    public Levels only(Predicate<Factor> test) {
        return new Levels(values.entrySet().stream()
                .filter(entry -> test.test(entry.getKey()))
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)));
    }

    /** The part that decides the table. */
    public Levels table() {
        return only(Factor.ofTable()::contains);
    }

    /** The part that decides the fit. */
    public Levels method() {
        return only(factor -> !Factor.ofTable().contains(factor));
    }

    /** Whether the factor has a level. */
    public boolean has(Factor factor) {
        return values.containsKey(factor);
    }

    /** A factor's level; empty if it has none. */
    public String get(Factor factor) {
        return values.getOrDefault(factor, "");
    }

    /** The level of a numeric factor that has one. */
    public double number(Factor factor) {
        return Double.parseDouble(required(factor));
    }

    int whole(Factor factor) {
        return Integer.parseInt(required(factor));
    }

    private String required(Factor factor) {
        if (!has(factor)) {
            throw new InputException("--" + factor.column() + " has no value. Give a number, or leave the option out.");
        }
        return get(factor);
    }

    private static String text(Object level) {
        if (level instanceof Double number && Double.isFinite(number)) {
            return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
        }
        return level instanceof Enum<?> word ? word.name().toLowerCase(Locale.ROOT) : level.toString();
    }
}
