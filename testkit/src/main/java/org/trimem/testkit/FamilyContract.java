package org.trimem.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertIterableEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.trimem.api.Component;
import org.trimem.api.Parameters;
import org.trimem.api.spi.Family;
import org.trimem.core.FittedModel;
import org.trimem.core.Simulated;
import org.trimem.core.Simulation;
import org.trimem.core.Trimem;
import org.trimem.io.ModelFiles;

/**
 * The tests that every family should pass: it describes itself, is found by name, keeps no state, has a density of mass 1
 * with the mean that it states, has the score and the information of that density, recovers a simulated truth, and predicts
 * the same after a save.
 *
 * <pre>{@code
 * class GammaTest extends FamilyContract {
 *     protected Family family() {
 *         return new Gamma();
 *     }
 * }
 * }</pre>
 */
public abstract class FamilyContract {
    /** Linear predictors that any link takes. */
    private static final double[] PREDICTORS = {0.5, 1.5};

    /** What each shape value is in the tests, but for a noise level: that of a simulation's default. */
    private static final double SHAPE = 4;

    /** A noise level likewise. */
    private static final double SIGMA = 0.5;

    /** The responses that are summed over lie within this of zero, and a continuous one's this far apart. */
    private static final int REACH = 200;

    private static final double GRAIN = 1.0 / 256;

    /** Well above the error of those sums, and of a central difference. */
    private static final double PRECISION = 1e-3;

    /** For subclasses. */
    protected FamilyContract() {}

    /** The family to test: a new instance on each call, as a later run of the program would have. */
    protected abstract Family family();

    /** The table to test on. By default it has 2000 rows of 20 columns, of which 3 matter, and a few missing cells. */
    protected Simulation simulation() {
        return Simulation.of(new OneLine())
                .family(family())
                .columns(20)
                .sparsity(3)
                .signal(0.7)
                .holes(0.02);
    }

    @Test
    final void describesItself() {
        Manners.assertDescribesItself(family());
        Set<String> taken = new HashSet<>(Set.of(
                Parameters.WEIGHT,
                Parameters.INTERCEPT,
                Component.COEFFICIENTS,
                "covariates",
                "covariance",
                "information"));
        family().shapeNames()
                .forEach(name -> assertTrue(
                        taken.add(name), () -> "The name \"" + name + "\" is taken; give that shape value another"));
    }

    @Test
    final void isFoundByName() {
        Manners.assertInstalled(family(), Family.class);
    }

    @Test
    final void keepsNoState() {
        Family shared = family();
        Manners.assertKeepsNoState(
                Arrays.stream(responses(shared)).limit(REACH).boxed().toList(), y -> new double[] {
                    shared.logDensity(y, 1, shape()), shared.score(y, 1, shape()), shared.information(y, 1, shape())
                });
    }

    @Test
    final void densityHasAMassOfOneAndItsMean() {
        Family family = family();
        for (double eta : PREDICTORS) {
            assertEquals(
                    1,
                    expectation(family, eta, y -> 1),
                    PRECISION,
                    "The density's mass; logDensity() needs every constant");
            assertClose(expectation(family, eta, y -> y), family.mean(eta, shape()), "mean() against the density's");
        }
    }

    @Test
    final void scoreAndInformationFollowTheDensity() {
        Family family = family();
        double[] shape = shape();
        for (double eta : PREDICTORS) {
            DoubleUnaryOperator slope =
                    y -> (family.logDensity(y, eta + PRECISION, shape) - family.logDensity(y, eta - PRECISION, shape))
                            / (2 * PRECISION);
            double information = expectation(family, eta, y -> Math.pow(slope.applyAsDouble(y), 2));
            assertEquals(
                    0,
                    expectation(family, eta, y -> Math.abs(family.score(y, eta, shape) - slope.applyAsDouble(y))),
                    PRECISION * Math.sqrt(information),
                    "The mean gap between score() and the density's slope");
            assertClose(
                    information,
                    expectation(family, eta, y -> family.information(y, eta, shape)),
                    "The mean of information() against the variance of the score");
        }
    }

    @Test
    final void recoversASimulatedTruthAndPredictsTheSameAfterASave(@TempDir Path folder) {
        Simulated table = simulation().run();
        FittedModel fit = Trimem.model(new OneLine()).family(family()).fit(table.data());
        Path file = folder.resolve("model.json");
        ModelFiles.write(fit.result(), file);

        assertEquals(Set.copyOf(table.selected()), Set.copyOf(fit.selected()), "The selected columns");
        assertTrue(
                table.error(fit.components()) <= 0.2 * table.error(List.of()),
                () -> "The truth is " + table.truth() + ", and the fit " + fit.components());

        assertIterableEquals(
                fit.predict(table.data()).rows(),
                FittedModel.of(ModelFiles.read(file), new OneLine(), family())
                        .predict(table.data())
                        .rows(),
                "The reopened model predicts otherwise");
    }

    private double[] shape() {
        return shapeOf(family());
    }

    private static double[] shapeOf(Family family) {
        return family.shapeNames().stream()
                .mapToDouble(name -> name.equals(Parameters.SIGMA) ? SIGMA : SHAPE)
                .toArray();
    }

    private static boolean isDiscrete(Family family) {
        return !family.accepts(0.5) && !family.accepts(1.5);
    }

    /** Whether what a continuous family gives at zero is a probability, without which its mass would fall short. */
    private static boolean hasMassAtZero(Family family) {
        if (isDiscrete(family) || !family.accepts(0) || family.accepts(-1)) {
            return false;
        }
        DoubleUnaryOperator density = y -> Math.exp(family.logDensity(y, PREDICTORS[0], shapeOf(family)));
        double lacking = 1
                - GRAIN
                        * IntStream.range(0, (int) (REACH / GRAIN))
                                .mapToDouble(step -> density.applyAsDouble((step + 0.5) * GRAIN))
                                .sum();
        return Math.abs(lacking - density.applyAsDouble(0)) < Math.abs(lacking);
    }

    private static double[] responses(Family family) {
        int steps = (int) (REACH / GRAIN);
        DoubleStream all = isDiscrete(family)
                ? IntStream.rangeClosed(-REACH, REACH).asDoubleStream()
                : IntStream.range(-steps, steps).mapToDouble(step -> (step + 0.5) * GRAIN);
        return DoubleStream.concat(all, hasMassAtZero(family) ? DoubleStream.of(0) : DoubleStream.empty())
                .filter(family::accepts)
                .toArray();
    }

    private double expectation(Family family, double eta, DoubleUnaryOperator function) {
        double[] shape = shape();
        double width = isDiscrete(family) ? 1 : GRAIN;
        return Arrays.stream(responses(family))
                .map(y -> (y == 0 ? 1 : width) * Math.exp(family.logDensity(y, eta, shape)) * function.applyAsDouble(y))
                .sum();
    }

    private static void assertClose(double expected, double found, String what) {
        assertEquals(expected, found, PRECISION * (1 + Math.abs(expected)), what);
    }
}
