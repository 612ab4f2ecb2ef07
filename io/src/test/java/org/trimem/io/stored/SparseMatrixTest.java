package org.trimem.io.stored;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.trimem.io.cell.Holes;

class SparseMatrixTest {
    @Test
    void cellsOfEitherPrecisionThatComeInAnyOrderAddUpAsInADenseMatrix() {
        Random random = new Random(1);
        double[][] dense = new double[4][3000];
        SparseMatrix sparse = new SparseMatrix(3000, dense.length);
        for (int count = 0; count < 3000; count++) {
            int row = random.nextInt(3000);
            int column = random.nextInt(3);
            double value =
                    count % 500 == 0 ? Double.NaN : random.nextBoolean() ? random.nextInt(9) : random.nextGaussian();
            dense[column][row] += value;
            sparse.add(row, column, value);
        }

        for (int column = 0; column < dense.length; column++) {
            assertThat(sparse.take(column, "x", new Holes(List.of())).toArray()).isEqualTo(dense[column]);
        }
    }

    @Test
    void rowsOfAWideMatrixReachTheirOwnColumns() {
        SparseMatrix sparse = new SparseMatrix(50, 600);
        for (int row = 0; row < 50; row++) {
            for (int column = 0; column < 600; column++) {
                sparse.add(row, column, 1000 * row + column);
            }
        }

        for (int column : new int[] {0, 255, 256, 599}) {
            assertThat(sparse.take(column, "x", new Holes(List.of())).toArray())
                    .isEqualTo(IntStream.range(0, 50)
                            .mapToDouble(row -> 1000 * row + column)
                            .toArray());
        }
    }
}
