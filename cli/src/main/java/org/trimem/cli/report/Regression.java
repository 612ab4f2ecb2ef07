package org.trimem.cli.report;

import static j2html.TagCreator.each;

import j2html.tags.DomContent;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.trimem.api.FitResult;
import org.trimem.api.RowResult;
import org.trimem.cli.chart.Look;
import org.trimem.cli.chart.Picture;
import org.trimem.cli.chart.Plot;
import org.trimem.cli.chart.Series;
import org.trimem.cli.page.Blocks;

/** The picture of a response that is a number: its lines or its predictions, and then its residuals. */
final class Regression {
    private Regression() {}

    static DomContent section(FitResult fit, Sample sample) {
        if (sample.rows().get(0).predicted().isEmpty()) {
            return Blocks.paragraph("This model does not predict, so there are no fitted values to draw.");
        }
        if (Chances.isYesOrNo(fit, sample)) {
            return new Chances(fit, sample).ofYesOrNo();
        }
        String response = fit.response().orElseThrow();
        if (fit.selected().isEmpty()) {
            return Histogram.section(response, sample);
        }
        Predictions predictions = new Predictions(fit);
        boolean oneColumn = fit.selected().size() == 1;
        DomContent lines = oneColumn ? lines(fit.selected().get(0), response, sample) : each();
        if (predictions.areHeldOut()) {
            return each(
                    lines,
                    observedAgainstHeldOut(response, predictions, sample),
                    residuals(response, predictions::of, predictions, sample));
        }
        return each(
                oneColumn ? lines : observedAgainstFitted(response, predictions, sample),
                residuals(response, row -> fitted(row, row.component()), predictions, sample));
    }

    private static DomContent residuals(
            String response, ToDoubleFunction<RowResult> x, Predictions predictions, Sample sample) {
        ToDoubleFunction<RowResult> observed = sample.cells().response();
        ToDoubleFunction<RowResult> residual = row -> observed.applyAsDouble(row) - x.applyAsDouble(row);
        List<Series> series = new ArrayList<>(sample.dots(x, residual));
        series.add(new Series("", Look.GUIDE, Series.Shape.LINE, ends(x, sample), new double[2]));
        return draw(
                "Residuals",
                List.of(new Plot(
                        "",
                        sample.axis((predictions.areHeldOut() ? "held-out prediction of " : "fitted ") + response, x),
                        sample.axis("observed less predicted", residual),
                        series)),
                "A curve means that the relation bends, and a funnel that the noise grows with the prediction."
                        + predictions.caveat() + sample.caveats());
    }

    private static DomContent observedAgainstHeldOut(String response, Predictions predictions, Sample sample) {
        ToDoubleFunction<RowResult> observed = sample.cells().response();
        double[] ends = ends(predictions::of, sample);
        List<Series> series = new ArrayList<>(sample.dots(predictions::of, observed));
        series.add(new Series("observed = predicted", Look.GUIDE, Series.Shape.LINE, ends, ends));
        return draw(
                "Observed against held-out predictions",
                List.of(new Plot(
                        "",
                        sample.axis("held-out prediction of " + response, predictions::of),
                        sample.axis(response, observed),
                        series)),
                "Each row's " + response + " against its prediction"
                        + (sample.components() == 1 ? "." : ", which is the mean over the components.")
                        + predictions.caveat() + sample.caveats());
    }

    private static double[] ends(ToDoubleFunction<RowResult> value, Sample sample) {
        DoubleSummaryStatistics range = sample.kept().stream()
                .mapToDouble(value)
                .filter(Double::isFinite)
                .summaryStatistics();
        return new double[] {range.getMin(), range.getMax()};
    }

    private static DomContent lines(String column, String response, Sample sample) {
        ToDoubleFunction<RowResult> x = sample.cells().of(column);
        List<RowResult> rising = sample.kept().stream()
                .filter(row -> Double.isFinite(x.applyAsDouble(row)))
                .sorted(Comparator.comparingDouble(x))
                .toList();
        List<Series> series = new ArrayList<>(sample.dots(x, sample.cells().response()));
        for (int k = 1; k <= sample.components(); k++) {
            int component = k;
            series.add(new Series(
                    "",
                    Look.of(k - 1),
                    Series.Shape.LINE,
                    rising.stream().mapToDouble(x).toArray(),
                    rising.stream().mapToDouble(row -> fitted(row, component)).toArray()));
        }
        return draw(
                "Fitted lines",
                List.of(new Plot(
                        "",
                        sample.axis(column, x),
                        sample.axis(response, sample.cells().response()),
                        series)),
                response + " against " + column + ", with each component's line as it was fitted to these rows."
                        + sample.caveats());
    }

    private static DomContent observedAgainstFitted(String response, Predictions predictions, Sample sample) {
        ToDoubleFunction<RowResult> x = row -> fitted(row, row.component());
        double[] ends = ends(x, sample);
        List<Plot> panels = new ArrayList<>();
        // All components lie along the same diagonal, where one would hide another.
        for (int k = 1; k <= sample.components(); k++) {
            int component = k;
            List<Series> series =
                    new ArrayList<>(sample.dots(x, sample.cells().response(), row -> row.component() == component));
            series.add(new Series("observed = fitted", Look.GUIDE, Series.Shape.LINE, ends, ends));
            panels.add(new Plot(
                    sample.components() == 1 ? "" : "component " + k,
                    sample.axis("fitted " + response, x),
                    sample.axis(response, sample.cells().response()),
                    series));
        }
        return draw(
                "Observed against fitted",
                panels,
                "Each row's " + response + " against "
                        + (sample.components() == 1
                                ? "the fitted value."
                                : "the value that its component gives it. The response chose that component, so new rows will lie further off.")
                        + predictions.caveat()
                        + sample.caveats());
    }

    private static double fitted(RowResult row, int component) {
        return row.predictedByComponent().isEmpty()
                ? row.predicted().orElse(Double.NaN)
                : row.predictedByComponent().get(component - 1);
    }

    private static DomContent draw(String heading, List<Plot> panels, String caption) {
        Picture picture = panels.size() == 1 ? Picture.of(panels, 720, 420) : Picture.of(panels, 440, 340);
        return Blocks.section(heading, Blocks.figure(picture, heading, caption));
    }
}
