package org.trimem.cli.report;

import static j2html.TagCreator.each;

import j2html.tags.DomContent;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.trimem.api.FitResult;
import org.trimem.api.RowResult;
import org.trimem.cli.chart.Axis;
import org.trimem.cli.chart.Picture;
import org.trimem.cli.chart.Plot;
import org.trimem.cli.compare.Markers;
import org.trimem.cli.page.Blocks;
import org.trimem.cli.words.Digits;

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
                Markers.suit(fit) ? each(HeatMap.of(inTurn(fit), sample), markers(fit)) : HeatMap.of(selected, sample));
    }

    private static DomContent markers(FitResult fit) {
        return each(
                Blocks.paragraph("Each cluster's share of the rows kept, and the columns in which it stands out:"),
                Blocks.facts(IntStream.range(0, fit.components().size())
                        .mapToObj(k -> List.of(
                                "component " + (k + 1),
                                Digits.tenths(100 * fit.components().get(k).weight()) + "%",
                                Markers.inWords(fit, k)))
                        .toList()));
    }

    /** The best marker of each cluster, then the second best of each, and so on: the most important would show only the largest. */
    private static List<String> inTurn(FitResult fit) {
        List<List<String>> markers = IntStream.range(0, fit.components().size())
                .mapToObj(k -> Markers.of(fit, k))
                .toList();
        Set<String> columns = new LinkedHashSet<>();
        while (columns.size() < fit.selected().size()) {
            markers.forEach(own -> own.stream()
                    .filter(name -> !columns.contains(name))
                    .findFirst()
                    .ifPresent(columns::add));
        }
        return List.copyOf(columns);
    }

    private static DomContent direct(List<String> selected, Sample sample) {
        ToDoubleFunction<RowResult> x = sample.cells().of(selected.get(0));
        boolean alone = selected.size() == 1;
        ToDoubleFunction<RowResult> y = alone ? RowResult::row : sample.cells().of(selected.get(1));
        Axis up = alone
                ? Axis.of("row", Axis.Scale.WHOLE)
                : sample.axis(sample.cells().title(selected.get(1)), y);
        return draw(
                new Plot("", sample.axis(sample.cells().title(selected.get(0)), x), up, sample.dots(x, y)),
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
