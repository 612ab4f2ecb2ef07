package org.trimem.cli.chart;

import java.awt.Color;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.trimem.api.TrimemException;

/** Panels in rows, over one legend, as a PNG. Immutable. */
public final class Picture {
    /** Pixels to a point, so that text is sharp on a dense screen and in print. */
    private static final int DENSITY = 2;

    private static final int MOST_IN_ROW = 3;

    static {
        // A stale DISPLAY would otherwise make AWT look for a screen, and fail.
        System.setProperty("java.awt.headless", "true");
    }

    private final byte[] png;
    private final int width;

    private Picture(byte[] png, int width) {
        this.png = png;
        this.width = width;
    }

    /**
     * Tries the fonts, so that their lack shows before the work and not after it.
     *
     * @throws TrimemException if this Java cannot draw text
     */
    public static void checkFonts() {
        try {
            metrics().stringWidth("0");
        } catch (RuntimeException | LinkageError | InternalError e) {
            throw new TrimemException(
                    "Charts need a font, and Java could not load one. Install fontconfig, HarfBuzz and a font; on Debian:"
                            + " apt-get install fontconfig libharfbuzz0b fonts-dejavu-core.",
                    e);
        }
    }

    /** Draws panels of that size, in points, up to three in a row. There is at least one. */
    public static Picture of(List<? extends Panel> panels, int panelWidth, int panelHeight) {
        int columns = panels.size() == 4 ? 2 : Math.min(MOST_IN_ROW, panels.size());
        int width = columns * panelWidth;
        int height = (panels.size() + columns - 1) / columns * panelHeight;
        Legend legend = new Legend(List.copyOf(panels), metrics(), width);
        BufferedImage image =
                new BufferedImage(DENSITY * width, DENSITY * (height + legend.height()), BufferedImage.TYPE_INT_RGB);
        Graphics2D blank = image.createGraphics();
        blank.setBackground(Color.WHITE);
        blank.clearRect(0, 0, image.getWidth(), image.getHeight());
        for (int p = 0; p < panels.size(); p++) {
            panels.get(p)
                    .paint(canvas(image, p % columns * panelWidth, p / columns * panelHeight), panelWidth, panelHeight);
        }
        legend.paint(canvas(image, 0, height));
        return new Picture(encode(image), width);
    }

    /** The bytes of the PNG file. */
    public byte[] png() {
        return png.clone();
    }

    /** The width at which it is meant to be seen, in points. */
    public int width() {
        return width;
    }

    private static FontMetrics metrics() {
        return canvas(new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB), 0, 0).getFontMetrics();
    }

    private static Graphics2D canvas(BufferedImage image, int left, int top) {
        Graphics2D canvas = image.createGraphics();
        canvas.scale(DENSITY, DENSITY);
        canvas.translate(left, top);
        canvas.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        canvas.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        canvas.setFont(Theme.TEXT);
        canvas.setColor(Theme.INK);
        return canvas;
    }

    private static byte[] encode(BufferedImage image) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        // ImageIO would otherwise go through a temporary file.
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(image, "png", out);
        } catch (IOException e) {
            throw new UncheckedIOException("A stream in memory does not fail", e);
        }
        return bytes.toByteArray();
    }
}
