package org.trimem.cli.report;

import j2html.tags.DomContent;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.trimem.api.FitResult;
import org.trimem.api.RowResult;
import org.trimem.api.Variable;
import org.trimem.cli.chart.Axis;
import org.trimem.cli.chart.Look;
import org.trimem.cli.chart.Picture;
import org.trimem.cli.chart.Plot;
import org.trimem.cli.chart.Series;
import org.trimem.cli.page.Blocks;
import org.trimem.cli.words.Digits;

/** The picture of a yes-or-no response, whose dots would all lie on two lines: how well the fitted chances hold. */
final class Classes {
    /** Groups of rows for the calibration: each has a tenth of them. */
    private static final int GROUPS = 10;

    private Classes() {}

    /** Whether the response takes only the values 0 and 1 under a family of its own. */
    static boolean suit(FitResult fit, Sample sample) {
        return fit.state().family() != null
                && sample.rows().stream()
                        .mapToDouble(sample.cells().response())
                        .allMatch(y -> y == 0 || y == 1 || Double.isNaN(y));
    }

    static DomContent section(FitResult fit, Sample sample) {
        Variable response = Objects.requireNonNull(fit.state().units().response());
        ToDoubleFunction<RowResult> observed = sample.cells().response();
        ToDoubleFunction<RowResult> chance = row -> row.predicted().orElseThrow();
        List<RowResult> rising = sample.rows().stream()
                .filter(row -> !Double.isNaN(observed.applyAsDouble(row)))
                .sorted(Comparator.comparingDouble(chance))
                .toList();
        int count = Math.min(GROUPS, rising.size());
        List<List<RowResult>> groups = IntStream.range(0, count)
                .mapToObj(g -> rising.subList(g * rising.size() / count, (g + 1) * rising.size() / count))
                .toList();
        Function<ToDoubleFunction<RowResult>, double[]> means = value -> groups.stream()
                .mapToDouble(
                        group -> group.stream().mapToDouble(value).average().orElseThrow())
                .toArray();
        Axis across = new Axis("fitted chance of " + response.name(), Axis.Scale.LINEAR, 0, 1);
        Plot calibration = new Plot(
                "Calibration",
                across,
                new Axis("observed share", Axis.Scale.LINEAR, 0, 1),
                List.of(
                        new Series(
                                "a tenth of the rows",
                                Look.of(0),
                                Series.Shape.MARKED_LINE,
                                means.apply(chance),
                                means.apply(observed)),
                        new Series(
                                "observed = fitted", Look.GUIDE, Series.Shape.LINE, new double[] {0, 1}, new double[] {
                                    0, 1
                                })));
        Plot separation = new Plot(
                "Separation",
                across,
                new Axis("share of the class under that chance", Axis.Scale.LINEAR, 0, 1),
                IntStream.of(0, 1)
                        .mapToObj(y -> cumulative(
                                word(response, y),
                                y + 1,
                                rising.stream()
                                        .filter(row -> observed.applyAsDouble(row) == y)
                                        .mapToDouble(chance)
                                        .toArray()))
                        .toList());
        long right = rising.stream()
                .filter(row -> (chance.applyAsDouble(row) > 0.5) == (observed.applyAsDouble(row) == 1))
                .count();
        return Blocks.section(
                "Fitted chances",
                Blocks.figure(
                        Picture.of(List.of(calibration, separation), 440, 340),
                        "Fitted chances",
                        "The likelier class is the observed one in " + Digits.percent(right / (double) rising.size())
                                + " of the rows shown. The fit has seen these rows, so expect less of new ones."
                                + sample.caveats()));
    }

    private static Series cumulative(String name, int look, double[] rising) {
        return new Series(
                name,
                Look.of(look),
                Series.Shape.LINE,
                rising,
                IntStream.rangeClosed(1, rising.length)
                        .mapToDouble(rank -> rank / (double) rising.length)
                        .toArray());
    }

    private static String word(Variable response, int value) {
        Variable.Dummy words = response.dummy();
        return words == null ? response.column() + " = " + value : value == 1 ? words.level() : words.baseline();
    }
}
