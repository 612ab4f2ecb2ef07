package org.trimem.distribution.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trimem.api.Component;
import org.trimem.api.Dataset;
import org.trimem.api.FitResult;
import org.trimem.api.InputException;
import org.trimem.api.Parameters;
import org.trimem.api.RowResult;
import org.trimem.api.spi.GradientModel;
import org.trimem.api.spi.Observation;
import org.trimem.api.spi.Trait;
import org.trimem.core.Corruption;
import org.trimem.core.FittedModel;
import org.trimem.core.Simulated;
import org.trimem.core.Trimem;
import org.trimem.io.ModelFiles;
import org.trimem.model.gmm.SymmetricGaussianMixture;
import org.trimem.model.mor.SymmetricRegressionMixture;

class GradientOnlyTest {
    private static final GradientModel POISSON =
            (row, at) -> row.times(row.response() - Math.exp(row.dot(at.vector(0))));

    /** 500 rows and 200 columns, five effects of 0.4 and an intercept of 1. That many rows come first with a wild count. */
    private static Dataset counts(long seed, int wild) {
        Random random = new Random(seed);
        double[][] x = Stream.generate(() ->
                        DoubleStream.generate(random::nextGaussian).limit(200).toArray())
                .limit(500)
                .toArray(double[][]::new);
        double[] y = new double[500];
        for (int i = 0; i < y.length; i++) {
            double mean = Math.exp(1 + 0.4 * Arrays.stream(x[i], 0, 5).sum());
            for (double waited = random.nextExponential(); waited < mean; waited += random.nextExponential()) {
                y[i]++;
            }
            y[i] = i < wild ? 100 + random.nextInt(300) : y[i];
        }
        return Dataset.ofRows(x, y);
    }

    @ParameterizedTest
    @CsvSource({"1,0", "2,0", "3,50", "4,50"})
    void aPoissonGradientGetsItsInterceptItsColumnsAndItsBadRows(long seed, int wild) {
        FittedModel fit = Trimem.model(POISSON).fit(counts(seed, wild));
        Component line = fit.components().get(0);

        assertThat(fit.selected()).containsExactlyInAnyOrder("x1", "x2", "x3", "x4", "x5");
        assertThat(Math.sqrt(line.coefficients().values().stream()
                        .mapToDouble(b -> (b - 0.4) * (b - 0.4))
                        .sum()))
                .isLessThan(0.15);
        assertThat(line.scalars().get("intercept")).isCloseTo(1, within(0.1));
        assertThat(fit.outliers())
                .containsAll(IntStream.rangeClosed(1, wild).boxed().toList())
                .hasSizeLessThan(wild + 4);
        assertThat(fit.result().diagnostics().warnings()).isEmpty();
    }

    @Test
    void aWildRowThatTheModelRefusesIsFlaggedAndATameOneStopsTheFit() {
        GradientModel strict = (row, at) -> {
            if (row.response() < 0) {
                throw new InputException("A count is negative.");
            }
            return POISSON.gradient(row, at);
        };
        Dataset data = counts(1, 0);
        double[] y = Samples.cells(data, "y");

        assertThat(Trimem.model(strict)
                        .fit(Samples.withRows(data, row -> row == 9, cell -> -999))
                        .outliers())
                .contains(10);
        assertThatThrownBy(() -> Trimem.model(strict).fit(Samples.with(data, "y", i -> i == 9 ? -1 : y[i])))
                .hasMessage("A count is negative.");
    }

    @Test
    void withNoTrimItIsTheFamilysFitWithSandwichErrors() {
        Dataset data = counts(1, 0);
        FitResult family =
                Trimem.model("missing").family("poisson").trim(0).fit(data).result();

        FitResult fit = Trimem.model(POISSON).trim(0).fit(data).result();

        assertThat(fit.components().get(0).scalars().get("intercept"))
                .isCloseTo(family.components().get(0).scalars().get("intercept"), within(1e-4));
        assertThat(fit.components().get(0).coefficients()).hasSize(5).allSatisfy((name, value) -> {
            assertThat(value)
                    .isCloseTo(family.components().get(0).coefficients().get(name), within(1e-4));
            assertThat(fit.uncertainty().standardErrors().get(0).coefficients().get(name)
                            / family.uncertainty()
                                    .standardErrors()
                                    .get(0)
                                    .coefficients()
                                    .get(name))
                    .isBetween(0.75, 1.25);
        });
    }

