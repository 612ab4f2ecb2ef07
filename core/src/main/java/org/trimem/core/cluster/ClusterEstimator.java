package org.trimem.core.cluster;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.trimem.api.Diagnostics;
import org.trimem.api.Discovery;
import org.trimem.api.Parameters;
import org.trimem.api.Progress;
import org.trimem.api.SparseVector;
import org.trimem.api.spi.MixtureModel;
import org.trimem.api.spi.Trait;
import org.trimem.core.consensus.Partition;
import org.trimem.core.consensus.Proposal;
import org.trimem.core.em.Em;
import org.trimem.core.engine.Nominator;
import org.trimem.core.estimator.Estimator;
import org.trimem.core.estimator.FitTask;
import org.trimem.core.estimator.Search;
import org.trimem.core.estimator.Solution;
import org.trimem.core.estimator.StandardErrors;
import org.trimem.core.select.Alternation;
import org.trimem.core.select.ComponentRange;
import org.trimem.core.select.ForOutliers;
import org.trimem.core.select.Repertoire;
import org.trimem.numerics.Matrices;
import org.trimem.numerics.Posteriors;
import org.trimem.numerics.Vectors;

/** The default fit of any {@link MixtureModel}. */
public final class ClusterEstimator implements Estimator {
    /** What a fit that allows for outliers adds to maximum likelihood. */
    public enum Safeguard implements ForOutliers {
        /** The consensus is the prior of the rows that it saw: see {@link Anchored}. */
        CONSENSUS_PRIOR,
        /** With the number of clusters fixed, a small further one is {@link CompactOutliers}. */
        COMPACT_OUTLIERS,
        /** A few rows beyond a gap are a cluster: see {@link RareGroup}. */
        RARE_GROUPS,
        /** On many columns, the last run of EM ends once it only polishes the covariances. */
        EARLY_STOPPING,
        /** The rows' probabilities have a {@link Temperature}. */
        TEMPERING,
        /** A single cluster has a {@link Dependence}, which judges its rows. */
        DEPENDENCE
    }

    /** With more clusters, each would have under twenty of the rows that the consensus sees. */
    private static final int MOST_CLUSTERS = 50;

    private static final Parameters ONE_CLUSTER =
            Parameters.of(SparseVector.ZERO).withDense(Parameters.REVISION, 1);

    private final MixtureModel model;
    private final Nominator engine;
    private final Repertoire repertoire;
    private final boolean symmetric;

    /** For that model, whose columns that engine nominates. */
    public ClusterEstimator(MixtureModel model, Nominator engine, Repertoire repertoire) {
        this.model = model;
        this.engine = engine;
        this.repertoire = repertoire;
        symmetric = model.traits().contains(Trait.SYMMETRIC);
    }

    @Override
    public Solution fit(FitTask task, Search search) {
        Solution solved = solve(task, search);
        Solution found = solved.with(forJudging(task, solved.parameters()));
        return InformativeGaps.note(
                        task.design(),
                        rows -> DensityLikelihood.posteriors(model, rows, found.parameters())
                                .probabilities())
                .map(found::noting)
                .orElse(found);
    }

    /** The parameters with what only judges rows. The paper's symmetric clusters stay as it has them. */
    private Parameters forJudging(FitTask task, Parameters at) {
        if (at.support().length == 0) {
            return repertoire.has(Safeguard.DEPENDENCE)
                    ? Dependence.of(task).map(found -> found.storeIn(at)).orElse(at)
                    : at;
        }
        return repertoire.has(Safeguard.TEMPERING) && !symmetric
                ? unanchored(task, at).temperature(at).storeIn(at)
                : at;
    }

    /** The search by the likelihood alone, on those of a task's rows that the parameters do not take for compact outliers. */
    private ClusterSearch unanchored(FitTask task, Parameters at) {
        FitTask rest = CompactOutliers.in(at)
                .map(group -> task.on(group.without(model, task.design())))
                .orElse(task);
        return new ClusterSearch(model, engine, repertoire, rest, Optional.empty());
    }

