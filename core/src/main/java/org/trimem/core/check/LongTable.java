package org.trimem.core.check;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds a table with one value in each row, under two keys that together name a cell of the table that was meant. */
final class LongTable implements Check {
    /** Two keys, a value and a few labels. */
    private static final int MOST_COLUMNS = 10;

    /** This many rows show the layout, unless they all belong to one sample or one variable. */
    private static final int MOST_ROWS = 200_000;

    /** Fewer samples could not be fitted anyway. */
    private static final int FEWEST_SAMPLES = 5;

    /** Unrelated keys would repeat a pair at least this often, so that having no repeat tells something. */
    private static final double TELLING_REPEATS = 10;

    private static final Vocabulary VARIABLE =
            new Vocabulary("variable|var|key|name|item|question|measure|metric|marker|parameter|indicator|test");

    private static final Vocabulary VALUE =
            new Vocabulary("(value|val|count|expression|expr|intensity|abundance|tpm|fpkm|cpm)s?");

    /** A column and the levels of its first rows. */
    private record Coded(String name, boolean isText, Key.Levels levels) {
        static Coded of(Key key, boolean isText) {
            return new Coded(key.name(), isText, key.levels(IntStream.range(0, Math.min(MOST_ROWS, key.rows()))));
        }

        boolean namesVariables() {
            return VARIABLE.has(name) || Vocabulary.FEATURE.has(name);
        }

        long pairsWith(Coded other) {
            long[] pairs = new long[levels.ofRow().length];
            Arrays.setAll(
                    pairs,
                    i -> (long) levels.ofRow()[i] * other.levels.count()
                            + other.levels.ofRow()[i]);
            Arrays.sort(pairs);
            return IntStream.range(0, pairs.length)
                    .filter(i -> i == 0 || pairs[i] != pairs[i - 1])
                    .count();
        }

        boolean isConstantWithin(Coded key) {
            return pairsWith(key) == key.levels.count();
        }
    }

    @Override
    public Optional<String> warning(CheckedTable table) {
        if (table.hasSubjects()
                || table.data().columns().size() > MOST_COLUMNS
                || table.texts().findAny().isEmpty()) {
            return Optional.empty();
        }
        List<Coded> columns = Stream.concat(
                        table.texts().map(text -> Coded.of(Key.of(text), true)),
                        Arrays.stream(table.someMeasurements())
                                .mapToObj(j -> Coded.of(
                                        Key.of(table.name(j), table.raw().column(j)), false)))
                .toList();
        Optional<Coded> response =
                table.response().map(name -> Coded.of(Key.of(name, table.raw().response()), false));
        // Where no name tells the keys apart, the samples usually come first.
        return columns.stream()
                .sorted(Comparator.comparing((Coded samples) -> !Vocabulary.SUBJECT.has(samples.name()))
                        .thenComparing(Coded::namesVariables))
                .flatMap(samples -> columns.stream()
                        .filter(variables -> variables.isText() && areCrossed(samples, variables))
                        // A response that varies within a sample makes the table a designed experiment.
                        .filter(variables -> response.stream().allMatch(y -> y.isConstantWithin(samples)))
                        .flatMap(variables -> value(columns, samples, variables).stream()
                                .map(value -> sentence(samples.name(), variables.name(), value.name()))))
                .findFirst();
    }

    private static boolean areCrossed(Coded samples, Coded variables) {
        double rows = samples.levels().ofRow().length;
        double cells = (double) samples.levels().count() * variables.levels().count();
        return samples.levels().count() >= FEWEST_SAMPLES
                && Math.max(samples.levels().count(), variables.levels().count()) <= rows / 2
                && cells >= rows
                && rows * rows / (2 * cells) >= TELLING_REPEATS
                && samples.pairsWith(variables) == rows;
    }

    /** The one column of numbers that neither key explains, or the one among several whose name says so. */
    private static Optional<Coded> value(List<Coded> columns, Coded samples, Coded variables) {
        List<Coded> free = columns.stream()
                .filter(column ->
                        !column.isText() && !column.isConstantWithin(samples) && !column.isConstantWithin(variables))
                .toList();
        return free.stream()
                .filter(column -> free.size() == 1 || (variables.namesVariables() && VALUE.has(column.name())))
                .findFirst();
    }

    private static String sentence(String samples, String variables, String value) {
        return "The table looks long: it has one \"" + value + "\" for each \"" + samples + "\" and \"" + variables
                + "\", and each was fitted as a sample. For one row for each \"" + samples + "\", pass --wide "
                + String.join(",", samples, variables, value) + ".";
    }
}
