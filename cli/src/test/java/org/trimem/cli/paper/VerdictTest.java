package org.trimem.cli.paper;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Each rule must be able to go both ways, so each gets made-up curves that meet it and that miss it. */
class VerdictTest {
    private static Curve curve(int points, DoubleUnaryOperator shape) {
        double[] x = IntStream.rangeClosed(1, points).asDoubleStream().toArray();
        return new Curve("made up", x, Arrays.stream(x).map(shape).toArray());
    }

    private static Curve flat(double level) {
        return curve(3, x -> level);
    }

    private static boolean holds(Experiment experiment, Curve... curves) {
        return experiment.judge(Collections.nCopies(3, List.of(curves))).holds();
    }

    private static Curve descent(double floor) {
        return curve(100, t -> floor + Math.pow(0.9, t));
    }

    @Test
    void theMeanFailsOnlyIfItWorksOnCleanTablesAndNowhereElse() {
        assertThat(holds(new MeanBreaksDown(), flat(0.05), flat(0.5))).isTrue();
        assertThat(holds(new MeanBreaksDown(), flat(0.05), flat(Double.POSITIVE_INFINITY)))
                .isTrue();
        assertThat(holds(new MeanBreaksDown(), flat(0.05), curve(3, x -> x == 2 ? 0.06 : 0.5)))
                .isFalse();
        assertThat(holds(new MeanBreaksDown(), flat(1), flat(10))).isFalse();
    }

    @Test
    void theRateIsJudgedAtSmallEpsilonOnly() {
        Curve theory = curve(5, x -> 1 / x);

        assertThat(new ErrorRate().judge(List.of(List.of(theory))).evidence()).contains("slope is -1 at");
        assertThat(holds(new ErrorRate(), theory, theory, flat(1))).isTrue();
        assertThat(holds(new ErrorRate(), theory, flat(1), theory)).isFalse();
        assertThat(holds(new ErrorRate(), theory, flat(Double.POSITIVE_INFINITY)))
                .isFalse();
    }

    @Test
    void convergenceMustBeGeometricAndTheFloorsMustRise() {
        assertThat(holds(new LinearConvergence(), descent(0.1), descent(0.2))).isTrue();
        assertThat(holds(new LinearConvergence(), descent(0.2), descent(0.1))).isFalse();
        assertThat(holds(new LinearConvergence(), descent(0.1), curve(100, t -> 0.2 + 1 / Math.sqrt(t))))
                .isFalse();
        assertThat(holds(new LinearConvergence(), descent(0.1), curve(100, t -> 2 - t / 100)))
                .isFalse();
        assertThat(holds(new LinearConvergence(), descent(0.1), curve(100, t -> t)))
                .isFalse();
    }

    @Test
    void theDimensionMattersIfTheErrorGrowsWithItsRoot() {
        assertThat(holds(new Dimension(), flat(Math.sqrt(Math.log(80))), flat(Math.sqrt(Math.log(240)))))
                .isTrue();
        assertThat(holds(new Dimension(), flat(Math.sqrt(80)), flat(Math.sqrt(240))))
                .isFalse();
    }

    @Test
    void onlyTheRandomStartDecidesWhetherItIsEnough() {
        assertThat(holds(new RandomStart(), flat(0.95), flat(0))).isTrue();
        assertThat(holds(new RandomStart(), flat(0.8), flat(1))).isFalse();
    }

    @Test
    void theDefaultFitIsHeldToTheOracleOnlyWithinItsTrim() {
        double[] epsilons = {0, 0.2, 0.4};
        Curve oracle = new Curve("oracle", epsilons, new double[] {1, 1, 1});

        assertThat(holds(
                        new AgainstOracle(),
                        oracle,
                        new Curve("", epsilons, new double[] {1, 1.1, 50}),
                        oracle,
                        oracle))
                .isTrue();
        assertThat(holds(new AgainstOracle(), oracle, new Curve("", epsilons, new double[] {1, 2, 1}), oracle, oracle))
                .isFalse();
    }
}