    private Solution solve(FitTask task, Search search) {
        ComponentRange range = symmetric ? ComponentRange.of(2) : search.components();
        if (range.most() == 1) {
            return oneCluster(task);
        }
        if (range.isFixed() && search.start().isPresent()) {
            return fromStart(task, search, range.least());
        }
        search.progress().accept(new Progress("Starting", 0));
        Proposals proposals =
                new Proposals(task.design(), range.least() == 1 ? outliersOfOne(task) : i -> false, repertoire);
        Proposals.Count count = proposals.count(range);
        if (count.total() == 1) {
            return oneCluster(task).withEvidence(proposals.evidence());
        }
        search.announce(count.total());
        Solution found = search.start().isPresent()
                ? fromStart(task, search, count.total())
                : fromProposals(task, search, proposals, count);
        List<String> doubts = proposals.evidence() > 1
                ? count.criterion().doubts(count.rare())
                : List.of("The evidence for " + count.total()
                        + " clusters is weak: one cloud of rows fits about as well.");
        return found.comparedWith(
                        range.isFixed() || count.criterion().isEmpty()
                                ? found.candidates()
                                : count.criterion().candidates(count.rare()),
                        doubts)
                .withEvidence(proposals.evidence());
    }

    /** The null hypothesis of one cluster has outliers too, and a few rows that break a relation are no evidence against it. */
    private IntPredicate outliersOfOne(FitTask task) {
        return repertoire.has(Safeguard.DEPENDENCE) ? BrokenRelations.in(task)::get : i -> false;
    }

    private Solution fromStart(FitTask task, Search search, int count) {
        ClusterSearch clusters = new ClusterSearch(model, engine, repertoire, task, Optional.empty());
        Parameters start = search.start().orElseThrow().apply(symmetric ? 1 : count);
        return finish(clusters, clusters.from(clusters.weightsAt(start), search.alternation()));
    }

    private Solution fromProposals(FitTask task, Search search, Proposals proposals, Proposals.Count count) {
        Optional<Proposal> more = search.components().isFixed() && repertoire.has(Safeguard.COMPACT_OUTLIERS)
                ? proposals.oneMore(count, task.trim(), repertoire)
                : Optional.empty();
        return more.flatMap(proposal -> besideOutliers(task, search, proposal))
                .orElseGet(() -> from(best(proposals.of(count), task), task, search));
    }

    /** The start that ends highest. Nobody is told of the trials. */
    private Proposal best(List<Proposal> starts, FitTask task) {
        return starts.size() == 1
                ? starts.get(0)
                : starts.get(Vectors.argMax(starts.stream()
                        .map(start -> from(start, task, Search.silent(start.count())))
                        .mapToDouble(trial -> trial.degenerate()
                                ? Double.NEGATIVE_INFINITY
                                : trial.objective()[trial.objective().length - 1])
                        .toArray()));
    }

    private Solution from(Proposal proposal, FitTask task, Search search) {
        ClusterSearch clusters = anchoredAt(proposal, task);
        return finish(clusters, clusters.from(proposal.weights(task.design().weights()), search.alternation()));
    }

    private ClusterSearch anchoredAt(Proposal proposal, FitTask task) {
        return new ClusterSearch(
                model,
                engine,
                repertoire,
                task,
                Optional.of(proposal)
                        .filter(any -> proposal.settled() && repertoire.has(Safeguard.CONSENSUS_PRIOR))
                        .map(known -> known.logPrior(task.design().rows())));
    }

