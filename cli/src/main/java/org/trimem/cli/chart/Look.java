package org.trimem.cli.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.util.List;
import org.knowm.xchart.style.markers.Marker;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** How a series is told from the others: never by its colour alone, but by its marker or its dashes too. */
public final class Look {
    /** For the colour-blind: six of Okabe and Ito's colours, then Tol's wine and a grey. Yellow is too faint on white. */
    private static final int[] COLOURS = {0x0072B2, 0xE69F00, 0x009E73, 0xCC79A7, 0xD55E00, 0x56B4E9, 0x882255, 0x777777
    };
    /** Five against eight colours, so that forty series differ. */
    private static final List<Marker> MARKERS = List.of(
            SeriesMarkers.CIRCLE,
            SeriesMarkers.SQUARE,
            SeriesMarkers.TRIANGLE_UP,
            SeriesMarkers.DIAMOND,
            SeriesMarkers.TRIANGLE_DOWN);

    private static final float[][] DASHES = {{1, 0}, {9, 3}, {2, 2}, {9, 3, 2, 3}, {5, 5}};

    /** Rows that were set aside. */
    public static final Look OUTLIER = new Look(Color.BLACK, SeriesMarkers.CROSS, DASHES[0]);
    /** A line to compare with. */
    public static final Look GUIDE = new Look(Color.DARK_GRAY, SeriesMarkers.NONE, DASHES[4]);

    private final Color colour;
    private final Marker marker;
    private final BasicStroke stroke;

    private Look(Color colour, Marker marker, float[] dashes) {
        this.colour = colour;
        this.marker = marker;
        stroke = new BasicStroke(1.8f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0);
    }

    /** The look of a series, counted from 0. */
    public static Look of(int index) {
        return new Look(
                new Color(COLOURS[index % COLOURS.length]),
                MARKERS.get(index % MARKERS.size()),
                DASHES[index % DASHES.length]);
    }

    /** The colour, as CSS writes it. */
    public String css() {
        return String.format("#%06x", colour.getRGB() & 0xFFFFFF);
    }

    Color colour() {
        return colour;
    }

    /** The colour, thin enough that a crowd of dots shows its density. */
    Color translucent() {
        return new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), 170);
    }

    Marker marker() {
        return marker;
    }

    BasicStroke stroke() {
        return stroke;
    }
}
