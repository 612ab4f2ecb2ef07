package org.trimem.core.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.trimem.api.Column;
import org.trimem.api.Dataset;
import org.trimem.api.InputException;
import org.trimem.api.Variable;
import org.trimem.numerics.Tails;

class NuisancesTest {
    private static Dataset table(Column column) {
        return Dataset.of(List.of(column)).withAdjusted(List.of(column.name()));
    }

    private static Dataset words(String cells) {
        return table(new Column.Text("batch", List.of(cells.split(",", -1))));
    }

    private static Dataset numbers(double... cells) {
        return table(new Column.Numbers("batch", cells));
    }

    @Test
    void eachLevelOfABatchIsADummyLessItsShareAndAGapIsZero() {
        Nuisances found = Nuisances.of(words("b,b,b,b,b,b,a,a,"));

        assertThat(found.variables()).extracting(Variable::name).containsExactly("batch=b", "batch=a");
        assertThat(found.values()[0])
                .containsExactly(new double[] {0.25, 0.25, 0.25, 0.25, 0.25, 0.25, -0.75, -0.75, 0}, within(1e-12));
        assertThat(found.values()[1])
                .containsExactly(new double[] {-0.25, -0.25, -0.25, -0.25, -0.25, -0.25, 0.75, 0.75, 0}, within(1e-12));
    }

    @Test
    void aFewWholeNumbersNameBatchesAndFractionsAreAMeasurement() {
        assertThat(Nuisances.of(numbers(1, 1, 1, 10, 10, 10)).variables())
                .extracting(Variable::name)
                .containsExactly("batch=1", "batch=10");
        assertThat(Nuisances.of(numbers(1.5, 1.5, 1.5, 10, 10, 10)).variables())
                .extracting(Variable::name)
                .containsExactly("batch");
    }

    @Test
    void manyWholeNumbersAreAMeasurement() {
        assertThat(Nuisances.of(numbers(IntStream.range(0, 200)
                                .mapToDouble(i -> 20 + i % 50)
                                .toArray()))
                        .variables())
                .extracting(Variable::name)
                .containsExactly("batch");
    }

    @Test
    void aMeasurementIsStandardisedWhateverOneFarValueDoes() {
        double[] ages = new Random(1)
                .doubles(1000)
                .map(share -> 50 + 10 * Tails.normalQuantile(share))
                .toArray();
        ages[0] = 1e9;
        Variable age = Nuisances.of(numbers(ages)).variables().get(0);

        assertThat(age.centre()).isCloseTo(50, within(1.0));
        assertThat(age.scale()).isCloseTo(10, within(1.0));
    }

    @Test
    void aFarMeasurementKeepsOnlyTheLogarithmOfItsExcessAndAGapIsZero() {
        Nuisances found = Nuisances.of(List.of(new Variable("batch", null, 50, 10)), numbers(65, Double.NaN, -20));

        assertThat(found.values()[0]).containsExactly(new double[] {1.5, 0, -4 - Math.log(1 + 3)}, within(1e-12));
    }

    @Test
    void aNewLevelIsZeroInEveryVariableAndItsRowsAreListed() {
        Dataset later = words("c,a,,d,c");
        Nuisances found = Nuisances.of(Nuisances.of(words("a,a,a,b,b,b")).variables(), later);

        assertThat(found.values()).isDeepEqualTo(new double[][] {{0, 0.5, 0, 0, 0}, {0, -0.5, 0, 0, 0}});
        assertThat(found.newBatches(later)).containsOnlyKeys("batch=c", "batch=d");
        assertThat(found.newBatches(later).get("batch=c")).containsExactly(0, 4);
    }

    @Test
    void aBatchNamedByANumberIsKnownAmongWordsToo() {
        Nuisances fitted = Nuisances.of(numbers(1, 1, 1, 2, 2, 2));

        assertThat(fitted.newBatches(words("1,2,2b"))).containsOnlyKeys("batch=2b");
    }

    @Test
    void aConstantOrAColumnOfIdsIsRefusedByName() {
        assertThat(List.of(numbers(3, 3, 3, 3), words("a,a,a,a"), words("a,b,c,d")))
                .allSatisfy(data -> assertThatThrownBy(() -> Nuisances.of(data))
                        .isInstanceOf(InputException.class)
                        .hasMessageContainingAll("\"batch\"", "no effect to estimate"));
    }

    @Test
    void aTableThatLacksAnAdjustedColumnIsRefusedByItsName() {
        assertThatThrownBy(() -> Nuisances.of(List.of(new Variable("age", null, 0, 1)), numbers(1, 2)))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("lacks 1 column", "\"age\"");
    }

    @Test
    void aTypoInAMeasurementIsNamed() {
        Dataset data =
                table(new Column.Text("age", List.of("31", "4O", "52", "47"), "line 3: \"4O\" is not a number."));

        assertThatThrownBy(() -> Nuisances.of(data)).hasMessageContaining("4O");
    }
}
