package org.trimem.cli.report;

import static j2html.TagCreator.each;

import j2html.tags.DomContent;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.trimem.api.Column;
import org.trimem.api.FitResult;
import org.trimem.api.RowResult;
import org.trimem.cli.chart.Axis;
import org.trimem.cli.chart.Look;
import org.trimem.cli.chart.Picture;
import org.trimem.cli.chart.Plot;
import org.trimem.cli.chart.Series;
import org.trimem.cli.compare.Markers;
import org.trimem.cli.page.Blocks;
import org.trimem.cli.words.Digits;

/** The pictures of a fit with no response: its rows in a plane, and a heat map of its columns. */
final class Clusters {
    /** The columns beyond these add little to a picture, and its cost is their square. */
    private static final int MOST_PROJECTED = 100;

    /** As many as have a look of their own. */
    private static final int MOST_LABELS = 40;

    private Clusters() {}

    /** Where the rows are drawn, and a sentence on that. */
    private record Plane(
            Axis across, Axis up, ToDoubleFunction<RowResult> x, ToDoubleFunction<RowResult> y, String caption) {
        DomContent draw(List<Series> dots, String description, String text) {
            return Blocks.figure(Picture.of(List.of(new Plot("", across, up, dots)), 720, 420), description, text);
        }
    }

    static DomContent section(FitResult fit, Sample sample, Optional<Column.Text> labels) {
        List<String> selected = fit.selected();
        if (selected.isEmpty()) {
            return Blocks.paragraph("No column was selected, so there are no clusters to draw.");
        }
        Plane plane = selected.size() > 2 ? projected(selected, sample) : direct(selected, sample);
        return Blocks.section(
                "Clusters",
                plane.draw(
                        sample.dots(plane.x(), plane.y()), "The rows by cluster", plane.caption() + sample.caveats()),
                each(labels.stream().map(known -> byLabel(plane, known, sample))),
                Markers.exist(fit) ? markers(fit) : each(),
                HeatMap.of(fit, sample));
    }

    private static DomContent byLabel(Plane plane, Column.Text labels, Sample sample) {
        Map<String, List<RowResult>> rows = sample.rows().stream()
                .collect(Collectors.groupingBy(
                        row -> labels.cells().get(row.row() - 1), TreeMap::new, Collectors.toList()));
        rows.remove("");
        List<Series> dots = new ArrayList<>();
        rows.forEach((label, own) -> dots.add(new Series(
                label,
                Look.of(dots.size()),
                Series.Shape.DOTS,
                own.stream().mapToDouble(plane.x()).toArray(),
                own.stream().mapToDouble(plane.y()).toArray())));
        return dots.size() > MOST_LABELS
                ? each()
                : plane.draw(
                        dots,
                        "The rows by " + labels.name(),
                        "The same rows by " + labels.name()
                                + ", which the fit did not see. The colours are not those of the clusters.");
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

    private static Plane direct(List<String> selected, Sample sample) {
        ToDoubleFunction<RowResult> x = sample.cells().of(selected.get(0));
        boolean alone = selected.size() == 1;
        ToDoubleFunction<RowResult> y = alone ? RowResult::row : sample.cells().of(selected.get(1));
        Axis up = alone
                ? Axis.of("row", Axis.Scale.WHOLE)
                : sample.axis(sample.cells().title(selected.get(1)), y);
        return new Plane(
                sample.axis(sample.cells().title(selected.get(0)), x),
                up,
                x,
                y,
                "Each row at its " + String.join(" and ", selected) + ".");
    }

    private static Plane projected(List<String> selected, Sample sample) {
        List<ToDoubleFunction<RowResult>> columns = selected.stream()
                .limit(MOST_PROJECTED)
                .map(sample::standardised)
                .toList();
        Projection projection = new Projection(columns, sample.kept());
        IntFunction<Axis> axis = c -> sample.axis(
                "direction " + (c + 1) + " (" + Math.round(100 * projection.share(c)) + "% of the variance)",
                projection.scores(c));
        return new Plane(
                axis.apply(0),
                axis.apply(1),
                projection.scores(0),
                projection.scores(1),
                "Each row along the first two principal directions of the " + columns.size()
                        + (columns.size() < selected.size() ? " most important" : "")
                        + " selected columns, standardised. Clusters that overlap here may be apart in other directions.");
    }
}
