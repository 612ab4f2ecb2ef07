package org.trimem.core.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.trimem.api.Parameters;
import org.trimem.api.spi.FactoredModel;
import org.trimem.core.ability.Abilities;
import org.trimem.core.table.Groups;
import org.trimem.core.table.TableDesign;
import org.trimem.numerics.OrderStatistics;
import org.trimem.numerics.RobustScale;
import org.trimem.numerics.Vectors;

/** Finds the groups whose rows, taken together, pull the fit another way than the other groups do. */
public final class GroupTest {
    /** In robust standard deviations of the groups' sizes of pull. An honest group gets this far once in 30,000. */
    private static final double SUSPECT = 4;

    /** Gradients are cut back to this multiple of the largest that trimming would leave. */
    private static final double CUT = 2;

    private GroupTest() {}

    /** The suspect groups, counted from 0; no more than that share of them. */
    public static BitSet suspects(Abilities abilities, TableDesign design, Parameters at, double trim) {
        Groups groups = design.groups().orElseThrow();
        Pooling pooling = Pooling.of(design, IntStream.range(0, design.rows()).toArray());
        int count = pooling.sizes().length;
        double[] squares = new double[count];
        List<double[]> entries = entries(abilities, design, at, trim);
        for (double[] gradients : entries) {
            double[] pulls = pulls(gradients, pooling);
            Vectors.addScaled(squares, 1.0 / entries.size(), Vectors.times(pulls, pulls));
        }
        double[] sizes = Arrays.stream(squares).map(Math::cbrt).toArray();
        RobustScale typical = RobustScale.of(sizes);
        double spread = Math.max(typical.scale(), Math.sqrt(2.0 / 9 / entries.size()));
        double limit = Math.max(
                Math.max(1, typical.centre()) + SUSPECT * spread,
                new OrderStatistics(sizes).exceededByAtMost(Schedule.tolerated(trim, count)));
        BitSet suspects = new BitSet();
        IntStream.range(0, design.rows())
                .filter(i -> sizes[pooling.slots()[i]] > limit)
                .forEach(i -> suspects.set(groups.ofRow()[i]));
        return suspects;
    }

    /** Each group's mean less the median one, in standard errors. The rows' spread is that of the median group. */
    private static double[] pulls(double[] gradients, Pooling pooling) {
        double[] means = pooling.pool(gradients);
        double centre = new OrderStatistics(means).median();
        double spread = Math.sqrt(new OrderStatistics(pooling.pool(Arrays.stream(gradients)
                        .map(g -> (g - centre) * (g - centre))
                        .toArray()))
                .median());
        return IntStream.range(0, means.length)
                .mapToDouble(g -> spread > 0 ? (means[g] - centre) * Math.sqrt(pooling.sizes()[g]) / spread : 0)
                .toArray();
    }

    /**
     * The rows' gradients in each selected column and, in a regression on the fast path, in the intercept; and last their
     * overall size, which shows a group of mere noise.
     */
    private static List<double[]> entries(Abilities abilities, TableDesign design, Parameters at, double trim) {
        List<double[]> entries = new ArrayList<>();
        if (abilities.factored().isPresent()) {
            for (FactoredModel.Factors factors : abilities.factored().get().factors(design, at)) {
                Collections.addAll(entries, design.inHand(at.support(), (column, cells) -> {
                    factors.toGradients(column, cells);
                    return winsorised(cells, factors::owns, trim);
                }));
                if (design.units().response() != null) {
                    entries.add(winsorised(factors.rowFactors(), factors::owns, trim));
                }
            }
        } else {
            double[][] rows = new RowGradients(abilities.model(), design).at(at);
            IntStream.range(0, rows[0].length)
                    .filter(entry -> at.vector(entry / design.columns()).get(entry % design.columns()) != 0)
                    .forEach(entry -> entries.add(winsorised(
                            Arrays.stream(rows).mapToDouble(row -> row[entry]).toArray(), row -> true, trim)));
        }
        double[] sizes = new double[design.rows()];
        entries.forEach(gradients -> Vectors.addScaled(
                sizes, 1, Arrays.stream(gradients).map(Math::abs).toArray()));
        entries.add(sizes);
        return entries;
    }

    /** The gradients cut back, so that a few wild rows do not condemn their group. */
    private static double[] winsorised(double[] gradients, IntPredicate owned, double trim) {
        double[] defined = Vectors.clipped(gradients, Double.MAX_VALUE);
        double[] sizes = IntStream.range(0, defined.length)
                .filter(owned)
                .mapToDouble(i -> Math.abs(defined[i]))
                .toArray();
        return Vectors.clipped(defined, sizes.length == 0 ? 0 : CUT * new OrderStatistics(sizes).quantile(1 - trim));
    }
}
