package org.trimem.cli.report;

import j2html.tags.DomContent;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trimem.api.FitResult;
import org.trimem.api.RowResult;
import org.trimem.cli.chart.Axis;
import org.trimem.cli.chart.Look;
import org.trimem.cli.chart.Picture;
import org.trimem.cli.chart.Plot;
import org.trimem.cli.page.Blocks;
import org.trimem.cli.words.Digits;
import org.trimem.cli.words.EstimateWords;

/** The picture of a response of several classes: how sure the fit is of each, and which it takes for which. */
final class Confusion {
    /** Enough to keep every digit of a count of rows, and to drop the noise of summed weights. */
    private static final int DIGITS = 9;

    private Confusion() {}

    static DomContent section(FitResult fit, List<RowResult> rows, Sample sample) {
        List<String> classes = EstimateWords.classes(fit);
        return Blocks.section(
                "Predicted classes",
                ownChances(new Predictions(fit), classes, sample),
                Blocks.paragraph(
                        "Rows by their observed class, down, and their likeliest class, across. The fit has seen these"
                                + " rows, so the table shows which classes it confuses, and not how often it will be right."),
                table(classes, rows, sample.cells()));
    }

    private static DomContent ownChances(Predictions predictions, List<String> classes, Sample sample) {
        ToDoubleFunction<RowResult> observed = sample.cells().response();
        ToDoubleFunction<RowResult> chance = predictions.areHeldOut()
                ? predictions::of
                : row -> row.probabilities().get((int) observed.applyAsDouble(row));
        List<RowResult> rising = sample.rising(chance, observed);
        Plot plot = new Plot(
                "",
                new Axis(predictions.adjective() + " chance of the row's own class", Axis.Scale.LINEAR, 0, 1),
                new Axis("share of the class under that chance", Axis.Scale.LINEAR, 0, 1),
                IntStream.range(0, classes.size())
                        .mapToObj(c -> sample.cumulative(
                                classes.get(c),
                                Look.of(c),
                                rising.stream()
                                        .filter(row -> observed.applyAsDouble(row) == c)
                                        .toList(),
                                chance))
                        .toList());
        return Blocks.figure(
                Picture.of(List.of(plot), 720, 340),
                "The chance of each row's own class",
                "A class that is well predicted keeps low, and rises only at the right." + predictions.caveat()
                        + sample.thinning());
    }

    private static DomContent table(List<String> classes, List<RowResult> rows, Cells cells) {
        double[][] counts = new double[classes.size()][classes.size()];
        ToDoubleFunction<RowResult> response = cells.response();
        for (RowResult row : rows) {
            double observed = response.applyAsDouble(row);
            if (!Double.isNaN(observed)) {
                counts[(int) observed][row.component() - 1] += cells.weight(row);
            }
        }
        return Blocks.counts(
                Stream.concat(Stream.of(""), classes.stream()).toList(),
                IntStream.range(0, classes.size())
                        .mapToObj(c -> Stream.concat(
                                        Stream.of(classes.get(c)),
                                        Arrays.stream(counts[c])
                                                .mapToObj(count -> count == 0 ? "." : Digits.of(count, DIGITS)))
                                .toList())
                        .toList());
    }
}
