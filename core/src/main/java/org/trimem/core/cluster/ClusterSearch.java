package org.trimem.core.cluster;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.trimem.api.Parameters;
import org.trimem.api.TrimemException;
import org.trimem.api.spi.MixtureModel;
import org.trimem.api.spi.Task;
import org.trimem.api.spi.Trait;
import org.trimem.core.allocation.Allocation;
import org.trimem.core.category.Category;
import org.trimem.core.em.Em;
import org.trimem.core.em.Expectation;
import org.trimem.core.em.Maximiser;
import org.trimem.core.em.Memberships;
import org.trimem.core.em.Prior;
import org.trimem.core.engine.Gradients;
import org.trimem.core.engine.Nominator;
import org.trimem.core.estimator.FitTask;
import org.trimem.core.estimator.Search;
import org.trimem.core.select.Alternation;
import org.trimem.core.select.Ebic;
import org.trimem.core.select.Repertoire;
import org.trimem.core.table.TableDesign;
import org.trimem.numerics.Matrices;
import org.trimem.numerics.Vectors;

/** The engine and EM in turn, on one task's rows and for one number of clusters. */
final class ClusterSearch {
    /** The form is chosen on this many rows at most. A form that they do not need moves few rows' clusters. */
    private static final int FORM_ROWS = 2000;

    /** Twice as many rows and more have their columns chosen on this many. A column that so many do not show moves few rows' clusters. */
    private static final int CHOOSING_ROWS = 10_000;

    /** Clusters that still move after this many steps overlap so much that more would not change a choice of columns. */
    private static final int ROUGH_STEPS = 30;

    /**
     * The gain, for each row and column, at which EM stops on many columns, where further steps only polish the covariances.
     * A few columns cost little, and are fitted to several digits.
     */
    private static final double TOLERANCE = 1e-4;

    private static final Maximiser<MixtureModel.Mixture> NONE = (last, weights) -> last;

    private final MixtureModel model;
    private final Nominator engine;
    private final Repertoire repertoire;
    private final FitTask task;
    private final Optional<double[][]> anchors;
    private final Allocation allocation;

    /** @param anchors the logarithms of an {@link Anchored} prior, if there is one */
    ClusterSearch(
            MixtureModel model, Nominator engine, Repertoire repertoire, FitTask task, Optional<double[][]> anchors) {
        this.model = model;
        this.engine = engine;
        this.repertoire = repertoire;
        this.task = task;
        allocation = Allocation.of(task.design());
        // Subjects and gating say what the prior is.
        this.anchors = anchors.filter(any -> allocation.isPlain());
    }

    /** The same search on some of its rows, and among some of its clusters. */
    ClusterSearch on(int[] rows, int[] clusters) {
        return new ClusterSearch(
                model,
                engine,
                repertoire,
                task.on(task.design().subset(rows)),
                anchors.map(all -> Matrices.pickEach(Matrices.pick(all, clusters), rows)));
    }

    FitTask task() {
        return task;
    }

    Allocation allocation() {
        return allocation;
    }

    /** The rounds from rows that are shared out so. A row may have no weight at first. */
    Alternation.Outcome<ClusterFit> from(double[][] weights, Alternation alternation) {
        int[] sample = sample(weights);
        if (sample.length == task.design().rows()) {
            return rounds(weights, alternation);
        }
        Alternation.Outcome<ClusterFit> found = on(
                        sample, IntStream.range(0, weights.length).toArray())
                .rounds(Matrices.pickEach(weights, sample), alternation);
        return new Alternation.Outcome<>(extended(found.best(), weights), found.rounds(), found.settled());
    }

    /** The rows on which the columns are chosen. A subject's rows are not parted, and nor are a site's. */
    private int[] sample(double[][] weights) {
        TableDesign design = task.design();
        double[] trust = Memberships.trust(weights);
        return design.rows() < 2 * CHOOSING_ROWS
                        || !allocation.isPlain()
                        || design.groups().isPresent()
                ? IntStream.range(0, design.rows()).toArray()
                : Vectors.union(
                        design.sampledRows(CHOOSING_ROWS), design.sampledRows(i -> trust[i] > 0, CHOOSING_ROWS));
    }

    /** A sample's clusters on all the rows, after one iteration. */
    private ClusterFit extended(ClusterFit fit, double[][] weights) {
        return new ClusterFit(
                fit.columns(), em().concentrate(held(fit.columns(), fit.state(), weights), 1, 0), fit.criterion());
    }

    private Alternation.Outcome<ClusterFit> rounds(double[][] weights, Alternation alternation) {
        return alternation.from(
                round(weights, Optional.empty()),
                last -> round(last.state().weights(), Optional.of(last)),
                task.design().rows());
    }

    private ClusterFit round(double[][] weights, Optional<ClusterFit> last) {
        int[] kept = last.map(ClusterFit::columns).orElse(new int[0]);
        ColumnChoice choice =
                new ColumnChoice(task, last.map(fit -> unanchored(fit.state())).orElse(weights));
        int[] nominated = engine.nominate(
                        task.design(),
                        Gradients.ofMeans(
                                Memberships.ofTrusted(weights, task.design().weights())),
                        task.nominating(choice.room()))
                .get(0);
        int[] chosen = Vectors.union(
                choice.among(Search.checked(Vectors.union(kept, nominated)), kept),
                task.design().kept());
        int[] columns = task.sparsity().isPresent()
                ? chosen
                : Category.withAllLevels(chosen, task.design().units());
        if (last.isPresent() && Arrays.equals(columns, kept)) {
            return last.get();
        }
        Expectation<MixtureModel.Mixture> state =
                em().concentrate(begin(columns, weights), ROUGH_STEPS, TOLERANCE * columns.length);
        return new ClusterFit(columns, state, -new ColumnChoice(task, unanchored(state)).profit(columns));
    }

