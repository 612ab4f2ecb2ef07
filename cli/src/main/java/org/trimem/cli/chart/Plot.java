package org.trimem.cli.chart;

import java.awt.Graphics2D;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.markers.SeriesMarkers;

/**
 * Dots and lines on two axes.
 *
 * @param title what stands above it; empty for nothing
 * @param across the horizontal axis
 * @param up the vertical axis, which alone may be logarithmic
 * @param series drawn in this order
 */
public record Plot(String title, Axis across, Axis up, List<Series> series) implements Panel {
    /** With more dots than this, smaller ones hide less. */
    private static final int CROWD = 500;
    /** Up to this many points can each have a label on the horizontal axis. */
    private static final int MOST_LABELLED = 8;

    private static final int TRACE_MARKERS = 4;
    private static final double UNEVEN_MARGIN = Math.PI / 200;

    @Override
    public void paint(Graphics2D canvas, int width, int height) {
        List<Series> shown = series.stream()
                .map(this::placed)
                .filter(placed -> Arrays.stream(placed.y()).anyMatch(Double::isFinite))
                .toList();
        if (shown.isEmpty()) {
            canvas.drawString(Theme.title(title), 16, height / 2 - 18);
            canvas.drawString("There is no value to show.", 16, height / 2);
            return;
        }
        XYChart chart = new XYChart(width, height);
        chart.setTitle(Theme.title(title));
        chart.setXAxisTitle(Theme.title(across.title()));
        chart.setYAxisTitle(Theme.title(up.title()));
        style(chart.getStyler(), shown);
        for (int s = 0; s < shown.size(); s++) {
            Series one = shown.get(s);
            add(chart, "series " + s, one);
            if (one.shape() == Series.Shape.TRACE) {
                add(chart, "markers " + s, one.thinned(TRACE_MARKERS, (s + 0.5) / shown.size()));
            }
        }
        chart.paint(canvas, width, height);
    }

    /** A point with no place across is dropped; one with no place up leaves a gap in its line. */
    private Series placed(Series given) {
        int[] kept = IntStream.range(0, given.x().length)
                .filter(i -> !Double.isNaN(across.place(given.x()[i])))
                .toArray();
        return new Series(
                given.name(),
                given.look(),
                given.shape(),
                Arrays.stream(kept).mapToDouble(i -> across.place(given.x()[i])).toArray(),
                Arrays.stream(kept).mapToDouble(i -> up.place(given.y()[i])).toArray());
    }

    private void style(XYStyler styler, List<Series> shown) {
        Theme.apply(styler);
        styler.setXAxisTickLabelsFormattingFunction(across::label);
        styler.setYAxisTickLabelsFormattingFunction(up::label);
        DoubleSummaryStatistics span = range(shown, Series::x);
        if (shown.stream().anyMatch(one -> one.x().length > MOST_LABELLED) && span.getMax() > span.getMin()) {
            // XChart labels evenly spaced points themselves, however crowded. An uneven margin makes it pick round
            // numbers.
            styler.setXAxisMin(span.getMin() - (span.getMax() - span.getMin()) * UNEVEN_MARGIN);
        }
        DoubleSummaryStatistics range = range(shown, Series::y);
        if (shown.stream()
                        .filter(one -> one.shape() == Series.Shape.DOTS)
                        .mapToInt(one -> one.x().length)
                        .sum()
                > CROWD) {
            styler.setMarkerSize(Theme.MARKER_SIZE - 2);
        }
        if (up.scale() == Axis.Scale.LOG) {
            // Only powers of ten get a label, so the axis runs from one to another.
            double lowest = Math.floor(Math.log10(range.getMin()));
            double highest = Math.max(lowest + 1, Math.ceil(Math.log10(range.getMax())));
            styler.setYAxisLogarithmic(true).setYAxisMin(Math.pow(10, lowest)).setYAxisMax(Math.pow(10, highest));
        } else if (up.least() == 0) {
            styler.setYAxisMin(0.0);
        }
    }

    private static DoubleSummaryStatistics range(List<Series> shown, Function<Series, double[]> values) {
        return shown.stream()
                .map(values)
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isFinite)
                .summaryStatistics();
    }

    private static void add(XYChart chart, String key, Series series) {
        Look look = series.look();
        XYSeries added = chart.addSeries(key, series.x(), series.y());
        added.setXYSeriesRenderStyle(
                series.shape().joined() ? XYSeries.XYSeriesRenderStyle.Line : XYSeries.XYSeriesRenderStyle.Scatter);
        added.setMarker(
                series.shape().marked() && series.shape() != Series.Shape.TRACE ? look.marker() : SeriesMarkers.NONE);
        added.setMarkerColor(series.shape().joined() ? look.colour() : look.translucent());
        added.setLineColor(look.colour());
        added.setLineStyle(series.stroke());
    }
}
