package org.trimem.core.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trimem.api.ModelState;
import org.trimem.api.Units;
import org.trimem.api.Variable;
import org.trimem.core.table.Designs;

class ChangedUnitsTest {
    /** The note on new rows of two columns that were fitted with that mean and a deviation of 1, of which x0 has changed. */
    private static String note(int rows, double mean, DoubleUnaryOperator change) {
        double[][] x = Designs.normal(rows, 2, 1);
        Arrays.setAll(x[0], i -> change.applyAsDouble(mean + x[0][i]));
        Arrays.setAll(x[1], i -> mean + x[1][i]);
        Units units = new Units(List.of(new Variable("x0", null, mean, 1), new Variable("x1", null, mean, 1)), null);
        ModelState.CellRule fences = new ModelState.CellRule(List.of(-5.0, -5.0), List.of(5.0, 5.0), 0.001);
        return ChangedUnits.note(Designs.of(x).standardised(units), fences).orElse("");
    }

    @ParameterizedTest
    @CsvSource({"60, 5, 1000", "60, 0.1, 100", "60, 2, 0.001", "60, 10, 2.2", "3, 5, 1000"})
    void onlyTheColumnInOtherUnitsIsNamed(int rows, double mean, double factor) {
        assertThat(note(rows, mean, cell -> factor * cell)).contains("\"x0\"").doesNotContain("x1");
    }

    @Test
    void aDriftAFewWildCellsAndAConstantDrawNothing() {
        assertThat(note(60, 5, cell -> cell + 2)).isEmpty();
        assertThat(note(60, 5, cell -> cell > 6 ? 1000 * cell : cell)).isEmpty();
        assertThat(note(60, 2, cell -> 0)).isEmpty();
    }
}
