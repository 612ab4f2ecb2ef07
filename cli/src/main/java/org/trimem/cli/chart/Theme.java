package org.trimem.cli.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.util.Locale;
import org.knowm.xchart.style.AxesChartStyler;
import org.trimem.io.PlainText;

/** What all charts have in common. */
final class Theme {
    static final Font TEXT = new Font(Font.SANS_SERIF, Font.PLAIN, 12);
    static final Color INK = new Color(0x222222);
    static final int MARKER_SIZE = 7;

    /** The characters that fit along a panel. */
    private static final int LONGEST_TITLE = 56;

    private Theme() {}

    static void apply(AxesChartStyler styler) {
        styler.setLocale(Locale.ROOT)
                .setLegendVisible(false)
                .setChartBackgroundColor(Color.WHITE)
                .setChartFontColor(INK)
                .setChartTitleFont(TEXT.deriveFont(Font.BOLD))
                .setChartPadding(8)
                .setPlotBorderColor(Color.LIGHT_GRAY)
                .setMarkerSize(MARKER_SIZE);
        styler.setAxisTitleFont(TEXT)
                .setAxisTitlePadding(6)
                .setAxisTickLabelsFont(TEXT.deriveFont(11f))
                .setAxisTicksLineVisible(false)
                .setYAxisLabelAlignment(AxesChartStyler.TextAlignment.Right)
                .setPlotMargin(0)
                .setPlotTicksMarksVisible(false)
                .setPlotGridLinesColor(new Color(0xEBEBEB))
                .setPlotGridLinesStroke(new BasicStroke(1))
                .setXAxisTickMarkSpacingHint(56)
                .setYAxisTickMarkSpacingHint(36);
    }

    /** Any text as one line that fits. */
    static String title(String text) {
        String line = PlainText.of(text);
        return line.codePointCount(0, line.length()) <= LONGEST_TITLE
                ? line
                : line.substring(0, line.offsetByCodePoints(0, LONGEST_TITLE - 1)) + "…";
    }
}
