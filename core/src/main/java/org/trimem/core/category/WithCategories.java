package org.trimem.core.category;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.trimem.api.Component;
import org.trimem.api.Parameters;
import org.trimem.api.SparseVector;
import org.trimem.api.Units;
import org.trimem.api.spi.Design;
import org.trimem.api.spi.LikelihoodModel;
import org.trimem.api.spi.MixtureModel;
import org.trimem.api.spi.Task;
import org.trimem.api.spi.Trait;
import org.trimem.core.em.Em;
import org.trimem.core.em.Prior;
import org.trimem.core.select.Repertoire;
import org.trimem.numerics.Posteriors;
import org.trimem.numerics.Tails;
import org.trimem.numerics.Vectors;

/**
 * A mixture of densities with a block of categorical columns beside its own. Parameters that have no categories, as those of a
 * plain fit or an earlier format, pass through unchanged.
 *
 * @param model the mixture, which sees only the measurements
 * @param own what judges rows by those
 * @param repertoire which columns of numbers are categories
 */
public record WithCategories(MixtureModel model, LikelihoodModel own, Repertoire repertoire)
        implements MixtureModel, LikelihoodModel {

    @Override
    public List<Mixture> begin(Task task, int[] columns, double[][] rows, double[][] weights) {
        // A noise level that the user fixes is that of every column of numbers.
        Repertoire open = choice -> task.sigma().isEmpty() && repertoire.has(choice);
        TwoBlocks.Cells cells = TwoBlocks.Cells.of(
                columns, rows, Category.among(columns, rows, task.design().units(), open));
        if (cells.categories().isEmpty()) {
            return model.begin(task, columns, rows, weights);
        }
        List<Mixture> forms = cells.columns(false).length == 0
                ? List.of(model.mixture(
                        cells.measurements(), Parameters.of(Collections.nCopies(weights.length, SparseVector.ZERO))))
                : model.begin(task, cells.columns(false), cells.measurements(), weights);
        return forms.stream()
                .<Mixture>map(form -> TwoBlocks.fitted(cells, form, task, weights))
                .toList();
    }

    @Override
    public Mixture mixture(double[][] rows, Parameters at) {
        return hasCategories(at) ? blocks(rows, at) : model.mixture(rows, at);
    }

    private static boolean hasCategories(Parameters at) {
        return at.denseNames().contains(LatentClasses.NAME);
    }

    private TwoBlocks blocks(double[][] rows, Parameters at) {
        LatentClasses classes = LatentClasses.of(at);
        TwoBlocks.Cells cells = TwoBlocks.Cells.of(at.support(), rows, classes.categories());
        return new TwoBlocks(
                cells, model.mixture(cells.measurements(), measured(at)), classes, on(classes.columns(), at), 0);
    }

    /** The parameters without their categorical columns. */
    private static Parameters measured(Parameters at) {
        int[] categorical = LatentClasses.of(at).columns();
        return categorical.length == 0
                ? at
                : at.withVectors(on(
                        Arrays.stream(at.support())
                                .filter(j -> Arrays.binarySearch(categorical, j) < 0)
                                .toArray(),
                        at));
    }

    private static List<SparseVector> on(int[] columns, Parameters at) {
        return at.vectors().stream()
                .map(vector -> SparseVector.of(
                        columns, Arrays.stream(columns).mapToDouble(vector::get).toArray()))
                .toList();
    }

    /** The two blocks' tail probabilities are joined by Fisher's method. */
    @Override
    public List<RowFit> assess(Design design, Parameters at) {
        List<RowFit> fits = own.assess(design, measured(at));
        if (!hasCategories(at)) {
            return fits;
        }
        TwoBlocks blocks = blocks(design.byRow(at.support()), at);
        Posteriors posteriors = Posteriors.of(blocks::logDensities, Prior.sharesIn(at, blocks.size()));
        double[][] distances = IntStream.range(0, blocks.size())
                .mapToObj(blocks::categoricalDistances)
                .toArray(double[][]::new);
        boolean both = blocks.cells().columns(false).length > 0;
        return IntStream.range(0, fits.size())
                .mapToObj(i -> {
                    double[] probabilities = posteriors.ofRow(i);
                    double logTail = Tails.logChiSquared(distances[Vectors.argMax(probabilities)][i], 1);
                    return new RowFit(
                            probabilities,
                            both
                                    ? Tails.logChiSquared(
                                            -2 * (logTail + fits.get(i).logTail()), 4)
                                    : logTail);
                })
                .toList();
    }

    /** The model's own on the measurements, what the categories add to its mixture, and the margins of unselected words. */
    @Override
    public double logLikelihood(Design design, Parameters at) {
        int[] selected = LatentClasses.of(at).columns();
        BitSet hidden = new BitSet();
        Arrays.stream(selected).forEach(hidden::set);
        double margins = WordMargins.logLikelihood(design, hidden);
        IntStream.range(0, design.columns())
                .filter(j -> design.units().column(j).dummy() != null)
                .forEach(hidden::set);
        double total =
                margins + own.logLikelihood(hidden.isEmpty() ? design : new Hiding(design, hidden), measured(at));
        if (!hasCategories(at)) {
            return total;
        }
        TwoBlocks blocks = blocks(design.byRow(at.support()), at);
        double[] shares = Prior.sharesIn(at, blocks.size());
        return total
                + Vectors.dot(
                        design.weights(),
                        Posteriors.of(blocks::logDensities, shares).logDensities())
                - Vectors.dot(
                        design.weights(),
                        Posteriors.of(blocks.measured()::logDensities, shares).logDensities());
    }

    /** The model's own description, with the mean of each categorical column among its means. */
    @Override
    public List<Component> describe(Parameters at, Units units) {
        List<Component> described = model.describe(measured(at), units);
        if (!hasCategories(at)) {
            return described;
        }
        List<Component> centres = MixtureModel.super.describe(at, units);
        return IntStream.range(0, described.size())
                .mapToObj(k -> {
                    Map<String, Double> means =
                            new LinkedHashMap<>(centres.get(k).means());
                    // A level that a cluster lacks has a share of 0, and not of rounding error.
                    means.replaceAll((name, mean) -> Math.abs(mean) < Em.EXACT ? 0 : mean);
                    means.putAll(described.get(k).means());
                    Map<String, Map<String, Double>> vectors =
                            new HashMap<>(described.get(k).vectors());
                    vectors.put(Component.MEANS, means);
                    return new Component(
                            described.get(k).weight(), described.get(k).scalars(), vectors);
                })
                .toList();
    }

    @Override
    public List<String> notes(Parameters at) {
        return model.notes(measured(at));
    }

    @Override
    public String name() {
        return model.name();
    }

    @Override
    public Set<Trait> traits() {
        return model.traits();
    }
}
