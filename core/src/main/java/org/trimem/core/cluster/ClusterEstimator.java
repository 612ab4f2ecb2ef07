package org.trimem.core.cluster;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.trimem.api.Component;
import org.trimem.api.Diagnostics;
import org.trimem.api.Parameters;
import org.trimem.api.SparseVector;
import org.trimem.api.spi.MixtureModel;
import org.trimem.api.spi.Trait;
import org.trimem.core.em.Estimator;
import org.trimem.core.em.FitTask;
import org.trimem.core.em.Information;
import org.trimem.core.em.Screener;
import org.trimem.core.em.Solution;
import org.trimem.core.partition.Grouping;
import org.trimem.numerics.Matrices;
import org.trimem.numerics.Vectors;

/** The estimator of any {@link MixtureModel}. */
public final class ClusterEstimator implements Estimator {
    /** The views' sample has twenty rows for each of this many clusters. */
    private static final int MOST_CLUSTERS = 50;

    /** Fewer rows than this have no spread to speak of. */
    private static final int FEWEST_ROWS = 3;

    private static final Parameters ONE_CLUSTER = Parameters.of(SparseVector.ZERO);

    private final MixtureModel model;
    private final Screener screener;
    private final boolean symmetric;

    /** For that model, whose columns that screener nominates. */
    public ClusterEstimator(MixtureModel model, Screener screener) {
        this.model = model;
        this.screener = screener;
        symmetric = model.traits().contains(Trait.SYMMETRIC);
    }

    @Override
    public List<Parameters> starts(FitTask task) {
        return sizing(task, task.components(), task.components()).map(Sizing::start).stream()
                .toList();
    }

    @Override
    public boolean canBeAveraged() {
        return !symmetric;
    }

    @Override
    public int mostComponents() {
        return MOST_CLUSTERS;
    }

    @Override
    public Optional<Sizing> sizing(FitTask task, int least, int most) {
        if (most == 1 && !symmetric) {
            return Optional.of(new Sizing(marked(ONE_CLUSTER), List.of(), List.of()));
        }
        Seeding seeding = new Seeding(model, screener, task, symmetric ? 2 : most);
        Seeding.Seed seed = symmetric ? seeding.seed(2, 2) : seeding.seed(least, most);
        Grouping grouping = seed.grouping();
        Parameters start = seed.start()
                .filter(clusters -> least > 1 || symmetric || clusters.support().length > 0)
                .orElse(ONE_CLUSTER);
        boolean bySupport = least < most && grouping.count() > 1 && !grouping.plain();
        List<Diagnostics.Candidate> weighed = grouping.supports().entrySet().stream()
                .map(entry -> new Diagnostics.Candidate(entry.getKey(), 0, -100 * entry.getValue()))
                .toList();
        return Optional.of(new Sizing(marked(start), bySupport ? weighed : List.of(), Doubts.of(grouping)));
    }

    /** The paper's two clusters are scored and saved as they always were. */
    private Parameters marked(Parameters parameters) {
        return symmetric ? parameters : parameters.withDense(Parameters.REVISION, 1);
    }

    @Override
    public Solution refit(FitTask task, Parameters from, Parameters proposal) {
        if (from.vectors().size() == 1 && !symmetric) {
            return new Solution(marked(ONE_CLUSTER), 0, 0, true, false);
        }
        Fitter fitter = new Fitter(model, task, Strays.rowWeights(model, task.design(), from));
        MixtureFit last = fitter.at(from);
        int rows = task.design().rows();
        boolean held = from.denseNames().contains(Seeding.HELD);
        boolean proposed = Vectors.union(last.columns(), proposal.support()).length == proposal.support().length;
        if (held && proposed && from.dense(Seeding.HELD, 0, 0) == rows) {
            return solution(task, last, from, true);
        }
        int[] columns = new ColumnChoice(task, last.weights()).among(proposal.support(), last.columns());
        if (held) {
            MixtureFit fit = fitter.hold(columns, last.weights());
            return solution(task, fit, marked(fit.parameters()).withDense(Seeding.HELD, rows), true);
        }
        boolean resumed =
                Arrays.equals(columns, last.columns()) && from.denseNames().contains(Parameters.REVISION);
        MixtureFit fit = fitter.settle(resumed ? last : fitter.begin(columns, last.weights()));
        return solution(
                task,
                fit,
                Strays.carry(from, marked(fit.parameters())),
                fit.state().converged());
    }

    /** Its criterion compares choices of columns for one number of clusters. */
    private static Solution solution(FitTask task, MixtureFit fit, Parameters parameters, boolean converged) {
        double[] sizes = fit.state().sizes();
        double least = Math.min(FEWEST_ROWS, task.design().rows() / (2.0 * sizes.length));
        return new Solution(
                parameters,
                -new ColumnChoice(task, fit.weights()).profit(fit.columns()),
                0,
                converged,
                Arrays.stream(sizes).anyMatch(size -> size < least - 0.5));
    }

    @Override
    public List<String> notes(Parameters at) {
        return model.notes(at);
    }

    @Override
    public List<Component> standardErrors(FitTask good, Parameters at) {
        if (symmetric) {
            return List.of();
        }
        double[] rowWeights = good.design().weights();
        double[][] weights =
                new Fitter(model, good.trusting(), rowWeights).at(at).weights();
        int[] columns = at.support();
        List<Information.Membership> memberships = Arrays.stream(weights)
                .map(cluster -> Information.Membership.of(cluster, rowWeights))
                .toList();
        double[][] byColumn = good.design()
                .inHand(
                        columns,
                        (column, cells) -> IntStream.range(0, weights.length)
                                .mapToDouble(k -> memberships
                                        .get(k)
                                        .meanError(cells, at.vector(k).get(column)))
                                .toArray());
        List<Component> errors = new ArrayList<>();
        for (int k = 0; k < weights.length; k++) {
            SparseVector centre = at.vector(k);
            double[] lengths = Matrices.across(byColumn, k);
            errors.add(new Component(
                    memberships.get(k).shareError(),
                    Map.of(),
                    Map.of(Component.MEANS, good.design().units().lengths(SparseVector.of(columns, lengths), centre))));
        }
        return errors;
    }
}
