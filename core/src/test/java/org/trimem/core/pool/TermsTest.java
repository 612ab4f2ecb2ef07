package org.trimem.core.pool;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.trimem.api.InputException;
import org.trimem.api.Units;
import org.trimem.api.Variable;
import org.trimem.core.impute.Filled;

class TermsTest {
    private static final int ROWS = 200;
    private static final Units UNITS = new Units(
            List.of(new Variable("age", null, 40, 10), new Variable("dose", null, 5, 2)),
            new Variable("y", null, 7, 3));

    private final double[] a = new Random(1).doubles(ROWS, -2, 2).toArray();
    private final double[] b = new Random(2).doubles(ROWS, -1, 3).toArray();
    private final double[] weights = new Random(3).doubles(ROWS).toArray();
    private final Term hinge = Term.of(0, 0, 0.5, a, a, weights).orElseThrow();
    private final Term product = Term.of(0, 1, 4, a, b, weights).orElseThrow();

    private double mean(IntToDoubleFunction value) {
        return IntStream.range(0, ROWS)
                        .mapToDouble(i -> weights[i] * value.applyAsDouble(i))
                        .sum()
                / Arrays.stream(weights).sum();
    }

    /** What a term of coefficient 0.7 adds to the response, in the table's units. */
    private static double effect(Term term, double age, double dose) {
        double[] first = {(age - 40) / 10};
        return 3 * 0.7 * term.values(first, term.isHinge() ? first : new double[] {(dose - 5) / 2})[0];
    }

    @Test
    void aHingeIsItsStandardisedResidualFromAWeightedLine() {
        IntToDoubleFunction raw = i -> Math.max(0, a[i] - 0.5);
        double centre = mean(i -> a[i]);
        double level = mean(raw);
        double slope = mean(i -> (a[i] - centre) * raw.applyAsDouble(i)) / mean(i -> Math.pow(a[i] - centre, 2));
        IntToDoubleFunction residual = i -> raw.applyAsDouble(i) - level - slope * (a[i] - centre);
        double scale = Math.sqrt(mean(i -> Math.pow(residual.applyAsDouble(i), 2)));

        assertThat(hinge.values(a, a))
                .containsExactly(
                        IntStream.range(0, ROWS)
                                .mapToDouble(i -> residual.applyAsDouble(i) / scale)
                                .toArray(),
                        within(1e-8));
    }

    @Test
    void aProductHasUnitVarianceAndNoLineLeftInIt() {
        double[] values = product.values(a, b);

        assertThat(new double[] {
                    mean(i -> values[i]),
                    mean(i -> values[i] * a[i]),
                    mean(i -> values[i] * b[i]),
                    mean(i -> values[i] * values[i])
                })
                .containsExactly(new double[] {0, 0, 0, 1}, within(1e-8));
    }

    @Test
    void aHingeThatALineExplainsIsNoTerm() {
        double[] twoValues = Arrays.stream(a).map(Math::signum).toArray();

        assertThat(Term.of(0, 0, 0, twoValues, twoValues, weights)).isEmpty();
        assertThat(Term.of(0, 0, -3, a, a, weights)).isEmpty();
        assertThat(Term.of(0, 0, 3, a, a, weights)).isEmpty();
    }

    @Test
    void aProductStopsGrowingFourDeviationsOutAndAHingeGoesOn() {
        double[] far = {4, 5, 6};
        double[] products = product.values(far, new double[] {-4, -40, -400});
        double[] hinges = hinge.values(far, far);

        assertThat(products).containsOnly(products[0]);
        assertThat(hinges[2] - hinges[1]).isPositive().isCloseTo(hinges[1] - hinges[0], within(1e-12));
    }

    @Test
    void termsAreDescribedByTheirChangeOfSlopeInTheTablesUnitsTheLargestFirst() {
        Map<String, Double> described = new Terms(List.of(hinge, product), new double[] {0.7, -1.4}).describe(UNITS);

        assertThat(described.keySet()).containsExactly("age × dose", "age above 45");
        assertThat(described.get("age above 45"))
                .isCloseTo(effect(hinge, 46, 0) - 2 * effect(hinge, 45, 0) + effect(hinge, 44, 0), within(1e-9));
        assertThat(described.get("age × dose"))
                .isCloseTo(
                        -2
                                * (effect(product, 51, 4)
                                        - effect(product, 50, 4)
                                        - effect(product, 51, 3)
                                        + effect(product, 50, 3)),
                        within(1e-9));
    }

    @Test
    void savedTermsAddTheirSumToTheOffsetsFromTheColumnsThatTheyName() {
        List<Term> terms = List.of(
                new Term(7, 7, 1, new double[] {0.5, 0.25, 0}, 2),
                new Term(5, 5, 0, new double[3], 1),
                new Term(2, 7, 4, new double[] {1, 2, 3}, 4));
        int[] columns = {2, 4, 7};
        Terms saved = Terms.unpack(Terms.used(terms, new double[] {3, 0, -5}).pack(), columns);

        assertThat(saved.addedTo(
                        new double[] {10, 20}, columns, Filled.whole(new double[][] {{2, -1}, {9, 9}, {3, 0}}, 2)))
                .containsExactly(
                        new double[] {
                            10 + 3 * (2 - 0.5 - 0.75) / 2 - 5 * (6 - 1 - 4 - 9) / 4.0,
                            20 + 3 * -0.5 / 2 - 5 * (-1 + 2) / 4.0
                        },
                        within(1e-12));
    }

    @Test
    void termsOfUnselectedColumnsOrCutShortAreADamagedModel() {
        double[] packed = new Terms(List.of(product), new double[] {1}).pack();

        assertThatThrownBy(() -> Terms.unpack(packed, new int[] {0, 2}))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("damaged");
        assertThatThrownBy(() -> Terms.unpack(Arrays.copyOf(packed, packed.length - 1), new int[] {0, 1}))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("damaged");
    }
}
