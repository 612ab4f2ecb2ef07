package org.trimem.aggregators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GeometricMedianTest {
    private static void assertMedian(double[][] rows, double... expected) {
        assertThat(new GeometricMedian().aggregateRows(rows, 0)).containsExactly(expected, within(1e-8));
    }

    @Test
    void leavesTheCornerThatItStartsOnForTheFermatPoint() {
        double fermat = (3 - Math.sqrt(3)) / 6;

        assertMedian(new double[][] {{0, 0}, {1, 0}, {0, 1}}, fermat, fermat);
    }

    @Test
    void isWhereTheDiagonalsOfAQuadrilateralCross() {
        assertMedian(new double[][] {{0, 0}, {4, 0}, {5, 5}, {0, 2}}, 4.0 / 3, 4.0 / 3);
    }

    @Test
    void staysOnACornerOfMoreThan120Degrees() {
        assertMedian(new double[][] {{0, 0}, {10, 1}, {-10, 1}}, 0, 0);
    }

    @ParameterizedTest
    @ValueSource(doubles = {10, 1e300, Double.POSITIVE_INFINITY})
    void aFarRowPullsByItsDirectionAlone(double far) {
        assertMedian(new double[][] {{-1, 0}, {1, 0}, {0, far}}, 0, 1 / Math.sqrt(3));
    }

    @Test
    void isTheRowThatMostRowsEqual() {
        assertMedian(new double[][] {{1, 2}, {1, 2}, {50, -7}}, 1, 2);
    }
}
