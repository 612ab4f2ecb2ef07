package org.trimem.core.impute;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.trimem.api.Column;
import org.trimem.core.scan.ThreadedScan;
import org.trimem.numerics.Matrices;
import org.trimem.numerics.Vectors;
import org.trimem.numerics.Workers;

class RelationsTest {
    private static final int ROWS = 600;
    private static final int[] ALL = IntStream.range(0, ROWS).toArray();

    private final Random random = new Random(1);

    @Test
    void aHoleInAChainGetsTheMeanAndTheVarianceThatItsTwoNeighboursLeave() {
        double rho = 0.8;
        double[][] columns = new double[30][ROWS];
        for (int j = 0; j < columns.length; j++) {
            for (int i = 0; i < ROWS; i++) {
                columns[j][i] = j == 0 ? random.nextGaussian() : rho * columns[j - 1][i] + 0.6 * random.nextGaussian();
            }
        }
        Relations relations = Relations.fit(punched(columns), ALL, Workers.NONE);
        double[][] row = new double[30][1];
        row[9][0] = 1;
        row[10][0] = Double.NaN;
        row[11][0] = 2;
        double[] coefficients = new double[30];
        coefficients[10] = 3;

        assertThat(relations.fill(row, 1)[10][0]).isCloseTo(3 * rho / (1 + rho * rho), within(0.12));
        assertThat(relations.doubt(row, 1, coefficients)[0])
                .isCloseTo(9 * (1 - rho * rho) / (1 + rho * rho), within(0.35));
    }

    @Test
    void aSmoothSpectrumIsFilledNearlyToItsNoise() {
        double noise = 1e-3;
        double[][] columns = new double[120][ROWS];
        for (int i = 0; i < ROWS; i++) {
            for (int peak = 0; peak <= 120; peak += 15) {
                double height = random.nextGaussian();
                for (int j = 0; j < columns.length; j++) {
                    columns[j][i] +=
                            height * Math.exp(-Math.pow((j - peak) / 20.0, 2)) + noise / 3 * random.nextGaussian();
                }
            }
        }
        double[][] holed = punched(columns);
        double[][] filled = Relations.fit(holed, ALL, Workers.NONE).fill(holed, ROWS);

        double distance = Vectors.distance(Matrices.flatten(filled), Matrices.flatten(columns));
        assertThat(distance / Math.sqrt(0.1 * ROWS * columns.length)).isLessThan(5 * noise);
    }

    @Test
    void aTwinIsFoundAnyNumberOfColumnsBackWithTheSameBitsOnTwoThreads() {
        double[][] columns = new double[270][ROWS];
        for (int j = 0; j < columns.length; j++) {
            for (int i = 0; i < ROWS; i++) {
                columns[j][i] = j < 135 ? random.nextGaussian() : columns[269 - j][i] + 0.01 * random.nextGaussian();
            }
        }
        double[][] row = new double[270][1];
        Arrays.setAll(row, j -> new double[] {j < 135 ? Math.sin(j) : Double.NaN});
        ThreadedScan scan = new ThreadedScan(List.of(new Column.Numbers("x", columns[0])), 2);
        Relations relations = Relations.fit(columns, ALL, scan);
        scan.close();

        assertThat(Arrays.copyOfRange(Matrices.flatten(relations.fill(row, 1)), 135, 270))
                .containsExactly(
                        IntStream.range(0, 135)
                                .mapToDouble(p -> Math.sin(134 - p))
                                .toArray(),
                        within(0.02));
        assertThat(relations.pack())
                .isEqualTo(Relations.fit(columns, ALL, Workers.NONE).pack());
    }

    private double[][] punched(double[][] columns) {
        return Arrays.stream(columns)
                .map(cells -> Arrays.stream(cells)
                        .map(cell -> random.nextInt(10) == 0 ? Double.NaN : cell)
                        .toArray())
                .toArray(double[][]::new);
    }
}
