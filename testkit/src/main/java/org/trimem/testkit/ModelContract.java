package org.trimem.testkit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertIterableEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.trimem.api.Parameters;
import org.trimem.api.spi.FactoredModel;
import org.trimem.api.spi.GradientModel;
import org.trimem.api.spi.LikelihoodModel;
import org.trimem.api.spi.Observation;
import org.trimem.api.spi.SimulatingModel;
import org.trimem.api.spi.Trait;
import org.trimem.core.Corruption;
import org.trimem.core.FittedModel;
import org.trimem.core.Simulated;
import org.trimem.core.Simulation;
import org.trimem.core.Trimem;
import org.trimem.io.ModelFiles;

/**
 * The tests that every model should pass: it describes itself, is found by name, keeps no state, has the gradient of its
 * likelihood, gives the same gradient on the fast path, recovers a simulated truth with and without wild rows, and
 * predicts the same after a save. A test of an ability that the model lacks is skipped.
 *
 * <pre>{@code
 * class PoissonTest extends ModelContract {
 *     protected GradientModel model() {
 *         return new Poisson();
 *     }
 * }
 * }</pre>
 */
public abstract class ModelContract {
    /** Well above the error of a central difference. */
    private static final double DIFFERENCE_PRECISION = 1e-5;
    /** The two paths may order their arithmetic differently. */
    private static final double ROUNDING = 1e-10;
    /** Enough to ruin a fit that is not robust, and under the default trim. */
    private static final double WILD_SHARE = 0.1;

    /** For subclasses. */
    protected ModelContract() {}

    /** The model to test: a new instance on each call, as a later run of the program would have. */
    protected abstract GradientModel model();

    /**
     * The table to test on. By default the model, as a {@link SimulatingModel}, makes 1000 rows of 20 columns, of which 3
     * matter. Override this to add missing cells or rows, or to simulate for a model that cannot.
     */
    protected Simulation simulation() {
        return model() instanceof SimulatingModel simulating
                ? Simulation.of(simulating).rows(1000).columns(20).sparsity(3)
                : fail("The model cannot simulate. Implement SimulatingModel, or override simulation()");
    }

    /** The fit to test, given one that knows the true sparsity and number of components. By default it is that one. */
    protected Trimem fit(Trimem standard) {
        return standard;
    }

    /** The largest error of a fit that counts as recovery, as a share of the truth's length. The default is 0.2. */
    protected double allowedError() {
        return 0.2;
    }

    /**
     * One row's log-likelihood, up to a constant. The gradient must be its derivative, times one positive number for
     * each vector. By default it comes from a {@link LikelihoodModel}; for another model, override this, or that test is
     * skipped.
     */
    protected double logLikelihood(Observation row, Parameters at) {
        return model() instanceof LikelihoodModel likelihood
                ? likelihood.logLikelihood(new RowsDesign(List.of(row)), at)
                : abort("The model has no likelihood. Override logLikelihood() to have its gradient checked");
    }

    @Test
    final void describesItself() {
        Manners.assertDescribesItself(model());
    }

    @Test
    final void isFoundByName() {
        Manners.assertInstalled(model(), GradientModel.class);
    }

    @Test
    final void keepsNoState() {
        GradientModel shared = model();
        Probe probe = Probe.of(simulation().run());
        Manners.assertKeepsNoState(probe.design().observations(), row -> shared.gradient(row, probe.at()));
    }

    @Test
    final void gradientFollowsTheLikelihood() {
        Probe probe = Probe.of(simulation().run());
        IntStream.range(0, probe.at().vectors().size()).forEach(vector -> {
            double[] slopes = probe.columns()
                    .mapToObj(column -> probe.slopes(this::logLikelihood, vector, column))
                    .flatMapToDouble(Arrays::stream)
                    .toArray();
            double[] gradients = probe.columns()
                    .mapToObj(column -> probe.gradients(model(), vector, column))
                    .flatMapToDouble(Arrays::stream)
                    .toArray();
            assertArrayEquals(
                    unit(slopes),
                    unit(gradients),
                    DIFFERENCE_PRECISION,
                    "The gradient of vector " + vector + " is no positive multiple of the log-likelihood's finite"
                            + " differences. Both are scaled to length 1, and laid out column after column");
        });
    }

    @Test
    final void fastPathGivesTheSameGradients() {
        FactoredModel model = model() instanceof FactoredModel factored ? factored : abort("It has no fast path");
        Probe probe = Probe.of(simulation().holes(0.1).run());
        List<FactoredModel.Factors> factors = model.factors(probe.design(), probe.at());
        assertEquals(probe.at().vectors().size(), factors.size(), "factors() needs one element for each vector");
        for (int vector = 0; vector < factors.size(); vector++) {
            for (int column : probe.columns().toArray()) {
                assertArrayEquals(
                        probe.gradients(model, vector, column),
                        fastGradients(factors.get(vector), probe, column),
                        ROUNDING,
                        "factors() and gradient() differ for vector " + vector + " in "
                                + (probe.selects(column) ? "selected" : "unselected") + " column " + column);
            }
        }
    }

    @Test
    final void recoversASimulatedTruth() {
        assertRecovers(simulation().run());
    }

    @Test
    final void recoversItDespiteWildRows() {
        assertRecovers(simulation().corrupt(Corruption.NOISE, WILD_SHARE).run());
    }

    @Test
    final void predictsTheSameAfterASave(@TempDir Path folder) {
        Simulated table = simulation().run();
        FittedModel fit = fitTo(table);
        Path file = folder.resolve("model.json");
        ModelFiles.write(fit.result(), file);

        FittedModel reopened = FittedModel.of(ModelFiles.read(file), model());

        assertEquals(fit.components(), reopened.components(), "The reopened components");
        assertIterableEquals(
                fit.predict(table.data()).rows(),
                reopened.predict(table.data()).rows(),
                "The reopened model predicts otherwise; keep all that it learns in its Parameters");
    }

    private void assertRecovers(Simulated table) {
        FittedModel fit = fitTo(table);
        assertEquals(Set.copyOf(table.selected()), Set.copyOf(fit.selected()), "The selected columns");
        double error = table.error(fit.components()) / table.error(List.of());
        assertTrue(
                error <= allowedError(),
                () -> "The relative error is " + error + ". The truth is " + table.truth() + ", and the fit "
                        + fit.components());
    }

    private FittedModel fitTo(Simulated table) {
        GradientModel model = model();
        Trimem sized =
                Trimem.model(model).sparsity(table.truth().get(0).entries().size());
        boolean mixture = model.traits().contains(Trait.MIXTURE);
        return fit(mixture ? sized.components(table.truth().size()) : sized).fit(table.data());
    }

    /** The rows' gradients in one column, as the engine takes them from the factors. */
    private static double[] fastGradients(FactoredModel.Factors factors, Probe probe, int column) {
        double[] cells = probe.design().column(column);
        if (probe.selects(column)) {
            factors.toGradients(column, cells);
        } else {
            double[] rowFactors = factors.rowFactors();
            Arrays.setAll(cells, row -> rowFactors[row] * cells[row]);
        }
        return Arrays.stream(cells).map(Probe::orZero).toArray();
    }

    private static double[] unit(double[] values) {
        double length = Math.sqrt(Arrays.stream(values).map(v -> v * v).sum());
        assertTrue(length > 0, "The gradient or the log-likelihood's slope is NaN, or zero in every row");
        return Arrays.stream(values).map(value -> value / length).toArray();
    }
}
