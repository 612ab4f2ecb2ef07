package org.trimem.distribution.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trimem.api.Column;
import org.trimem.api.Dataset;
import org.trimem.api.FitResult;
import org.trimem.api.InputException;
import org.trimem.core.Corruption;
import org.trimem.core.Trimem;

class WeightsTest {
    private static Dataset weighted(Dataset data, IntToDoubleFunction weight) {
        return Samples.with(data, "w", weight).withWeights("w");
    }

    @ParameterizedTest
    @ValueSource(strings = {"gmm", "mor", "missing"})
    void wholeWeightsGiveTheFitOfTheRepeatedRows(String model) {
        Dataset data = Samples.small(model).corrupt(Corruption.NOISE, 0.1).run().data();
        int[] rows = IntStream.range(0, data.rows())
                .flatMap(i -> IntStream.generate(() -> i).limit(i % 4))
                .toArray();
        FitResult repeated =
                Samples.told(model).fit(Samples.pickedRows(data, rows)).result();
        FitResult fit = Samples.told(model).fit(weighted(data, i -> i % 4)).result();

        assertThat(fit.components()).isEqualTo(repeated.components());
        assertThat(fit.uncertainty()).isEqualTo(repeated.uncertainty());
        assertThat(List.of(fit.diagnostics().rows(), fit.diagnostics().rowsUsed()))
                .containsExactly(300, 225);
    }

    @ParameterizedTest
    @CsvSource({"false,0.3", "false,1e6", "true,0.3"})
    void fractionsAndHugeWeightsGiveWeightedLeastSquares(boolean plain, double unit) {
        Random random = new Random(1);
        double[] x = random.doubles(60, -2, 2).toArray();
        double[] y = Arrays.stream(x).map(cell -> cell + random.nextGaussian()).toArray();
        double[] w = random.doubles(60, unit, 9 * unit).toArray();
        Dataset data = weighted(
                Dataset.of(List.of(new Column.Numbers("x", x), new Column.Numbers("y", y)))
                        .withResponse("y"),
                i -> w[i]);
        Trimem ordinary = Trimem.model("missing").trim(0).sparsity(1);
        // Algorithm 1 has no intercept.
        double centre = plain
                ? 0
                : IntStream.range(0, 60).mapToDouble(i -> w[i] * x[i]).sum()
                        / Arrays.stream(w).sum();

        double slope = (plain ? ordinary.plain().aggregator("mean").sigma(1).step(0.5) : ordinary)
                .fit(data)
                .components()
                .get(0)
                .coefficients()
                .get("x");

        assertThat(slope)
                .isCloseTo(
                        IntStream.range(0, 60)
                                        .mapToDouble(i -> w[i] * (x[i] - centre) * y[i])
                                        .sum()
                                / IntStream.range(0, 60)
                                        .mapToDouble(i -> w[i] * (x[i] - centre) * x[i])
                                        .sum(),
                        within(1e-8));
    }

    @ParameterizedTest
    @ValueSource(doubles = {-1, Double.NaN, Double.POSITIVE_INFINITY})
    void aWeightThatIsNoCountIsRefusedByItsRow(double wrong) {
        Dataset data = weighted(Samples.small("gmm").run().data(), i -> i == 4 ? wrong : 1);

        assertThatThrownBy(() -> Trimem.model("gmm").fit(data))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("Row 5", "\"w\"");
    }
}
