package org.trimem.cli.report;

import j2html.tags.DomContent;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.trimem.api.FitResult;
import org.trimem.api.RowResult;
import org.trimem.cli.chart.Axis;
import org.trimem.cli.chart.Look;
import org.trimem.cli.chart.Picture;
import org.trimem.cli.chart.Plot;
import org.trimem.cli.chart.Series;
import org.trimem.cli.page.Blocks;
import org.trimem.cli.words.Digits;

/** The picture of times that may be censored: Kaplan–Meier curves by predicted risk. */
final class Survival {
    /** High, middle and low risk. More groups would leave each curve few events. */
    private static final int GROUPS = 3;

    private Survival() {}

    static DomContent section(FitResult fit, Sample sample) {
        Predictions predictions = new Predictions(fit);
        Cells cells = sample.cells();
        ToDoubleFunction<RowResult> time = cells.response();
        ToDoubleFunction<RowResult> event = cells.event();
        List<RowResult> rising =
                sample.rising(predictions::of, row -> time.applyAsDouble(row) + event.applyAsDouble(row));
        List<List<RowResult>> groups = Sample.bands(rising, predictions::of, GROUPS);
        List<Series> curves = IntStream.range(0, groups.size())
                .mapToObj(g -> KaplanMeier.of(groups.get(g).stream()
                                .map(row -> new KaplanMeier.Time(
                                        time.applyAsDouble(row), event.applyAsDouble(row) == 1, cells.weight(row)))
                                .toList())
                        .series(name(g, groups, predictions), Look.of(g)))
                .toList();
        Plot plot = new Plot(
                "",
                sample.axis(fit.response().orElseThrow(), time),
                new Axis("share with no event yet", Axis.Scale.LINEAR, 0, 1),
                curves);
        return Blocks.section(
                "Survival by predicted risk",
                Blocks.figure(
                        Picture.of(List.of(plot), 720, 420),
                        "Kaplan–Meier curves",
                        "Kaplan–Meier curves of the rows, grouped by their " + predictions.adjective()
                                + " median time. The further apart they lie, the better the fit tells risks apart."
                                + predictions.caveat() + sample.thinning()));
    }

    private static String name(int group, List<List<RowResult>> groups, Predictions predictions) {
        if (groups.size() == 1) {
            return "all rows";
        }
        String risk = group == 0 ? "high" : group == groups.size() - 1 ? "low" : "middle";
        return risk + " risk (median "
                + Digits.range(
                        groups.get(group).stream().mapToDouble(predictions::of).summaryStatistics()) + ")";
    }
}
