package org.trimem.distribution.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.trimem.api.Column;
import org.trimem.api.Dataset;
import org.trimem.core.Corruption;
import org.trimem.core.FittedModel;
import org.trimem.core.Trimem;

/** What holds of the default fit of any table. */
@PropertyDefaults(tries = 12, shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
class InvariantsTest {

    record Case(String model, int rows, int columns, double missing, double bad, long seed) {

        Dataset data() {
            return Samples.small(model)
                    .rows(rows)
                    .columns(columns)
                    .holes(missing)
                    .corrupt(Corruption.NOISE, bad)
                    .seed(seed)
                    .run()
                    .data();
        }

        FittedModel fit(Dataset data) {
            return Samples.told(model).fit(data);
        }
    }

    @Provide
    Arbitrary<Case> cases() {
        return Combinators.combine(
                        Arbitraries.of("gmm", "mor", "missing"),
                        Arbitraries.integers().between(150, 300),
                        Arbitraries.integers().between(8, 60),
                        Arbitraries.of(0.0, 0.05),
                        Arbitraries.of(0.0, 0.1),
                        Arbitraries.longs())
                .as(Case::new);
    }

    @Property(seed = "1", tries = 30)
    void theObjectiveNeverFalls(@ForAll("cases") Case table) {
        List<Double> objective = table.fit(table.data()).result().diagnostics().objective();

        assertThat(objective).hasSizeGreaterThan(1);
        for (int step = 1; step < objective.size(); step++) {
            assertThat(objective.get(step))
                    .isGreaterThanOrEqualTo(objective.get(step - 1) - 1e-9 * Math.abs(objective.get(step)));
        }
    }

    @Property(seed = "2")
    void theOrderOfTheRowsChangesNoFit(@ForAll("cases") Case table) {
        Dataset data = table.data();
        List<Integer> order =
                new ArrayList<>(IntStream.range(0, data.rows()).boxed().toList());
        Collections.shuffle(order, new Random(table.seed()));

        assertAlike(
                table.fit(
                        Samples.pickedRows(data, order.stream().mapToInt(i -> i).toArray())),
                data,
                table.fit(data),
                data);
    }

    @Property(seed = "3")
    void theOrderOfTheColumnsChangesNoFit(@ForAll("cases") Case table) {
        Dataset data = table.data();

        assertAlike(table.fit(Samples.reversedColumns(data)), data, table.fit(data), data);
    }

    @Property(seed = "4")
    void theUnitsOfTheColumnsChangeNoFit(@ForAll("cases") Case table) {
        Dataset data = table.data();
        Random random = new Random(table.seed());
        Dataset converted = data;
        for (Column column : data.columns()) {
            double factor = Math.exp(3 * random.nextGaussian());
            converted = Samples.mapped(converted, column.name(), cell -> factor * (cell + 2));
        }

        assertAlike(table.fit(converted), converted, table.fit(data), data);
    }

    @Property(seed = "5")
    void wholeWeightsAreRepeatedRows(@ForAll("cases") Case table) {
        Dataset data = table.data();
        int[] weights = new Random(table.seed()).ints(data.rows(), 0, 4).toArray();
        int[] repeated = IntStream.range(0, data.rows())
                .flatMap(i -> IntStream.generate(() -> i).limit(weights[i]))
                .toArray();

        assertAlike(
                table.fit(Samples.with(data, "w", i -> weights[i]).withWeights("w")),
                data,
                table.fit(Samples.pickedRows(data, repeated)),
                data);
    }

    @Property(seed = "6", tries = 3)
    void rowsThatAlternateBetweenTwoClustersGiveEqualWeights(@ForAll @IntRange(min = 2, max = 6) int thousands) {
        Random random = new Random(thousands);
        double[][] x = new double[1000 * thousands][5];
        Arrays.setAll(
                x,
                i -> IntStream.range(0, 5)
                        .mapToDouble(j -> 4 * (i % 2) + random.nextGaussian())
                        .toArray());

        assertThat(Trimem.model("gmm").fit(Dataset.ofRows(x)).components())
                .hasSize(2)
                .allSatisfy(cluster -> assertThat(cluster.weight()).isCloseTo(0.5, within(0.002)));
    }

    /** The two select the same columns, and give the same rows, each in its own units, the same scores. */
    private static void assertAlike(FittedModel fit, Dataset rows, FittedModel other, Dataset same) {
        assertThat(fit.selected()).containsExactlyInAnyOrderElementsOf(other.selected());
        assertThat(scores(fit, rows)).containsExactly(scores(other, same), within(1e-3));
    }

    private static double[] scores(FittedModel fit, Dataset data) {
        return fit.predict(data).rows().stream()
                .mapToDouble(row -> Math.log1p(Math.max(0, row.outlierScore())))
                .toArray();
    }
}
