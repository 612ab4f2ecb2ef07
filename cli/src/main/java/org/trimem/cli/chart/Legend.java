package org.trimem.cli.chart;

import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.trimem.io.PlainText;

/** One legend for all the panels of a picture. XChart's own belongs to a single chart, and does not wrap. */
final class Legend {
    private static final int LINE_HEIGHT = 20;
    private static final int SYMBOL_WIDTH = 30;
    private static final int GAP = 18;

    private final List<Entry> entries = new ArrayList<>();

    private record Entry(Series series, String text, int x, int line) {}

    /** Lays out each name once, in lines of that width. */
    Legend(List<Panel> panels, FontMetrics metrics, int width) {
        Set<String> seen = new HashSet<>(Set.of(""));
        int x = GAP;
        int line = 0;
        for (Series series :
                panels.stream().flatMap(panel -> panel.series().stream()).toList()) {
            if (seen.add(series.name())) {
                String text = PlainText.of(series.name());
                int length = SYMBOL_WIDTH + metrics.stringWidth(text) + GAP;
                if (x > GAP && x + length > width) {
                    x = GAP;
                    line++;
                }
                entries.add(new Entry(series, text, x, line));
                x += length;
            }
        }
    }

    int height() {
        return entries.stream()
                .mapToInt(entry -> LINE_HEIGHT * (entry.line() + 1) + 4)
                .max()
                .orElse(0);
    }

    void paint(Graphics2D canvas) {
        for (Entry entry : entries) {
            Look look = entry.series().look();
            Series.Shape shape = entry.series().shape();
            int middle = entry.x() + SYMBOL_WIDTH / 2 - 3;
            int y = LINE_HEIGHT * entry.line() + LINE_HEIGHT / 2;
            canvas.setColor(look.colour());
            if (shape.joined()) {
                canvas.setStroke(entry.series().stroke());
                canvas.drawLine(middle - 12, y, middle + 12, y);
            }
            if (shape.marked()) {
                look.marker().paint(canvas, middle, y, Theme.MARKER_SIZE);
            }
            if (shape == Series.Shape.BARS) {
                canvas.fillRect(middle - 6, y - 6, 12, 12);
            }
            canvas.setColor(Theme.INK);
            canvas.drawString(entry.text(), entry.x() + SYMBOL_WIDTH, y + 4);
        }
    }
}
