package org.trimem.core.stage;

import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.trimem.api.Component;
import org.trimem.api.Parameters;
import org.trimem.api.Progress;
import org.trimem.api.SparseVector;
import org.trimem.api.spi.Trait;
import org.trimem.core.ability.Abilities;
import org.trimem.core.ability.Piecewise;
import org.trimem.core.em.Estimator;
import org.trimem.core.em.FitTask;
import org.trimem.core.em.Solution;
import org.trimem.core.table.Notes;
import org.trimem.core.table.TableDesign;
import org.trimem.numerics.Matrices;
import org.trimem.numerics.Vectors;

/**
 * Chooses and finishes the fit of a table. A refit copies its columns, so a very tall table is dealt into random blocks:
 * the first chooses the components and the columns, each is fitted on those, and the estimates are averaged. With blocks
 * this large the mean is as precise as one fit of all the rows, but for terms of the second order.
 */
final class Estimation {
    /** The dense values that have one entry for each component, and so can be averaged. The others are the first block's. */
    private static final List<String> AVERAGED = List.of(Parameters.WEIGHT, Parameters.INTERCEPT, Parameters.SIGMA);

    private final Abilities abilities;
    private final Estimator estimator;
    private final Selection selection;
    private final Finishing finishing;

    Estimation(Abilities abilities, Estimator estimator, Selection selection) {
        this.abilities = abilities;
        this.estimator = estimator;
        this.selection = selection;
        finishing = new Finishing(abilities, estimator, selection);
    }

    /** The number of blocks for those rows. With no trim, a fit is the maximum of the likelihood, and so takes them all. */
    int blocks(TableDesign rows, Settings settings) {
        return settings.plain()
                        || settings.trim() == 0
                        || !estimator.canBeAveraged()
                        || rows.groups().isPresent()
                ? 1
                : 1 + (rows.rows() - 1) / Piecewise.ROWS;
    }

    Selection.Choice choose(Prepared table, Settings settings) {
        return selection.choose(table.block(0, blocks(table.design(), settings), settings.seed()), settings);
    }

    /** Finishes what {@link #choose} gave for that table. */
    Finishing.Finished finish(Prepared table, Selection.Choice chosen, Settings settings, Notes notes) {
        int count = blocks(table.design(), settings);
        settings.onProgress().accept(new Progress("Finishing", 0));
        Finishing.Finished first = finishing.finish(table.block(0, count, settings.seed()), chosen, settings, notes);
        if (count == 1) {
            return first;
        }
        Solution best = first.choice().best();
        List<Parameters> fits = new ArrayList<>(List.of(best.parameters()));
        double sizeLimit = first.table().sizeLimit();
        for (int block = 1; block < count; block++) {
            settings.onProgress().accept(new Progress("Fitting all rows", block / (double) count));
            Finishing.Finished next = again(table.block(block, count, settings.seed()), best, settings);
            fits.add(next.choice().best().parameters());
            sizeLimit = Math.max(sizeLimit, next.table().sizeLimit());
        }
        return new Finishing.Finished(
                table.sparing(sizeLimit),
                new Selection.Choice(
                        best.with(mean(fits)),
                        first.choice().candidates(),
                        first.choice().doubts()));
    }

    private Finishing.Finished again(Prepared block, Solution first, Settings settings) {
        Parameters start = first.parameters();
        int size = start.vectors().stream().mapToInt(SparseVector::size).reduce(1, Math::max);
        Settings fixed = settings.forRepeat(first.components(), settings.seed())
                .with(draft -> draft.sparsity = OptionalInt.of(size));
        Solution refit =
                estimator.refit(block.task(first.components(), abilities.has(Trait.MIXTURE), fixed), start, start);
        return finishing.finish(block, new Selection.Choice(refit, List.of(), List.of()), fixed, new Notes());
    }

    /** The first fit with each estimate replaced by its mean. A block that cannot estimate an entry has no say in it. */
    private static Parameters mean(List<Parameters> fits) {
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

    /** The estimator's standard errors. Of many blocks, one's are taken and scaled to all the rows. */
    List<Component> standardErrors(FitTask good, FitTask some, Parameters at) {
        double factor = Math.sqrt(
                Vectors.sum(some.design().weights()) / Vectors.sum(good.design().weights()));
        return estimator.standardErrors(some, at).stream()
                .map(errors -> new Component(
                        factor * errors.weight(),
                        scaled(errors.scalars(), factor),
                        Maps.transformValues(errors.vectors(), entries -> scaled(entries, factor))))
                .toList();
    }

    private static Map<String, Double> scaled(Map<String, Double> errors, double factor) {
        return Maps.transformValues(errors, error -> factor * error);
    }
}
