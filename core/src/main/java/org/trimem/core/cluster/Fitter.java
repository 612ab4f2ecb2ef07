package org.trimem.core.cluster;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.trimem.api.Parameters;
import org.trimem.api.TrimemException;
import org.trimem.api.spi.MixtureModel;
import org.trimem.api.spi.Trait;
import org.trimem.core.em.Em;
import org.trimem.core.em.Expectation;
import org.trimem.core.em.FitTask;
import org.trimem.core.em.Price;
import org.trimem.core.partition.Partition;
import org.trimem.numerics.Samples;
import org.trimem.numerics.Vectors;

/** Runs a model's mixtures through the EM loop, on one task's rows. */
final class Fitter {
    /** The form is chosen on this many rows at most. A form that they do not need moves few rows' clusters. */
    private static final int FORM_ROWS = 2000;

    /** Clusters that still move after this many steps overlap so much that more would not change a choice. */
    private static final int ROUGH_STEPS = 30;

    /**
     * The move of the log-likelihood, for each row, at which EM stops is this times the cube of the columns' number. Few
     * columns are fitted to several digits. On hundreds, further steps only polish the covariances.
     */
    private static final double TOLERANCE = 1e-7;

    private final MixtureModel model;
    private final FitTask task;
    private final double[] rowWeights;

    /** With those weights on the task's rows. */
    Fitter(MixtureModel model, FitTask task, double[] rowWeights) {
        this.model = model;
        this.task = task;
        this.rowWeights = rowWeights;
    }

    /** The E-step at those parameters. */
    MixtureFit at(Parameters parameters) {
        int[] columns = parameters.support();
        MixtureModel.Mixture mixture = model.mixture(task.design().byRow(columns), parameters);
        return new MixtureFit(
                columns, em(mixture.size()).begin(mixture, MixtureLikelihood.shares(parameters, mixture.size())));
    }

    /** The first fit on those columns, from rows that are shared out so, in the form with the best BIC. */
    MixtureFit begin(int[] columns, double[][] weights) {
        return begin(columns, weights, false);
    }

    /** The same, but each row stays in the cluster where it has most weight: the mixture only learns to tell them apart. */
    MixtureFit hold(int[] columns, double[][] weights) {
        double[][] held = Partition.of(weights).weights(rowWeights);
        MixtureFit fit = begin(columns, held, true);
        return rowWeights.length > FORM_ROWS ? new MixtureFit(columns, step(fit.state(), held, true)) : fit;
    }

    private Expectation<MixtureModel.Mixture> step(
            Expectation<MixtureModel.Mixture> last, double[][] weights, boolean held) {
        Expectation<MixtureModel.Mixture> from =
                held ? last.regrouped(last.components(), Partition.of(weights).weights(last.trust())) : last;
        return em(weights.length).step(from, this::maximise);
    }

    private MixtureFit begin(int[] columns, double[][] weights, boolean held) {
        if (rowWeights.length > FORM_ROWS) {
            int[] sample = Samples.evenly(rowWeights.length, FORM_ROWS);
            return at(on(sample).begin(columns, ofRows(weights, sample), held).parameters());
        }
        double[] sizes = sizes(weights);
        double total = Vectors.sum(rowWeights);
        List<MixtureFit> forms = forms(columns, weights, held);
        // Calling a wide cluster's rows bad costs little likelihood, so a form that keeps every cluster comes first.
        Comparator<Expectation<MixtureModel.Mixture>> byMerit = Comparator.comparing(
                        (Expectation<MixtureModel.Mixture> form) -> keepsHalf(sizes, form.sizes()))
                .thenComparingDouble(form -> 2 * form.logLikelihood()
                        - Price.ofValues(form.components().values(), total));
        return Collections.max(Fidelity.among(forms, this, weights), Comparator.comparing(MixtureFit::state, byMerit));
    }

    /** Each form that the model offers, after one step. */
    List<MixtureFit> forms(int[] columns, double[][] weights, boolean held) {
        Em em = em(weights.length);
        double[] sizes = sizes(weights);
        double[] shares = Vectors.scaled(sizes, 1 / Vectors.sum(sizes));
        List<MixtureFit> forms = model.begin(task, columns, task.design().byRow(columns), weights).stream()
                .map(form -> new MixtureFit(columns, step(em.begin(form, shares), weights, held)))
                .toList();
        if (forms.isEmpty()) {
            throw new TrimemException("Model \"" + model.name() + "\" offered no mixture to begin with.");
        }
        return forms;
    }

    /** The same fitter on some of its rows. */
    Fitter on(int[] rows) {
        return new Fitter(model, task.on(task.design().subset(rows)), Vectors.pick(rowWeights, rows));
    }

    FitTask task() {
        return task;
    }

    /** Each cluster's weights on those rows. */
    static double[][] ofRows(double[][] weights, int[] rows) {
        return Arrays.stream(weights)
                .map(cluster -> Vectors.pick(cluster, rows))
                .toArray(double[][]::new);
    }

    private static double[] sizes(double[][] weights) {
        return Arrays.stream(weights)
                .mapToDouble(cluster -> Vectors.sum(cluster) + 1e-9)
                .toArray();
    }

    private static boolean keepsHalf(double[] before, double[] after) {
        return IntStream.range(0, before.length).allMatch(k -> 2 * after[k] >= before[k]);
    }

    /** The fit once its likelihood has stopped moving. */
    MixtureFit settle(MixtureFit from) {
        return settle(from, Em.MOST_STEPS, tolerance(from.columns()));
    }

    /** The fit once it is good enough for a start, or to be compared with another. */
    MixtureFit roughly(MixtureFit from) {
        return settle(from, ROUGH_STEPS, Math.max(Em.ROUGH * from.columns().length, tolerance(from.columns())));
    }

    private MixtureFit settle(MixtureFit from, int steps, double tolerance) {
        Em em = em(from.weights().length);
        return new MixtureFit(from.columns(), em.settle(from.state(), this::maximise, steps, tolerance));
    }

    private MixtureModel.Mixture maximise(Expectation<MixtureModel.Mixture> last) {
        return last.components().maximise(task, last.weights());
    }

    private double tolerance(int[] columns) {
        return task.trim() == 0 ? Em.EXACT : TOLERANCE * Math.pow(Math.max(1, columns.length), 3);
    }

    private Em em(int count) {
        return new Em(rowWeights, task.trim(), count == 2 && model.traits().contains(Trait.SYMMETRIC));
    }
}
