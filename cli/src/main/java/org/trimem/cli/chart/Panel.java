package org.trimem.cli.chart;

import java.awt.Graphics2D;
import java.util.List;

/** One chart of a {@link Picture}. */
public sealed interface Panel permits Plot, Bars {
    /** What it shows, for the picture's legend. */
    List<Series> series();

    /** Draws it from the origin. */
    void paint(Graphics2D canvas, int width, int height);
}
