package org.trimem.cli.report;

import static j2html.TagCreator.each;
import static j2html.TagCreator.figcaption;
import static j2html.TagCreator.figure;
import static j2html.TagCreator.span;
import static j2html.TagCreator.table;
import static j2html.TagCreator.tbody;
import static j2html.TagCreator.td;
import static j2html.TagCreator.text;
import static j2html.TagCreator.th;
import static j2html.TagCreator.thead;
import static j2html.TagCreator.tr;

import j2html.tags.DomContent;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.trimem.api.FitResult;
import org.trimem.api.RowResult;
import org.trimem.cli.chart.Look;
import org.trimem.cli.compare.Markers;
import org.trimem.cli.words.Digits;
import org.trimem.io.PlainText;

/** The selected columns against the rows, both grouped by cluster. It is a table, so that names stay text in any script. */
final class HeatMap {
    /** As many as fit on a screen. */
    private static final int MOST_COLUMNS = 30;
    /** The rows of the table that fit across a page, each a few points wide. */
    private static final int STRIPES = 150;
    /** Even a small group gets this many stripes, if it has the rows, to be seen and named. */
    private static final int LEAST_STRIPES = 12;
    /** The style sheet has this many colours on each side of the middle one. */
    private static final int STEPS = 4;
    /** Standard deviations to a colour. */
    private static final double STEP = 0.5;

    private HeatMap() {}

    static DomContent of(FitResult fit, Sample sample) {
        boolean marked = Markers.exist(fit);
        List<List<String>> blocks = shortened(marked ? Markers.byCluster(fit) : List.of(fit.selected()));
        int shown = blocks.stream().mapToInt(List::size).sum();
        List<Sample.Group> groups = sample.groups().stream()
                .filter(group -> !group.rows().isEmpty())
                .map(group -> thinned(group, sample.rows().size(), sample.components()))
                .toList();
        int stripes = groups.stream().mapToInt(group -> group.rows().size()).sum();
        return figure(
                table(
                                thead(tr(th(), each(groups, HeatMap::heading))),
                                each(IntStream.range(0, blocks.size())
                                        .filter(k -> !blocks.get(k).isEmpty())
                                        .mapToObj(k -> tbody(each(
                                                blocks.get(k),
                                                name -> line(
                                                        name,
                                                        marked ? Look.of(k).css() : "transparent",
                                                        sample.standardised(name),
                                                        groups))))))
                        .withClass("heat"),
                figcaption(
                        text((shown < fit.selected().size() ? "The " + shown + " most telling" : "The")
                                + " selected columns, " + (marked ? "grouped by the cluster that they mark, " : "")
                                + "with a stripe for each of " + Digits.count(stripes, "row")
                                + ", by component. Standard deviations from the column's mean: "),
                        each(IntStream.rangeClosed(-STEPS, STEPS)
                                .mapToObj(step -> key(Digits.of(step * STEP), colour(step * STEP)))),
                        text(" "),
                        key("missing", colour(Double.NaN))));
    }

    /** The same number from the start of each block, and at least one: the most important columns would show only the largest cluster. */
    private static List<List<String>> shortened(List<List<String>> blocks) {
        int each = IntStream.rangeClosed(1, MOST_COLUMNS)
                .filter(most -> blocks.stream()
                                .mapToInt(block -> Math.min(most, block.size()))
                                .sum()
                        <= MOST_COLUMNS)
                .max()
                .orElse(1);
        return blocks.stream().map(block -> block.stream().limit(each).toList()).toList();
    }

    private static Sample.Group thinned(Sample.Group group, int total, int components) {
        int size = group.rows().size();
        int count = Math.min(size, Math.max(Math.min(LEAST_STRIPES, STRIPES / components), STRIPES * size / total));
        return new Sample.Group(
                group.name(),
                group.look(),
                IntStream.range(0, count)
                        .mapToObj(i -> group.rows().get(i * size / count))
                        .toList());
    }

    /** A narrow group has room only for its number. */
    private static DomContent heading(Sample.Group group) {
        return each(
                th(group.name().replace("component ", ""))
                        .attr("colspan", group.rows().size())
                        .withTitle(group.name())
                        .withStyle("border-bottom: 4px solid " + group.look().css()),
                th().withClass("gap"));
    }

    private static DomContent line(
            String name, String edge, ToDoubleFunction<RowResult> cells, List<Sample.Group> groups) {
        return tr(
                th(PlainText.of(name))
                        .attr("scope", "row")
                        .withTitle(PlainText.of(name))
                        .withStyle("border-right: 4px solid " + edge),
                each(
                        groups,
                        group -> each(
                                each(group.rows(), row -> td().withClass(colour(cells.applyAsDouble(row)))), td())));
    }

    private static DomContent key(String label, String colour) {
        return span(label).withClasses("key", colour);
    }

    private static String colour(double deviations) {
        return Double.isNaN(deviations)
                ? "missing"
                : "z" + (STEPS + Math.max(-STEPS, Math.min(STEPS, Math.round(deviations / STEP))));
    }
}
