package org.trimem.distribution.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.ServiceLoader;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trimem.aggregators.TrimmedMean;
import org.trimem.api.Component;
import org.trimem.api.Dataset;
import org.trimem.api.FitResult;
import org.trimem.api.InputException;
import org.trimem.api.Parameters;
import org.trimem.api.SparseVector;
import org.trimem.api.spi.BoundedAggregator;
import org.trimem.api.spi.GradientModel;
import org.trimem.api.spi.Observation;
import org.trimem.core.Corruption;
import org.trimem.core.Simulated;
import org.trimem.core.Simulation;
import org.trimem.core.Trimem;

class FastPathTest {
    private static final int COLUMNS = 60;
    private static final int ITERATIONS = 30;
    private static final double SIGMA = 0.5;
    private static final double STEP = 0.2;

    private static Trimem plain(String model, int sparsity, double[] start) {
        return Trimem.model(model)
                .plain()
                .trim(0.2)
                .sigma(SIGMA)
                .step(STEP)
                .sparsity(sparsity)
                .iterations(ITERATIONS)
                .start(start);
    }

    /** Ties from rounding, holes, and a few huge cells. */
    private static Dataset awkward(Simulated table) {
        Random random = new Random(1);
        return Samples.withRows(
                table.data(),
                row -> true,
                cell -> random.nextInt(400) == 0 ? Math.copySign(1e100, cell) : Math.rint(2 * cell) / 2);
    }

    private static double[] dense(Component component) {
        return IntStream.rangeClosed(1, COLUMNS)
                .mapToDouble(j -> component.coefficients().getOrDefault("x" + j, 0.0))
                .toArray();
    }

    /** Algorithm 1 with a gradient matrix and sorting. */
    private static double[] reference(GradientModel model, Dataset data, int sparsity, double[] start) {
        double[][] columns = data.columns().stream()
                .map(column -> Samples.cells(data, column.name()))
                .toArray(double[][]::new);
        double[] y = data.response().isPresent() ? Samples.cells(data, "y") : new double[data.rows()];
        int dropped = data.rows() / 5;
        double[] beta = largest(start, sparsity);
        for (int iteration = 0; iteration < ITERATIONS; iteration++) {
            Parameters at = Parameters.of(SparseVector.ofDense(beta)).withDense(Parameters.SIGMA, SIGMA);
            List<double[]> gradients = IntStream.range(0, data.rows())
                    .mapToObj(i -> model.gradient(
                            new Observation(
                                    Arrays.stream(columns)
                                            .mapToDouble(cells -> cells[i])
                                            .toArray(),
                                    y[i]),
                            at))
                    .toList();
            beta = largest(
                    IntStream.range(0, COLUMNS)
                            .mapToDouble(j -> at.vector(0).get(j)
                                    + STEP
                                            * gradients.stream()
                                                    .mapToDouble(row -> row[j])
                                                    .sorted()
                                                    .skip(dropped)
                                                    .limit(data.rows() - 2L * dropped)
                                                    .average()
                                                    .orElseThrow())
                            .toArray(),
                    sparsity);
        }
        return beta;
    }

    private static double[] largest(double[] values, int count) {
        double[] kept = new double[values.length];
        IntStream.range(0, values.length)
                .boxed()
                .sorted(Comparator.comparingDouble(j -> -Math.abs(values[j])))
                .limit(count)
                .forEach(j -> kept[j] = values[j]);
        return kept;
    }

    @ParameterizedTest
    @CsvSource({
        "symmetric-gmm,4",
        "symmetric-gmm,9",
        "symmetric-mor,4",
        "symmetric-mor,9",
        "isotropic-missing,4",
        "isotropic-missing,9"
    })
    void itEqualsSortingWithTiesHolesAndHugeValues(String name, int sparsity) {
        Simulated table = Simulation.of(name)
                .rows(200)
                .columns(COLUMNS)
                .sparsity(4)
                .holes(0.1)
                .corrupt(Corruption.NOISE, 0.1)
                .run();
        Dataset data = awkward(table);
        Random random = new Random(2);
        // One true column starts at zero, so it must get in past the shortcuts.
        double[] start = Arrays.stream(dense(table.truth().get(0)))
                .map(entry -> entry + 0.2 * random.nextGaussian())
                .toArray();
        start[Integer.parseInt(table.selected().get(0).substring(1)) - 1] = 0;
        GradientModel model = ServiceLoader.load(GradientModel.class).stream()
                .map(ServiceLoader.Provider::get)
                .filter(found -> found.name().equals(name))
                .findAny()
                .orElseThrow();

        assertThat(dense(plain(name, sparsity, start).fit(data).components().get(0)))
                .containsExactly(reference(model, data, sparsity, start), within(1e-10));
    }

    @Test
    void theShortcutsSpareMostColumnsTheirAggregate() {
        Simulated table = Simulation.of("symmetric-mor")
                .rows(1000)
                .columns(COLUMNS)
                .sparsity(4)
                .run();
        AtomicInteger calls = new AtomicInteger();
        TrimmedMean trimmed = new TrimmedMean();
        BoundedAggregator counted = new BoundedAggregator() {
            @Override
            public double aggregate(double[] values, int tolerated) {
                calls.incrementAndGet();
                return trimmed.aggregate(values, tolerated);
            }

            @Override
            public int harmlessExceedances(int size, int tolerated) {
                return trimmed.harmlessExceedances(size, tolerated);
            }

            @Override
            public double sensitivity(int size, int tolerated) {
                return trimmed.sensitivity(size, tolerated);
            }
        };

        plain("symmetric-mor", 4, dense(table.truth().get(0)))
                .aggregator(counted)
                .fit(table.data());

        assertThat(calls.get()).isBetween(4 * ITERATIONS, 5 * ITERATIONS);
    }

    @ParameterizedTest
    @ValueSource(strings = {"gmm", "mor", "missing", "symmetric-mor"})
    void theThreadCountChangesNoBit(String model) {
        Dataset data = Samples.small(model)
                .columns(900)
                .holes(0.02)
                .corrupt(Corruption.NOISE, 0.1)
                .run()
                .data();
        FitResult one = Samples.told(model).threads(1).fit(data).result();
        FitResult three = Samples.told(model).threads(3).fit(data).result();

        assertThat(three.state()).isEqualTo(one.state());
        assertThat(three.diagnostics()).isEqualTo(one.diagnostics());
    }

    @Test
    void theSoftPolicyShrinksByTheFirstMagnitudeDropped() {
        GradientModel still = (row, at) -> new double[3];
        Trimem fit = Trimem.model(still)
                .plain()
                .sigma(1)
                .step(1)
                .sparsity(2)
                .iterations(1)
                .start(new double[] {5, -1, -3});
        Dataset data = Dataset.ofRows(new double[][] {{1, 2, 3}});

        assertThat(fit.threshold("soft").fit(data).components().get(0).coefficients())
                .isEqualTo(Map.of("x1", 4.0, "x3", -2.0));
        assertThat(fit.threshold("hard").fit(data).components().get(0).coefficients())
                .isEqualTo(Map.of("x1", 5.0, "x3", -3.0));
        assertThat(fit.threshold("none").fit(data).selected()).containsExactly("x1", "x3", "x2");
    }

    @Test
    void aFitThatDivergesSaysWhatToDo() {
        Simulated table =
                Simulation.of("symmetric-mor").rows(100).columns(COLUMNS).run();

        assertThatThrownBy(() -> plain("symmetric-mor", 4, dense(table.truth().get(0)))
                        .step(50)
                        .fit(table.data()))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("diverged", "`step`");
    }
}
