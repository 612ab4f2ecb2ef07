package org.trimem.cli.report;

import j2html.tags.DomContent;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.trimem.api.RowResult;
import org.trimem.cli.chart.Axis;
import org.trimem.cli.chart.Look;
import org.trimem.cli.chart.Picture;
import org.trimem.cli.chart.Plot;
import org.trimem.cli.chart.Series;
import org.trimem.cli.page.Blocks;

/** The picture of a response that no column explains: its distribution in each component. */
final class Histogram {
    /** Enough to show two or three modes in a few hundred rows. */
    private static final int BINS = 25;

    private Histogram() {}

    static DomContent section(String response, Sample sample) {
        ToDoubleFunction<RowResult> value = sample.cells().response();
        List<RowResult> rows = sample.kept().stream()
                .filter(row -> Double.isFinite(value.applyAsDouble(row)))
                .toList();
        DoubleSummaryStatistics range = rows.stream().mapToDouble(value).summaryStatistics();
        double span = range.getMax() - range.getMin();
        // Bins of whole numbers must each hold as many of them, or they would show a comb.
        boolean whole = span == 0 || rows.stream().mapToDouble(value).allMatch(y -> y == Math.rint(y));
        double width = whole ? Math.ceil((span + 1) / BINS) : span / BINS;
        double from = range.getMin() - width / 2;
        int bins = (int) ((range.getMax() - from) / width) + 1;
        double[][] heights = new double[sample.components()][bins];
        for (RowResult row : rows) {
            for (int k = 0; k < heights.length; k++) {
                heights[k][(int) ((value.applyAsDouble(row) - from) / width)] +=
                        sample.cells().weight(row) * row.probabilities().get(k);
            }
        }
        List<Series> outlines = IntStream.range(0, heights.length)
                .mapToObj(k -> outline(heights.length == 1 ? "" : "component " + (k + 1), k, from, width, heights[k]))
                .toList();
        Plot plot = new Plot("", Axis.of(response, Axis.Scale.LINEAR), Axis.fromZero("rows"), outlines);
        return Blocks.section(
                "The response",
                Blocks.figure(
                        Picture.of(List.of(plot), 720, 340),
                        "A histogram of the response",
                        "The fit uses no column. This is " + response + " in the rows kept"
                                + (heights.length == 1
                                        ? "."
                                        : ", with each row shared among the components by its probabilities.")
                                + sample.thinning()));
    }

    private static Series outline(String name, int component, double from, double width, double[] heights) {
        return new Series(
                name,
                Look.of(component),
                Series.Shape.LINE,
                IntStream.range(0, 2 * heights.length)
                        .map(corner -> (corner + 1) / 2)
                        .mapToDouble(edge -> from + width * edge)
                        .toArray(),
                IntStream.range(0, 2 * heights.length)
                        .mapToDouble(corner -> heights[corner / 2])
                        .toArray());
    }
}