    /** The fit of all a proposal's clusters but the smallest, if that lies apart from them. */
    private Optional<Solution> besideOutliers(FitTask task, Search search, Proposal proposal) {
        ClusterSearch all = anchoredAt(proposal, task);
        ClusterFit larger = all.from(proposal.weights(task.design().weights()), Alternation.silent())
                .best();
        int[] kept = Vectors.largest(larger.state().shares(), proposal.count() - 1);
        int[] labels = Partition.of(larger.state().weights()).labels();
        IntPredicate isKept = i -> Arrays.binarySearch(kept, labels[i]) >= 0;
        int[] group = IntStream.range(0, labels.length).filter(isKept.negate()).toArray();
        if (!CompactOutliers.liesApart(group, larger.state().components(), kept, task.trim())) {
            return Optional.empty();
        }
        int[] others = IntStream.range(0, labels.length).filter(isKept).toArray();
        ClusterSearch rest = all.on(others, kept);
        double[][] weights = Matrices.pickEach(Matrices.pick(larger.state().weights(), kept), others);
        Solution found = finish(rest, rest.from(weights, search.alternation()));
        return Optional.of(found.with(new CompactOutliers(larger.parameters()).storeIn(found.parameters())));
    }

    private Solution finish(ClusterSearch clusters, Alternation.Outcome<ClusterFit> searched) {
        ClusterFit best = searched.best();
        Em.Run<MixtureModel.Mixture> run = clusters.finish(best);
        ClusterFit fit = new ClusterFit(best.columns(), run.fit(), best.criterion());
        Parameters parameters = clusters.allocation().storeIn(marked(fit.parameters()), run.fit());
        FitTask task = clusters.task();
        double[] weights = task.design().weights();
        // The terms of the objective that no iteration changes: the other columns, the units, and the penalty.
        double constant = DensityLikelihood.of(model).logLikelihood(task.design(), parameters)
                - Vectors.dot(
                        weights,
                        Posteriors.of(
                                        run.fit().components()::logDensities,
                                        run.fit().shares())
                                .logDensities())
                - (task.sparsity().isPresent()
                        ? 0
                        : best.columns().length
                                * task.columnPenalty(run.fit().shares().length - 1, Vectors.sum(weights))
                                / 2);
        return new Solution(
                parameters,
                Arrays.stream(run.objective()).map(value -> value + constant).toArray(),
                searched.rounds(),
                searched.settled() && run.converged(),
                fit.degenerate(),
                Solution.bySize(List.of(fit), symmetric ? 2 : 1),
                model.notes(parameters),
                List.of());
    }

    /** No column tells one cluster from another, so there is nothing for EM to do. */
    private Solution oneCluster(FitTask task) {
        double[] objective = {DensityLikelihood.of(model).logLikelihood(task.design(), ONE_CLUSTER)};
        return new Solution(
                ONE_CLUSTER,
                objective,
                1,
                true,
                false,
                List.of(new Diagnostics.Candidate(1, 0, 0)),
                List.of(),
                List.of());
    }

    /** A row's score counts the rarity of its cluster, unless they are the paper's two equal ones. */
    private Parameters marked(Parameters parameters) {
        return symmetric ? parameters : parameters.withDense(Parameters.REVISION, 1);
    }

    @Override
    public List<Parameters> starts(FitTask task) {
        return List.of(solve(task, Search.silent(task.components())).parameters());
    }

    @Override
    public int mostComponents() {
        return MOST_CLUSTERS;
    }

    @Override
    public Optional<BiFunction<FitTask, Solution, Parameters>> blockFit() {
        return symmetric
                ? Optional.empty()
                : Optional.of((block, solution) -> {
                    Parameters first = solution.parameters();
                    return first.vectors().size() == 1
                            ? first
                            : unanchored(block, first).refit(first);
                });
    }

    @Override
    public StandardErrors standardErrors(FitTask good, Parameters at) {
        return StandardErrors.of(symmetric ? List.of() : MeanErrors.of(model, good.design(), at));
    }

    /** The columns that differ between the clusters. There are none unless the table shows that it has clusters. */
    @Override
    public List<Discovery> findings(FitTask good, Solution solution) {
        boolean clustered = solution.parameters().support().length > 0
                && solution.clusterEvidence()
                                .orElseGet(() -> new Proposals(good.design(), i -> false, repertoire).evidence())
                        > 1;
        return clustered ? Differences.of(model, good.design(), solution.parameters()) : List.of();
    }
}
