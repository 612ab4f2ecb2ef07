package org.trimem.cli.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trimem.api.Column;
import org.trimem.api.RowResult;

class ComparisonTest {
    private static Comparison of(String labels, String components) {
        return Comparison.of(
                new Column.Text(
                        "kind",
                        labels.chars()
                                .mapToObj(label -> Character.toString(label).replace("_", ""))
                                .toList()),
                IntStream.range(0, components.length())
                        .mapToObj(i -> new RowResult(
                                i + 1,
                                null,
                                IntStream.rangeClosed('1', '3')
                                        .mapToObj(k -> k == components.charAt(i) ? 1.0 : 0.0)
                                        .toList(),
                                false,
                                0,
                                OptionalDouble.empty(),
                                List.of()))
                        .toList());
    }

    /** The values are scikit-learn's adjusted_rand_score. */
    @ParameterizedTest
    @CsvSource({"aabb,2211,1", "aabc,1122,0.5714286", "aabb,1212,-0.5", "aaaa,1123,0", "aaaa,1111,1", "aab_b,22131,1"})
    void theIndexIsHubertAndArabies(String labels, String components, double index) {
        assertThat(of(labels, components).adjustedRand()).isCloseTo(index, within(1e-6));
    }

    @Test
    void theTableCountsEachLabelsRows() {
        assertThat(of("baab", "3113").lines())
                .containsExactly(List.of("a", "2", ".", "."), List.of("b", ".", ".", "2"));
    }

    @Test
    void measurementsAreNoLabels() {
        assertThatThrownBy(() -> Comparison.labels(new Column.Numbers(
                        "dose", IntStream.range(0, 300).asDoubleStream().toArray())))
                .hasMessageContaining("300 different values");
    }
}
