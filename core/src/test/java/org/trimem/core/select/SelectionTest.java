package org.trimem.core.select;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.trimem.api.Parameters;
import org.trimem.api.SparseVector;
import org.trimem.core.table.Designs;

class SelectionTest {
    private record Fixed(int components, double criterion, boolean degenerate) implements Candidate {
        @Override
        public Parameters parameters() {
            return Parameters.of(Collections.nCopies(components, SparseVector.ZERO));
        }
    }

    /** The products of x₀, x₁, their noisy sum x₂, and the target x₀ + x₁. */
    private static final double[][] PROXY = {{1, 0, 1, 1}, {0, 1, 1, 1}, {1, 1, 2.2, 2}, {1, 1, 2, 2.01}};

    @Test
    void backwardEliminationDropsAProxyThatCameInFirst() {
        assertThat(Stepwise.cheapest(PROXY, (squares, size) -> 100 * Math.log(squares) + 5 * size, 3))
                .containsExactly(0, 1);
        assertThat(Stepwise.ofSize(PROXY, 1)).containsExactly(2);
    }

    @Test
    void sweepingSolvesTheNormalEquationsAndPassesOverADuplicate() {
        Sweep sweep = Sweep.ofAll(new double[][] {{2, 1, 2, 4}, {1, 3, 1, 7}, {2, 1, 2, 4}, {4, 7, 4, 20}});

        assertThat(sweep.coefficients()).containsExactly(new double[] {1, 2, 0}, within(1e-12));
        assertThat(sweep.squares()).isCloseTo(20 - 4 - 14, within(1e-12));
        assertThat(sweep.inverse()[0]).containsExactly(new double[] {0.6, -0.2, 0}, within(1e-12));
    }

    @Test
    void aColumnPaysForItsValuesAndItsName() {
        assertThat(Ebic.ofColumn(2, 100, 50)).isCloseTo(Math.log(100 * 100 * 50 * 50), within(1e-12));
    }

    @Test
    void twoNumbersInARowThatDoNotPayEndThePathAndADegenerateFitIsNoCandidate() {
        double[] criteria = {10, 4, -99, 6, -50};

        List<Fixed> path =
                new ComponentRange(1, 5, false).path(count -> new Fixed(count, criteria[count - 1], count == 3));

        assertThat(path).extracting(Fixed::components).containsExactly(1, 2, 4);
    }

    @Test
    void theRoundsEndWhenOneGainsLittleAndTheBestStands() {
        double[] criteria = {10, 5, 6, 0};

        Alternation.Outcome<Fixed> outcome = Alternation.silent()
                .from(
                        new Fixed(1, 10, false),
                        last -> new Fixed(last.components() + 1, criteria[last.components()], false),
                        100);

        assertThat(outcome).isEqualTo(new Alternation.Outcome<>(new Fixed(2, 5, false), 3, true));
    }

    @Test
    void foldsAreDealtByTheResponseAndKeepCopiesTogether() {
        double[][] x = Designs.normal(30, 3, 1);
        int[] twice = IntStream.range(0, 60).map(i -> i % 30).toArray();
        double[] y = IntStream.range(0, 30).asDoubleStream().toArray();

        assertThat(Folds.of(Designs.withResponse(y, x).subset(twice)).ofRow())
                .containsExactly(Arrays.stream(twice).map(i -> i % 10).toArray());
    }

    @Test
    void equalRowsOfAFewCategoriesAreDealtApart() {
        double[] x = IntStream.range(0, 80).mapToDouble(i -> i % 2 - 0.5).toArray();
        double[] y = IntStream.range(0, 80).mapToDouble(i -> i / 2 % 2).toArray();

        assertThat(Folds.of(Designs.withResponse(y, x)).rows(0)).hasSize(8);
    }
}
