package org.trimem.cli.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.trimem.api.Column;
import org.trimem.api.Dataset;
import org.trimem.api.ModelState;
import org.trimem.api.Parameters;
import org.trimem.api.RowResult;
import org.trimem.api.SparseVector;
import org.trimem.api.Units;
import org.trimem.api.Variable;

class CellsTest {
    private static RowResult row(int number, int wildCells) {
        OptionalDouble none = OptionalDouble.empty();
        return new RowResult(number, null, List.of(1.0), false, 0, none, List.of(), none, none, wildCells);
    }

    private static ModelState state(ModelState.@Nullable CellRule rule, Variable... variables) {
        return new ModelState(
                new Units(List.of(variables), null), Parameters.of(SparseVector.ZERO), null, null, null, rule);
    }

    private static Variable counts(String name, double depth) {
        return new Variable(name, null, 0, 1, new Variable.Logarithm(0, 2, depth));
    }

    @Test
    void rowsOfCountsThatDifferOnlyInDepthAreDrawnAlike() {
        Dataset table = Dataset.of(List.of(
                new Column.Numbers("a", new double[] {1, 10}),
                new Column.Numbers("b", new double[] {3, 30}),
                new Column.Numbers("absent", new double[] {Double.NaN, 0})));
        List<RowResult> rows = List.of(row(1, 0), row(2, 0));

        Cells cells = new Cells(state(null, counts("a", 5), counts("b", 15), counts("absent", 99)), table, rows);

        assertThat(rows.stream().mapToDouble(cells.of("a")).toArray())
                .containsExactly(new double[] {Math.log(1 + 5 / 2.0), Math.log(1 + 5 / 2.0)}, within(1e-12));
    }

    @Test
    void aFarCellIsAHoleUnlessItsRowWasSpared() {
        Dataset table = Dataset.of(List.of(new Column.Numbers("a", new double[] {12, 50, 50})));
        List<RowResult> rows = List.of(row(1, 1), row(2, 1), row(3, 0));
        ModelState.CellRule fences = new ModelState.CellRule(List.of(-5.0), List.of(5.0), 0.01);

        Cells cells = new Cells(state(fences, new Variable("a", null, 10, 2)), table, rows);

        assertThat(rows.stream().mapToDouble(cells.of("a")).toArray()).containsExactly(12, Double.NaN, 50);
    }
}
