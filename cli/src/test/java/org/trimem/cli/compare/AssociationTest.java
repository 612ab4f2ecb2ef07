package org.trimem.cli.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.trimem.api.Column;
import org.trimem.api.RowResult;

class AssociationTest {
    /** The first fifty rows are in component 1, and the others in 2. */
    private static final List<RowResult> ROWS = IntStream.range(0, 100)
            .mapToObj(i -> new RowResult(
                    i + 1,
                    null,
                    i < 50 ? List.of(1.0, 0.0) : List.of(0.0, 1.0),
                    false,
                    0,
                    OptionalDouble.empty(),
                    List.of()))
            .toList();

    private static final Column BATCH = words("batch", i -> i >= 55 && i < 95 ? "B" : "A");
    private static final Column SEX = words("sex", i -> i % 2 == 0 ? "f" : "m");

    private static Column words(String name, IntFunction<String> word) {
        return new Column.Text(name, IntStream.range(0, 100).mapToObj(word).toList());
    }

    @Test
    void twoLabelsHaveThePhiCoefficient() {
        assertThat(Association.of(BATCH, ROWS).orElseThrow().strength())
                .isCloseTo(50 * 40 / Math.sqrt(50.0 * 50 * 60 * 40), within(1e-9));
    }

    @Test
    void numbersHaveTheCorrelationRatio() {
        // The variance is 9 between the components and 16 within them.
        Column age = new Column.Numbers(
                "age",
                IntStream.range(0, 100)
                        .mapToDouble(i -> (i < 50 ? 3 : -3) + (i % 2 == 0 ? 4 : -4))
                        .toArray());

        Association found = Association.of(age, ROWS).orElseThrow();

        assertThat(found.strength()).isCloseTo(0.6, within(1e-9));
        assertThat(found.beyondChance()).isTrue();
    }

    @Test
    void theLinesNameTheClusterThatIsABatchAndPassOverNames() {
        assertThat(Association.lines(List.of(SEX, words("name", i -> "n" + i), BATCH), ROWS))
                .satisfiesExactly(
                        line -> assertThat(line)
                                .containsPattern("with batch .* component 2 is 80(\\.0)?% B, against 40"),
                        line -> assertThat(line).endsWith("with sex no more than by chance."));
    }
}
