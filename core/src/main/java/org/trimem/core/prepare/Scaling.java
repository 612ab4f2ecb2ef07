package org.trimem.core.prepare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.trimem.api.InputException;
import org.trimem.api.Units;
import org.trimem.api.Variable;
import org.trimem.core.scan.PackedColumn;
import org.trimem.core.table.ColumnPasses;
import org.trimem.core.table.Notes;
import org.trimem.core.table.TableDesign;
import org.trimem.numerics.Kernels;
import org.trimem.numerics.RobustScale;

/**
 * A table in standard units.
 *
 * @param design the table, without its constant columns
 * @param tied the columns in which most cells are the same
 */
record Scaling(TableDesign design, BitSet tied) {
    /** The upper quartile of the deviations suits floored and lopsided columns, on which the median one is tiny. */
    private static final double QUANTILE = 0.75;
    /** In robust standard deviations: no normal cell is cut, and a wild one cannot set the scale. */
    private static final double WINSOR = 5;
    /** A spread under this share of the centre is rounding, such as 0.1 + 0.2 beside 0.3. */
    private static final double ROUNDING = 1e-14;

    private static final String LOG_OF_ZERO = " If they are logarithms of zero, take log(x + 1) instead.";

    /** Centres on medians and scales by quantiles, which a share {@code trim} of wild rows cannot move far. */
    static Scaling byQuantiles(TableDesign raw, boolean scaledResponse, double trim, Notes notes) {
        double quantile = Math.min(QUANTILE, 1 - trim);
        double[][] scales = ColumnPasses.measure(raw, (column, cells) -> measure(cells, quantile));
        Units units = raw.units();
        int[] kept =
                IntStream.range(0, raw.columns()).filter(j -> scales[j][1] > 0).toArray();
        List<String> infinite = names(units, j -> Double.isNaN(scales[j][1]));
        if (kept.length == 0 && raw.columns() > 0) {
            throw new InputException(
                    infinite.isEmpty()
                            ? "Every column is constant or empty, so there is nothing to fit."
                            : "Too many cells of " + Notes.list(infinite) + " are infinite, so there is nothing to fit."
                                    + LOG_OF_ZERO);
        }
        notes.leftOut(names(units, j -> scales[j][1] == 0), "with no variation");
        notes.leftOut(infinite, "with too many infinite cells");
        BitSet tied = new BitSet();
        List<Variable> variables = new ArrayList<>();
        for (int j : kept) {
            tied.set(variables.size(), scales[j][2] > 0);
            variables.add(rescaled(units.column(j), scales[j]));
        }
        Variable response = units.response();
        if (response != null) {
            double[] scale = measure(PackedColumn.whole(raw.response()), quantile);
            if (Double.isNaN(scale[1])) {
                throw new InputException(
                        "Too many cells of the response \"" + response.name() + "\" are infinite." + LOG_OF_ZERO);
            }
            if (scale[1] == 0) {
                throw new InputException(
                        "The response \"" + response.name()
                                + "\" is the same in every row, so there is nothing to explain. Choose another with `response`.");
            }
            response = scaledResponse ? rescaled(response, scale) : response;
        }
        return new Scaling(raw.standardised(kept, new Units(variables, response)), tied);
    }

    private static List<String> names(Units units, IntPredicate test) {
        return IntStream.range(0, units.columns().size())
                .filter(test)
                .mapToObj(j -> units.column(j).name())
                .toList();
    }

    /** Centres and scales by the winsorised moments of those rows, so that a good row's cells have unit variance. */
    Scaling byMoments(TableDesign rows, boolean scaledResponse) {
        BitSet few = tied;
        double[][] moments = ColumnPasses.measure(rows, (column, cells) -> moments(cells, few.get(column)));
        Units units = design.units();
        List<Variable> variables = IntStream.range(0, moments.length)
                .mapToObj(j -> rescaled(units.column(j), moments[j]))
                .toList();
        Variable response = units.response();
        if (response != null && scaledResponse) {
            response = rescaled(response, moments(PackedColumn.whole(rows.response()), false));
        }
        return new Scaling(design.standardised(new Units(variables, response)), tied);
    }

    /** The centre, the scale (zero for a constant, and NaN if infinite cells leave none), and whether the cells are tied (1) or not (0). */
    private static double[] measure(PackedColumn cells, double quantile) {
        RobustScale robust = cells.isPacked()
                ? RobustScale.tiedAt(cells.common(), cells.others(), cells.seen())
                : RobustScale.of(cells.values(), quantile);
        boolean varies = robust.scale() > Math.max(ROUNDING * Math.abs(robust.centre()), Double.MIN_NORMAL)
                && Double.isFinite(robust.scale());
        double scale =
                varies ? robust.scale() : Arrays.stream(cells.values()).anyMatch(Double::isInfinite) ? Double.NaN : 0;
        return new double[] {robust.centre(), scale, robust.tied() ? 1 : 0};
    }

    /** The cells may be overwritten. */
    private static double[] moments(PackedColumn cells, boolean tied) {
        // A dummy's one lies √n scales out at most.
        double limit = tied ? Math.sqrt(cells.size()) + WINSOR : WINSOR;
        int seen = cells.seen();
        Kernels.get().clip(cells.values(), limit, cells.values());
        double mean = cells.sum() / seen;
        double variance = cells.sumOfSquares() / seen - mean * mean;
        return variance > 1e-12 ? new double[] {mean, Math.sqrt(variance)} : new double[] {0, 1};
    }

    /** The variable, shifted and scaled by a centre and a scale that are in its own standard units. */
    private static Variable rescaled(Variable variable, double[] by) {
        return new Variable(
                variable.column(),
                variable.dummy(),
                variable.centre() + variable.scale() * by[0],
                variable.scale() * by[1],
                variable.logarithm(),
                variable.dates());
    }
}
