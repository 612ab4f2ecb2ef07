package org.trimem.core.pool;

import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.trimem.api.Units;

/** The levels of a factor are shrunk together, as random effects are. */
public final class Factors {
    private Factors() {}

    /**
     * Gives each level of a factor at least the levels' mean prior variance, in place. That mean is taken in the response's own
     * units and over the rows, so a rare level is shrunk the more.
     *
     * @param variances those of the coefficients of some columns in standard units, and then of any others
     */
    public static void shareAmongLevels(double[] variances, int[] columns, Units units) {
        IntStream.range(0, columns.length)
                .boxed()
                .filter(p -> units.column(columns[p]).dummy() != null)
                .collect(Collectors.groupingBy(p -> units.column(columns[p]).column()))
                .values()
                .forEach(levels -> {
                    ToDoubleFunction<Integer> spread =
                            p -> Math.pow(units.column(columns[p]).scale(), 2);
                    double common =
                            levels.stream().mapToDouble(p -> variances[p]).sum()
                                    / levels.stream().mapToDouble(spread).sum();
                    levels.forEach(p -> variances[p] = Math.max(variances[p], common * spread.applyAsDouble(p)));
                });
    }
}