    /** The rows' weights by the chosen columns alone. The consensus saw every column, and so would vouch for noise that it had followed. */
    private double[][] unanchored(Expectation<MixtureModel.Mixture> state) {
        return anchors.isEmpty()
                ? state.weights()
                : em().begin(state.components(), Prior.free(state.shares())).weights();
    }

    /** The first E-step on those columns, in the form that has the best BIC on a sample of the weighted rows. */
    private Expectation<MixtureModel.Mixture> begin(int[] columns, double[][] weights) {
        int[] clusters = IntStream.range(0, weights.length).toArray();
        int[] sample =
                task.design().sampledRows(i -> Arrays.stream(weights).anyMatch(cluster -> cluster[i] > 0), FORM_ROWS);
        if (sample.length == task.design().rows()) {
            return bestForm(columns, weights);
        }
        return held(columns, on(sample, clusters).bestForm(columns, Matrices.pickEach(weights, sample)), weights);
    }

    /** The E-step of clusters that were fitted to some of these rows, on all of them. */
    private Expectation<MixtureModel.Mixture> held(
            int[] columns, Expectation<MixtureModel.Mixture> form, double[][] weights) {
        Parameters found = form.components()
                .parameters(IntStream.range(0, weights.length).toArray())
                .withDense(Parameters.WEIGHT, form.shares());
        return em().begin(model.mixture(task.design().byRow(columns), found), prior(weights));
    }

    private Expectation<MixtureModel.Mixture> bestForm(int[] columns, double[][] weights) {
        Em<MixtureModel.Mixture> em = em();
        double rows = Vectors.sum(task.design().weights());
        return model.begin(task, columns, task.design().byRow(columns), weights).stream()
                .map(form -> em.concentrate(em.begin(form, prior(weights)), 1, 0))
                .min(Comparator.comparingDouble(
                        form -> Ebic.ofValues(form.components().values(), rows)
                                - 2 * Vectors.dot(form.rowTerms(), task.design().weights())))
                .orElseThrow(
                        () -> new TrimemException("Model \"" + model.name() + "\" offered no mixture to begin with."));
    }

    /** The last run of EM. */
    Em.Run<MixtureModel.Mixture> finish(ClusterFit fit) {
        return em().run(fit.state(), tolerance(fit.columns()));
    }

    /** How the clusters at those parameters share the rows out. */
    double[][] weightsAt(Parameters at) {
        MixtureModel.Mixture clusters = model.mixture(task.design().byRow(at.support()), at);
        return allocation
                .em(NONE, task.design().weights(), task.trim())
                .begin(clusters, Prior.free(Prior.sharesIn(at, clusters.size())))
                .weights();
    }

    /** The fit of these rows from those parameters, on their columns. */
    Parameters refit(Parameters from) {
        int[] columns = from.support();
        Em<MixtureModel.Mixture> em = em();
        return new ClusterFit(
                        columns, em.run(begin(em, from), tolerance(columns)).fit(), 0)
                .parameters();
    }

    /** The temperature of the clusters at those parameters, which were fitted to these rows. This search must have no anchors. */
    Temperature temperature(Parameters at) {
        int[] columns = at.support();
        Em<MixtureModel.Mixture> em = em();
        Expectation<MixtureModel.Mixture> fitted = begin(em, at);
        return Temperature.of(
                fitted.weights(),
                em.concentrate(fitted, ROUGH_STEPS, tolerance(columns)).weights(),
                new ColumnChoice(task, fitted.weights()).optimism(columns));
    }

    private Expectation<MixtureModel.Mixture> begin(Em<MixtureModel.Mixture> em, Parameters at) {
        return em.begin(
                model.mixture(task.design().byRow(at.support()), at),
                allocation.priorIn(at, at.vectors().size()));
    }

    private Prior prior(double[][] weights) {
        Prior shares = weights.length == 2 && model.traits().contains(Trait.SYMMETRIC)
                ? Prior.equal(2)
                : allocation.suiting(weights, repertoire);
        return anchors.<Prior>map(logs -> new Anchored(logs, shares, shares.shares()))
                .orElse(shares);
    }

    private double tolerance(int[] columns) {
        return repertoire.has(ClusterEstimator.Safeguard.EARLY_STOPPING)
                ? Math.min(TOLERANCE * columns.length, Em.EXACT * Math.pow(columns.length, 3)) + Double.MIN_NORMAL
                : Em.EXACT;
    }

    private Em<MixtureModel.Mixture> em() {
        return allocation.em(new MStep(task), task.design().weights(), task.trim());
    }

    private record MStep(Task task) implements Maximiser<MixtureModel.Mixture> {
        @Override
        public MixtureModel.Mixture maximise(MixtureModel.Mixture last, double[][] weights) {
            return last.maximise(task, weights);
        }

        @Override
        public double penalty(MixtureModel.Mixture clusters) {
            return clusters.penalty();
        }
    }
}
