package org.trimem.core.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trimem.core.em.Expectation;
import org.trimem.core.family.Gaussian;
import org.trimem.core.glm.Line;
import org.trimem.core.glm.ResponseModel;
import org.trimem.core.impute.Filled;
import org.trimem.core.pool.Pool;
import org.trimem.core.pool.Ranges;
import org.trimem.core.select.Folds;
import org.trimem.core.select.Repertoire;
import org.trimem.core.table.Designs;
import org.trimem.numerics.Matrices;
import org.trimem.numerics.Vectors;

class LineSearchTest {
    private static final int ROWS = 400;
    private static final Form LINES = new Form(ResponseModel.of(new Gaussian()), false, false);
    private final double[][] x = Designs.normal(ROWS, 20, 1);
    private final double[] noise = Designs.normal(ROWS, 1, 2)[0];

    private LineSearch search(double[] y, Form form) {
        return new LineSearch(
                Designs.task(Designs.withResponse(y, x), 2, 0.25), form, Designs.engine(), Repertoire.WHOLE);
    }

    private double[] crossing() {
        return IntStream.range(0, ROWS)
                .mapToDouble(i -> (i % 2 == 0 ? 0.6 : -0.6) * (x[3][i] - x[7][i]) + 0.1 * noise[i])
                .toArray();
    }

    @Test
    void twoLinesThatCancelAreSplitAlongTheirGap() {
        Mixture found = new Growth(search(crossing(), LINES)).of(2);

        assertThat(found.columns()).containsExactly(3, 7);
        assertThat(found.lines())
                .allSatisfy(line -> assertThat(Math.abs(line.coefficients()[0])).isCloseTo(0.6, within(0.03)));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void noIterationLowersTheObjectiveWithCellsMissingAndRowsWrong(boolean symmetric) {
        double[] y = crossing();
        IntStream.range(0, ROWS).filter(i -> i % 9 == 0).forEach(i -> x[3][i] = Double.NaN);
        IntStream.range(0, ROWS).filter(i -> i % 13 == 0).forEach(i -> y[i] = 9 * noise[i]);
        LineSearch search = search(y, new Form(LINES.response(), symmetric, false));
        Line up = new Line(new double[] {0.3, -0.1}, 0, new double[] {0.8});
        Expectation<Lines> fit = search.begin(new Mixture(
                new int[] {3, 7}, List.of(up, new Line(new double[] {-0.3, 0.1}, 0, up.shape())), new double[] {0.5, 0.5
                }));
        double first = fit.objective();

        for (int step = 0; step < 40; step++) {
            Expectation<Lines> next = search.em().step(fit);
            assertThat(next.objective()).isGreaterThan(fit.objective() - 1e-8);
            fit = next;
        }

        assertThat(fit.objective()).isGreaterThan(first + 100);
    }

    @Test
    void aHeldOutPredictionOwesNothingToItsOwnResponse() {
        double[] y =
                IntStream.range(0, ROWS).mapToDouble(i -> x[0][i] + noise[i]).toArray();
        double[] changed = y.clone();
        changed[5] += 0.5;
        Folds folds = Folds.of(Designs.withResponse(y, x[0]));

        double[] before = heldOut(y, folds);
        double[] after = heldOut(changed, folds);

        assertThat(after[5]).isCloseTo(before[5], within(1e-12));
        assertThat(Vectors.distance(after, before)).isPositive();
    }

    /** Least squares on the first column, in each fold. */
    private double[] heldOut(double[] y, Folds folds) {
        LineSearch search = search(y, LINES);
        Pool pool = new Pool(
                new int[] {0},
                List.of(),
                Filled.whole(new double[][] {x[0]}, ROWS),
                folds,
                new int[folds.count() + 1][1],
                new double[] {1});
        CrossValidation validation = new CrossValidation(pool, search.free(), List.of());
        Line flat = new Line(new double[1], 0, new double[] {1});
        CrossValidation.Validated start =
                validation.at(flat, search.free().response().about(flat, pool.x()));
        return validation
                .subset(start, start, Vectors.filled(ROWS, 1), new int[] {0})
                .heldOut()
                .means();
    }

    @Test
    void aStrayNewCellIsHeldNearItsRangeAndAFarRowIsNot() {
        double[][] cells = {{50, 50}, {0, -50}};

        Ranges.of(new double[][] {{-1, 3}, {-1, 3}}).hold(cells, 2);

        assertThat(Matrices.flatten(cells)).containsExactly(new double[] {3 + 0.2 * 4, 50, 0, -50}, within(1e-12));
    }
}
