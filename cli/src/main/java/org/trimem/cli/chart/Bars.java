package org.trimem.cli.chart;

import java.awt.Graphics2D;
import java.util.Arrays;
import java.util.List;
import org.knowm.xchart.CategoryChart;
import org.trimem.cli.words.Digits;

/**
 * Shares as groups of bars: a group for each x, with a bar for each series in the legend's order.
 *
 * @param title what stands above it
 * @param across what the groups differ in
 * @param up what the shares are of
 * @param series all with the same x, and with y from 0 to 1
 */
public record Bars(String title, String across, String up, List<Series> series) implements Panel {
    /** A little over 1: with exactly 1, XChart labels only the ends when every share is 0 or 1. */
    private static final double HEADROOM = 1.01;

    @Override
    public void paint(Graphics2D canvas, int width, int height) {
        CategoryChart chart = new CategoryChart(width, height);
        chart.setTitle(title);
        chart.setXAxisTitle(across);
        chart.setYAxisTitle(up);
        Theme.apply(chart.getStyler());
        chart.getStyler()
                .setAvailableSpaceFill(0.8)
                .setPlotGridVerticalLinesVisible(false)
                .setYAxisMin(0.0)
                .setYAxisMax(HEADROOM)
                .setYAxisTickLabelsFormattingFunction(Digits::percent);
        for (Series one : series) {
            chart.addSeries(
                            one.name(),
                            Arrays.stream(one.x()).mapToObj(Digits::of).toList(),
                            Arrays.stream(one.y()).boxed().toList())
                    .setFillColor(one.look().colour());
        }
        chart.paint(canvas, width, height);
    }
}
