package org.trimem.cli.text;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.trimem.cli.study.Factor;
import org.trimem.cli.study.Levels;
import org.trimem.cli.study.Repeats;
import org.trimem.cli.words.Digits;

/** A study at a glance: a line for each point of its grid, with the factors that vary and the medians of its runs. */
public final class StudySummary {
    private StudySummary() {}

    /** The summary, with a line end after each line. */
    public static String of(Map<Levels, Repeats> results) {
        List<Factor> varying = Levels.varying(results.keySet());
        List<Factor> shown = varying.isEmpty() ? List.of(Factor.MODEL) : varying;
        Grid grid = new Grid();
        grid.add(Stream.concat(
                        shown.stream().map(Factor::column),
                        Stream.of("error", "precision", "recall", "seconds", "failed"))
                .toList());
        results.forEach((point, repeats) -> grid.add(Stream.concat(
                        shown.stream().map(factor -> point.has(factor) ? point.get(factor) : "."),
                        Stream.of(
                                Digits.of(repeats.error()),
                                Digits.of(repeats.median("precision"), 2),
                                Digits.of(repeats.median("recall"), 2),
                                Digits.of(repeats.median("seconds"), 2),
                                repeats.failures() + " of " + repeats.rows().size()))
                .toList()));
        return grid + "These are medians. A failed run counts as the largest error.\n";
    }
}
