package org.trimem.core.pipeline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.trimem.api.Parameters;
import org.trimem.api.Progress;
import org.trimem.api.SparseVector;
import org.trimem.core.ability.Piecewise;
import org.trimem.core.estimator.Estimator;
import org.trimem.core.estimator.FitTask;
import org.trimem.core.estimator.Search;
import org.trimem.core.estimator.Solution;
import org.trimem.numerics.Matrices;
import org.trimem.numerics.Vectors;

/**
 * Divide and conquer, for a table so tall that its selected columns cannot be copied. It is dealt into random blocks: the first
 * chooses the components and the columns, each is fitted on those, and the estimates are averaged. With blocks this large the
 * mean is as precise as one fit of all the rows, but for terms of the second order (Zhang, Duchi and Wainwright, 2013).
 *
 * @param rows the most rows in a block
 */
public record Blocks(int rows) {
    /** The usual ones. */
    public static final Blocks USUAL = new Blocks(Piecewise.ROWS);

    /** All the rows at once, as the maximum of the likelihood needs. */
    public static final Blocks NONE = new Blocks(Integer.MAX_VALUE);

    /** The dense values that have one entry for each component, and so can be averaged. The others are the first block's. */
    private static final List<String> AVERAGED = List.of(Parameters.WEIGHT, Parameters.INTERCEPT, Parameters.SIGMA);

    private int count(Estimator estimator, FitTask task) {
        return estimator.blockFit().isEmpty()
                        || task.design().groups().isPresent()
                        || task.design().facts().hasSubjects()
                ? 1
                : 1 + (task.design().rows() - 1) / rows;
    }

    /** The task on one block's worth of its rows. */
    FitTask first(Estimator estimator, FitTask task) {
        return task.on(task.design().sample(task.design().rows() / count(estimator, task)));
    }

    /** The estimator's fit, from all the blocks. */
    Solution fit(Estimator estimator, FitTask task, Search search) {
        int count = count(estimator, task);
        if (count == 1) {
            return estimator.fit(task, search);
        }
        int[] order = task.design().sampledRows(task.design().rows());
        IntFunction<FitTask> block = number -> task.on(task.design()
                .subset(IntStream.iterate(number, p -> p < order.length, p -> p + count)
                        .map(p -> order[p])
                        .sorted()
                        .toArray()));
        Solution first = estimator.fit(block.apply(0), search);
        List<Parameters> fits = new ArrayList<>(List.of(first.parameters()));
        for (int number = 1; number < count; number++) {
            search.progress().accept(new Progress("Fitting all rows", number / (double) count));
            fits.add(estimator
                    .blockFit()
                    .orElseThrow()
                    .apply(block.apply(number).withComponents(first.components()), first));
        }
        return first.with(mean(fits));
    }

    /** The first fit with each estimate replaced by its mean. A block that cannot estimate an entry has no say in it. */
    static Parameters mean(List<Parameters> fits) {
        Parameters first = fits.get(0);
        List<int[]> partners = fits.stream().map(fit -> partners(first, fit)).toList();
        int count = first.vectors().size();
        List<SparseVector> vectors = new ArrayList<>();
        for (int k = 0; k < count; k++) {
            int component = k;
            int[] support = first.vector(k).support();
            vectors.add(SparseVector.of(
                    support,
                    Arrays.stream(support)
                            .mapToDouble(j -> IntStream.range(0, fits.size())
                                    .mapToDouble(b -> fits.get(b)
                                            .vector(partners.get(b)[component])
                                            .get(j))
                                    .filter(entry -> entry != 0)
                                    .average()
                                    .orElse(0))
                            .toArray()));
        }
        Parameters mean = first.withVectors(vectors);
        for (String name : AVERAGED) {
            if (first.dense(name).length == count) {
                double[] values = new double[count];
                IntStream.range(0, fits.size())
                        .forEach(b -> Vectors.addScaled(
                                values,
                                1.0 / fits.size(),
                                Vectors.pick(fits.get(b).dense(name), partners.get(b))));
                mean = mean.withDense(name, values);
            }
        }
        return mean;
    }

    /** Components are in the order of their shares, which chance may swap. */
    private static int[] partners(Parameters first, Parameters other) {
        int[] columns = first.support();
        int count = first.vectors().size();
        double[][] closeness = new double[count][count];
        for (int k = 0; k < count; k++) {
            double[] own = place(first, k, columns);
            Arrays.setAll(closeness[k], partner -> -Vectors.distance(own, place(other, partner, columns)));
        }
        return Matrices.pair(closeness);
    }

    private static double[] place(Parameters fit, int component, int[] columns) {
        return DoubleStream.concat(
                        Arrays.stream(columns).mapToDouble(fit.vector(component)::get),
                        AVERAGED.stream().mapToDouble(name -> fit.dense(name, component, 0)))
                .toArray();
    }
}
