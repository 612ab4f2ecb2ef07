package org.trimem.cli.report;

import j2html.tags.DomContent;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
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

/** The picture of a yes or no, or of successes out of trials: how well the predicted chances hold. */
final class Chances {
    /** Groups of rows for the calibration: each has a tenth of them. */
    private static final int GROUPS = 10;

    private final Sample sample;
    private final Predictions predictions;
    private final Variable response;
    private final ToDoubleFunction<RowResult> share;
    private final ToDoubleFunction<RowResult> size;
    private final List<RowResult> rising;

    Chances(FitResult fit, Sample sample) {
        this.sample = sample;
        predictions = new Predictions(fit);
        response = Objects.requireNonNull(fit.state().units().response());
        Cells cells = sample.cells();
        ToDoubleFunction<RowResult> successes = cells.response();
        share = row -> successes.applyAsDouble(row) / cells.trials(row);
        size = row -> cells.weight(row) * cells.trials(row);
        rising = sample.rising(predictions::of, share);
    }

    /** Whether the response takes only the values 0 and 1 under a family of its own. */
    static boolean isYesOrNo(FitResult fit, Sample sample) {
        return fit.state().family() != null
                && sample.rows().stream()
                        .mapToDouble(sample.cells().response())
                        .allMatch(y -> y == 0 || y == 1 || Double.isNaN(y));
    }

    /** For a yes or no, whose dots would all lie on two lines. */
    DomContent ofYesOrNo() {
        Axis across = new Axis(predictions.adjective() + " chance of " + word(1), Axis.Scale.LINEAR, 0, 1);
        Plot separation = new Plot(
                "Separation",
                across,
                new Axis("share of the class under that chance", Axis.Scale.LINEAR, 0, 1),
                IntStream.of(0, 1)
                        .mapToObj(y -> sample.cumulative(
                                word(y),
                                Look.of(y + 1),
                                rising.stream()
                                        .filter(row -> share.applyAsDouble(row) == y)
                                        .toList(),
                                predictions::of))
                        .toList());
        return draw(
                across,
                separation,
                "The further apart the two classes' curves, the better the chances tell them apart.");
    }

    /** For successes out of trials. */
    DomContent ofSuccesses() {
        Axis across = new Axis(predictions.adjective() + " chance of a success", Axis.Scale.LINEAR, 0, 1);
        List<Series> series = new ArrayList<>(sample.dots(predictions::of, share));
        series.add(diagonal());
        Plot rows = new Plot("Each row", across, new Axis("share of successes", Axis.Scale.LINEAR, 0, 1), series);
        return draw(across, rows, "A row of few trials may lie far off by chance.");
    }

    private DomContent draw(Axis across, Plot beside, String remark) {
        return Blocks.section(
                "Predicted chances",
                Blocks.figure(
                        Picture.of(List.of(calibration(across), beside), 440, 340),
                        "Predicted chances",
                        "Chances that hold lie along the diagonal. " + remark + predictions.caveat()
                                + sample.thinning()));
    }

    private Plot calibration(Axis across) {
        List<List<RowResult>> groups = Sample.bands(rising, predictions::of, GROUPS);
        return new Plot(
                "Calibration",
                across,
                new Axis("observed share", Axis.Scale.LINEAR, 0, 1),
                List.of(
                        new Series(
                                "rows of like chance",
                                Look.of(0),
                                Series.Shape.MARKED_LINE,
                                means(groups, predictions::of),
                                means(groups, share)),
                        diagonal()));
    }

    private double[] means(List<List<RowResult>> groups, ToDoubleFunction<RowResult> value) {
        return groups.stream()
                .mapToDouble(group -> group.stream()
                                .mapToDouble(row -> size.applyAsDouble(row) * value.applyAsDouble(row))
                                .sum()
                        / group.stream().mapToDouble(size).sum())
                .toArray();
    }

    /** As far as the chances reach, so that small ones are not squashed into a corner. */
    private Series diagonal() {
        double[] ends = rising.isEmpty()
                ? new double[0]
                : new double[] {predictions.of(rising.get(0)), predictions.of(rising.get(rising.size() - 1))};
        return new Series("observed = predicted", Look.GUIDE, Series.Shape.LINE, ends, ends);
    }

    private String word(int value) {
        Variable.Dummy words = response.dummy();
        return words == null ? response.column() + " = " + value : value == 1 ? words.level() : words.baseline();
    }
}
