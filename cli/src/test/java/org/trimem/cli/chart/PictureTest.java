package org.trimem.cli.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PictureTest {
    private static long bluePixels(Axis up, double... y) throws IOException {
        double[] x = IntStream.range(0, y.length).asDoubleStream().toArray();
        Plot plot = new Plot(
                "",
                Axis.of("x", Axis.Scale.WHOLE),
                up,
                List.of(new Series("", Look.of(0), Series.Shape.MARKED_LINE, x, y)));
        BufferedImage image = ImageIO.read(
                new ByteArrayInputStream(Picture.of(List.of(plot), 200, 150).png()));
        return Arrays.stream(image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()))
                .filter(pixel -> pixel == Look.of(0).colour().getRGB())
                .count();
    }

    @ParameterizedTest
    @EnumSource(Axis.Scale.class)
    void awkwardValuesAreDrawnOrLeftOut(Axis.Scale scale) throws IOException {
        Axis up = Axis.of("y", scale);

        assertThat(bluePixels(up, 1)).isPositive();
        assertThat(bluePixels(up, 1e15, 1e15 + 1, 1e15 + 2)).isPositive();
        assertThat(bluePixels(up, 1e-300, 3e-300)).isPositive();
        assertThat(bluePixels(up, Double.NaN, 0, -Double.MAX_VALUE, Double.MAX_VALUE, Double.POSITIVE_INFINITY, 1))
                .isPositive();
        assertThat(bluePixels(up, Double.NaN, Double.POSITIVE_INFINITY)).isZero();
    }

    @Test
    void aWildValueIsPlacedAtTheEdge() {
        Axis axis = Axis.around("y", new double[] {0, 10, Double.NaN});

        assertThat(DoubleStream.of(-1e9, 7, Double.POSITIVE_INFINITY).map(axis::place))
                .containsExactly(-2.5, 7.0, 12.5);
    }
}
