package org.trimem.cli.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.trimem.api.RowResult;

class ProjectionTest {
    @Test
    void theDirectionsAreThoseOfTheLargestSpread() {
        double[][] cells = {{3, 3, 0}, {-3, -3, 0}, {0, Double.NaN, 2}, {0, 0, -2}, {1, -1, 0}, {-1, 1, 0}};
        List<RowResult> rows = IntStream.rangeClosed(1, cells.length)
                .mapToObj(row -> new RowResult(row, null, List.of(1.0), false, 0, OptionalDouble.empty(), List.of()))
                .toList();
        List<ToDoubleFunction<RowResult>> columns = IntStream.range(0, 3)
                .<ToDoubleFunction<RowResult>>mapToObj(j -> row -> cells[row.row() - 1][j])
                .toList();

        Projection projection = new Projection(columns, rows);

        assertThat(projection.share(0)).isCloseTo(36 / 48.0, within(1e-9));
        assertThat(projection.share(1)).isCloseTo(8 / 48.0, within(1e-9));
        assertThat(Math.abs(projection.scores(0).applyAsDouble(rows.get(0)))).isCloseTo(Math.sqrt(18), within(1e-9));
        assertThat(Math.abs(projection.scores(1).applyAsDouble(rows.get(2)))).isCloseTo(2, within(1e-9));
    }
}