    @Test
    void aSavedFitFlagsAsItDidAndSaysThatItCannotPredict(@TempDir Path folder) {
        Dataset data = counts(3, 50);
        FitResult fit = Trimem.model(POISSON).fit(data).result();
        ModelFiles.write(fit, folder.resolve("model.json"));

        FittedModel.Prediction again = FittedModel.of(ModelFiles.read(folder.resolve("model.json")), POISSON)
                .predict(data);

        assertThat(again.rows().stream().filter(RowResult::outlier).map(RowResult::row))
                .containsExactlyElementsOf(fit.outliers());
        assertThat(again.notes()).singleElement().asString().contains("cannot predict");
    }

    @ParameterizedTest
    @CsvSource({"false,1e-4", "false,1e5", "true,1"})
    void aLinearGradientCopesWithAnyUnitsAndNeedNotBeSmooth(boolean rough, double unit) {
        Simulated table =
                Samples.small("missing").corrupt(Corruption.RESPONSE, 0.1).run();
        GradientModel linear = (row, at) -> {
            double residual = row.response() - row.dot(at.vector(0));
            return row.times(rough ? Math.signum(residual) : residual);
        };

        Component line = Trimem.model(linear)
                .fit(Samples.mapped(table.data(), "y", y -> unit * (y + 7)))
                .components()
                .get(0);

        assertThat(line.scalars().get("intercept") / unit).isCloseTo(7, within(0.1));
        assertThat(line.coefficients())
                .containsOnlyKeys(table.selected())
                .allSatisfy((name, value) -> assertThat(value / unit)
                        .isCloseTo(table.truth().get(0).coefficients().get(name), within(0.1)));
    }

    @Test
    void aGradientThatKnowsItsColumnsStillWorksAndShowsNoIntercept() {
        Simulated table = Samples.small("missing").run();
        GradientModel fixed = (row, at) -> {
            double[] gradient = new double[20];
            Arrays.setAll(gradient, j -> row.cells()[j] * (row.response() - row.dot(at.vector(0))));
            return gradient;
        };

        assertThat(table.error(Trimem.model(fixed).fit(table.data()).components()))
                .isLessThan(0.1);
        assertThat(Trimem.model(fixed)
                        .plain()
                        .sparsity(3)
                        .sigma(1)
                        .step(0.5)
                        .fit(table.data())
                        .components()
                        .get(0)
                        .scalars())
                .containsOnlyKeys("sigma");
    }

    @ParameterizedTest
    @ValueSource(strings = {"symmetric-gmm", "symmetric-mor"})
    void aBareGradientOfAMixtureIsRefitted(String name) {
        Simulated table = Samples.small(name).rows(600).run();
        GradientModel whole = name.endsWith("gmm") ? new SymmetricGaussianMixture() : new SymmetricRegressionMixture();
        GradientModel bare = new GradientModel() {
            @Override
            public double[] gradient(Observation row, Parameters at) {
                return whole.gradient(row, at.withDense(Parameters.SIGMA, 0.3));
            }

            @Override
            public Set<Trait> traits() {
                return Set.of(Trait.SYMMETRIC);
            }
        };

        FitResult fit =
                Trimem.model(bare).start(table.asResult()).fit(table.data()).result();

        assertThat(fit.selected()).containsExactlyInAnyOrderElementsOf(table.selected());
        assertThat(fit.uncertainty().standardErrors()).hasSize(1);
        assertThat(fit.outliers()).hasSizeLessThan(6);
    }
}
