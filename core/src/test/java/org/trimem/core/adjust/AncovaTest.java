package org.trimem.core.adjust;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.trimem.core.table.Designs;

class AncovaTest {
    private static final int ROWS = 120;

    /** The rows that the ridge on each slope counts as. */
    private static final double RIDGE = 0.1;

    private final double[][] noise = Designs.normal(ROWS, 3, 1);

    /** It is higher in the second cluster, so a regression that knew no clusters would be biased. */
    private final double[] age = each(i -> i % 2 + noise[0][i]);

    private final double[] cells = each(i -> 5 + 4 * (i % 2) + 0.5 * age[i] + noise[1][i]);
    private final double[][] halves = {each(i -> 1 - i % 2), each(i -> i % 2)};

    private static double[] each(IntToDoubleFunction value) {
        return IntStream.range(0, ROWS).mapToDouble(value).toArray();
    }

    /** The pooled sum of products about each cluster's own means, on the rows where {@link #cells} has a value. */
    private double pooled(double[][] weights, double[] a, double[] b) {
        double sum = 0;
        for (double[] own : weights) {
            ToDoubleFunction<IntToDoubleFunction> total = value -> IntStream.range(0, ROWS)
                    .filter(i -> !Double.isNaN(cells[i]))
                    .mapToDouble(i -> own[i] * value.applyAsDouble(i))
                    .sum();
            sum += total.applyAsDouble(i -> a[i] * b[i])
                    - total.applyAsDouble(i -> a[i]) * total.applyAsDouble(i -> b[i]) / total.applyAsDouble(i -> 1);
        }
        return sum;
    }

    private double slope(double[][] weights) {
        return pooled(weights, age, cells) / (pooled(weights, age, age) + RIDGE);
    }

    private double squares(double[][] weights) {
        return pooled(weights, cells, cells) - slope(weights) * pooled(weights, age, cells);
    }

    private Ancova fit(double[][] weights) {
        return Ancova.of(Designs.of(cells), weights, new double[][] {age});
    }

    @Test
    void theSlopeIsThePooledOneWithinTheClusters() {
        assertThat(fit(halves).slopes()[0][0])
                .isCloseTo(slope(halves), within(1e-9))
                .isCloseTo(0.5, within(0.2));
    }

    @Test
    void rowsMayBeSharedAmongClustersAndCountInPart() {
        double[][] weights = {new Random(2).doubles(ROWS).toArray(), each(i -> 0.7 * (i % 2))};

        assertThat(fit(weights).slopes()[0][0]).isCloseTo(slope(weights), within(1e-9));
    }

    @Test
    void aColumnWithGapsIsRegressedOnItsSeenRows() {
        IntStream.range(0, ROWS).filter(i -> i % 7 == 0).forEach(i -> cells[i] = Double.NaN);

        assertThat(fit(halves).slopes()[0][0]).isCloseTo(slope(halves), within(1e-9));
    }

    @Test
    void aClusterOfNoWeightChangesNothing() {
        assertThat(fit(new double[][] {halves[0], new double[ROWS], halves[1]}).slopes()[0][0])
                .isCloseTo(slope(halves), within(1e-9));
    }

    @Test
    void twoCovariatesSolveTheNormalEquations() {
        double[] dose = each(i -> age[i] + noise[2][i]);
        double ages = pooled(halves, age, age) + RIDGE;
        double doses = pooled(halves, dose, dose) + RIDGE;
        double both = pooled(halves, age, dose);
        double withAge = pooled(halves, age, cells);
        double withDose = pooled(halves, dose, cells);
        double determinant = ages * doses - both * both;

        assertThat(Ancova.of(Designs.of(cells), halves, new double[][] {age, dose})
                        .slopes()[0])
                .containsExactly(
                        new double[] {
                            (doses * withAge - both * withDose) / determinant,
                            (ages * withDose - both * withAge) / determinant
                        },
                        within(1e-9));
    }

    @Test
    void theGainSumsEachColumnsLogarithmOfTheRatioOfResidualSquares() {
        double[][] one = {each(i -> 1)};

        assertThat(Ancova.of(Designs.of(cells, each(i -> -3 * cells[i])), halves, new double[][] {age})
                        .gain())
                .isCloseTo(2 * Math.log(squares(one) / squares(halves)), withinPercentage(1));
        assertThat(fit(one).gain()).isCloseTo(0, within(1e-9));
    }

    @Test
    void aBatchThatIsAClusterLeavesTheirDifferenceToTheCluster() {
        double[][] batches = {each(i -> 0.5 - i % 2), each(i -> i % 2 - 0.5)};

        assertThat(Ancova.of(Designs.of(cells), halves, batches).slopes()[0])
                .containsExactly(new double[2], within(1e-8));
    }
}
