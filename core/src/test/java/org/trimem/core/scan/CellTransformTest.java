package org.trimem.core.scan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.trimem.api.Variable;

class CellTransformTest {
    @Test
    void everyCellGetsItsOwnColumnsTransformAtItsOwnRowsDepth() {
        List<Variable> variables = Stream.of(
                        new Variable.Logarithm(0, 2, 1),
                        new Variable.Logarithm(1, 2, 1),
                        new Variable.Logarithm(0, 3, 1))
                .map(logarithm -> new Variable("x", null, 0, 1, logarithm))
                .toList();
        double[] factors = {0.5, 1.1, 7};
        double[] cells = {0, 1, 1, 2, 5, 6, 7, 1.5, -1, -0.5, 1e12, Double.NaN, Double.POSITIVE_INFINITY};
        int[] rows = IntStream.range(0, cells.length).map(i -> i % 3).toArray();
        CellTransform logarithms = new CellTransform(variables, factors);

        for (int j = 0; j < variables.size(); j++) {
            Variable.Logarithm own = variables.get(j).logarithm();
            double[] transformed = cells.clone();
            logarithms.apply(j, rows, transformed, cells.length);

            assertThat(transformed)
                    .isEqualTo(IntStream.range(0, cells.length)
                            .mapToDouble(i -> own.of(cells[i], factors[rows[i]]))
                            .toArray());
        }
    }
}
