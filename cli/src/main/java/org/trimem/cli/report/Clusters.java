package org.trimem.cli.report;

import j2html.tags.DomContent;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import org.trimem.api.FitResult;
import org.trimem.api.RowResult;
import org.trimem.cli.chart.Axis;
import org.trimem.cli.chart.Picture;
import org.trimem.cli.chart.Plot;
import org.trimem.cli.page.Blocks;

/** The pictures of a fit with no response: its rows in a plane, and a heat map of its columns. */
final class Clusters {
    /** The columns beyond these add little to a picture, and its cost is their square. */
    private static final int MOST_PROJECTED = 100;

    private Clusters() {}

    static DomContent section(FitResult fit, Sample sample) {
        List<String> selected = fit.selected();
        if (selected.isEmpty()) {
            return Blocks.paragraph("No column was selected, so there are no clusters to draw.");
        }
        return Blocks.section(
                "Clusters",
                selected.size() > 2 ? projected(selected, sample) : direct(selected, sample),
                HeatMap.of(selected, sample));
    }

    private static DomContent direct(List<String> selected, Sample sample) {
        ToDoubleFunction<RowResult> x = sample.cells(selected.get(0));
        boolean alone = selected.size() == 1;
        ToDoubleFunction<RowResult> y = alone ? RowResult::row : sample.cells(selected.get(1));
        Axis up = alone ? Axis.of("row", Axis.Scale.WHOLE) : sample.axis(selected.get(1), y);
        return draw(
                new Plot("", sample.axis(selected.get(0), x), up, sample.dots(x, y)),
                "Each row at its " + String.join(" and ", selected) + "." + sample.caveats());
    }

    private static DomContent projected(List<String> selected, Sample sample) {
        List<ToDoubleFunction<RowResult>> columns = selected.stream()
                .limit(MOST_PROJECTED)
                .map(sample::standardised)
                .toList();
        Projection projection = new Projection(columns, sample.kept());
        IntFunction<Axis> axis = c -> sample.axis(
                "direction " + (c + 1) + " (" + Math.round(100 * projection.share(c)) + "% of the variance)",
                projection.scores(c));
        return draw(
                new Plot("", axis.apply(0), axis.apply(1), sample.dots(projection.scores(0), projection.scores(1))),
                "Each row along the first two principal directions of the " + columns.size()
                        + (columns.size() < selected.size() ? " most important" : "")
                        + " selected columns, standardised. Clusters that overlap here may be apart in other directions."
                        + sample.caveats());
    }

    private static DomContent draw(Plot plot, String caption) {
        return Blocks.figure(Picture.of(List.of(plot), 720, 420), "The rows by cluster", caption);
    }
}
