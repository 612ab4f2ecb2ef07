package org.trimem.distribution.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvSource;
import org.trimem.api.Column;
import org.trimem.api.Dataset;
import org.trimem.api.FitResult;
import org.trimem.core.Trimem;
import org.trimem.io.Tables;

/** Fits with no trim and every column, against R 4.5.3's glm and MASS::glm.nb on the example tables. */
class AgainstGlmTest {
    private static final Dataset AIR =
            Tables.read(Path.of("../examples/air-quality.csv")).withResponse("Ozone");
    private static final List<String> WEATHER = List.of("Wind", "Temp");

    private static FitResult fit(String family, Dataset data, List<String> columns) {
        return Trimem.model("missing")
                .family(family)
                .trim(0)
                .sparsity(columns.size())
                .fit(data.withColumns(columns))
                .result();
    }

    /** The intercept and the two coefficients, their standard errors, and the log-likelihood. */
    private static void assertAgrees(FitResult fit, List<String> columns, double... expected) {
        double[] found = DoubleStream.concat(
                        Stream.of(
                                        fit.components().get(0),
                                        fit.uncertainty().standardErrors().get(0))
                                .flatMapToDouble(component -> DoubleStream.concat(
                                        DoubleStream.of(component.scalars().get("intercept")),
                                        columns.stream().mapToDouble(component.coefficients()::get))),
                        fit.diagnostics().logLikelihood().stream())
                .toArray();
        for (int i = 0; i < expected.length; i++) {
            // An intercept may lie near zero by chance.
            assertThat(found[i]).isCloseTo(expected[i], within(1e-4 * Math.max(i == 0 ? 1 : 0, Math.abs(expected[i]))));
        }
        assertThat(fit.diagnostics().converged()).isTrue();
    }

    @Test
    void gaussian() {
        assertAgrees(
                fit("gaussian", AIR, WEATHER),
                WEATHER,
                -71.0332177,
                -3.055490998,
                1.840178784,
                23.5779922,
                0.663250335,
                0.249963389,
                -520.870506);
    }

    @Test
    void poisson() {
        FitResult fit = fit("poisson", AIR, WEATHER);

        assertAgrees(
                fit,
                WEATHER,
                0.533419659,
                -0.0761469609,
                0.04833935687,
                0.192642831,
                0.0051638263,
                0.00200359717,
                -775.231653);
        assertThat(fit.diagnostics().warnings()).singleElement().asString().contains("negative-binomial");
    }

    @Test
    void poissonWithAnOffsetAndFractionalWeights() {
        Dataset data = Samples.mapped(Samples.mapped(AIR, "Month", Math::log), "Day", day -> day / 7)
                .withOffset("Month")
                .withWeights("Day");

        assertAgrees(
                fit("poisson", data, WEATHER),
                WEATHER,
                -0.825989671,
                -0.08249756822,
                0.04158062786,
                0.124283853,
                0.00354038405,
                0.00128146175,
                -2120.37445);
    }

    @Test
    void negativeBinomial() {
        FitResult fit = fit("negative-binomial", AIR, WEATHER);

        assertAgrees(
                fit,
                WEATHER,
                0.297172364,
                -0.0625727759,
                0.04971792187,
                0.532549932,
                0.0149325716,
                0.00564117653,
                -485.879444);
        assertThat(fit.components().get(0).scalars().get("theta")).isCloseTo(4.936171124, within(1e-3));
        assertThat(fit.uncertainty().standardErrors().get(0).scalars().get("theta"))
                .isCloseTo(0.760073452, within(1e-3));
    }

    @Test
    void binomialOfTwoWords() {
        List<String> columns = List.of("radius_mean", "texture_mean");
        FitResult fit = fit(
                "binomial",
                Tables.read(Path.of("../examples/breast-cancer.csv")).withResponse("diagnosis"),
                columns);

        assertAgrees(
                fit,
                columns,
                -19.84941657,
                1.057101831,
                0.2181410061,
                1.77394517,
                0.101480616,
                0.0370660167,
                -145.561653);
        assertThat(fit.diagnostics().warnings()).isEmpty();
    }

    /** The weather, and two columns that are made from the ozone: the response, and another named z. */
    private static Dataset recorded(DoubleUnaryOperator response, DoubleUnaryOperator other) {
        double[] ozone = ((Column.Numbers) AIR.response().orElseThrow()).toArray();
        List<Column> columns = new ArrayList<>(AIR.withColumns(WEATHER).columns());
        columns.add(new Column.Numbers("y", Arrays.stream(ozone).map(response).toArray()));
        columns.add(new Column.Numbers("z", Arrays.stream(ozone).map(other).toArray()));
        return Dataset.of(columns).withResponse("y");
    }

    /** Against survival::survreg. */
    @ParameterizedTest
    @CsvSource({
        "weibull, -0.0551261347, -0.0483948906, 0.0544075965, 0.508431809, 0.013690569, 0.00570604833, -377.952288",
        "log-normal, -1.23897327, -0.0540978859, 0.0674801104, 0.680566564, 0.019087621, 0.00746284121, -380.29243",
        "gaussian, -85.0987696, -1.96102746, 1.84818159, 18.019081, 0.506888457, 0.196091463, -400.950358"
    })
    void censored(ArgumentsAccessor row) {
        Dataset data = recorded(y -> Math.min(y, 70), y -> y > 70 ? 0 : 1).withEvent("z");
        assertAgrees(
                fit(row.getString(0), data, WEATHER),
                WEATHER,
                IntStream.range(1, row.size()).mapToDouble(row::getDouble).toArray());
    }

    @Test
    void trials() {
        assertAgrees(
                fit("binomial", recorded(y -> y, y -> 200).withTrials("z"), WEATHER),
                WEATHER,
                -5.46610149,
                -0.104829899,
                0.063984367,
                0.220751695,
                0.00603798902,
                0.00233255001,
                -944.000858);
    }

    @Test
    void gamma() {
        FitResult fit = fit("gamma", AIR, WEATHER);
        assertAgrees(fit, WEATHER, 0.295557495, -0.0596397037, 0.0494071145);
        assertThat(fit.diagnostics().logLikelihood().orElseThrow()).isCloseTo(-488.304406, within(1e-4));
    }

    @Test
    void theEstimatesHaveTheCorrelationsOfLeastSquares() {
        assertThat(fit("gaussian", AIR, WEATHER).uncertainty().correlations().stream()
                        .flatMap(List::stream)
                        .mapToDouble(Double::doubleValue)
                        .toArray())
                .containsExactly(new double[] {-0.699338766, -0.967333152, 0.511074988}, within(1e-6));
    }

    /** The sandwich's over the months is the larger for the wind, and the classical one for the temperature. */
    @Test
    void subjectsGetTheLargerOfTwoErrors() {
        Map<String, Double> errors = fit("gaussian", AIR.withSubject("Month"), WEATHER)
                .uncertainty()
                .standardErrors()
                .get(0)
                .coefficients();

        assertThat(errors.get("Wind")).isCloseTo(1.1758, withinPercentage(3));
        assertThat(errors.get("Temp")).isCloseTo(0.249963389, withinPercentage(0.01));
    }
}
