package org.trimem.core.gradient;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Function;
import org.trimem.api.Parameters;
import org.trimem.api.SparseVector;
import org.trimem.api.spi.RefittingModel;
import org.trimem.api.spi.Trait;
import org.trimem.core.ability.Abilities;
import org.trimem.core.engine.Nominator;
import org.trimem.core.engine.RowGradients;
import org.trimem.core.engine.Schedule;
import org.trimem.core.estimator.Estimator;
import org.trimem.core.estimator.FitTask;
import org.trimem.core.estimator.RandomStart;
import org.trimem.core.estimator.Search;
import org.trimem.core.estimator.Solution;
import org.trimem.core.estimator.StandardErrors;
import org.trimem.core.inference.Scores;
import org.trimem.core.inference.Verdict;
import org.trimem.core.select.Alternation;
import org.trimem.core.select.Candidate;
import org.trimem.core.table.TableDesign;
import org.trimem.numerics.Matrices;
import org.trimem.numerics.Vectors;

/**
 * The default fit of a model that the core knows only by its gradient. The engine takes one step over all columns, on the rows
 * that the last refit trusts, and so proposes a support with room to grow; the refit solves on that, and prunes it.
 *
 * @param abilities the model's
 * @param refitter what solves
 * @param engine what proposes
 */
public record GradientEstimator(Abilities abilities, Refitter refitter, Nominator engine) implements Estimator {
    /** If this many rows have no gradient at the origin, none has. */
    private static final int PROBED_ROWS = 20;

    /** Steps at each size of a narrowing start. Each about doubles the lead of a plain direction. */
    private static final int NARROWING_STEPS = 4;

    private record Fit(Parameters parameters, double criterion, boolean degenerate, boolean converged)
            implements Candidate {
        static Fit of(RefittingModel.Refit refit) {
            return new Fit(refit.parameters(), refit.criterion(), refit.collapsed(), refit.converged());
        }
    }

    @Override
    public Solution fit(FitTask task, Search search) {
        List<Fit> visited = new ArrayList<>();
        Alternation.Outcome<Fit> best = Candidate.best(search
                .components()
                .path(count -> {
                    search.announce(count);
                    FitTask sized = task.withComponents(count);
                    return Candidate.best(
                            starts(sized, search).stream().map(start -> from(start, sized, search, visited::add)));
                })
                .stream());
        return new Solution(
                best.parameters(),
                new double[0],
                best.rounds(),
                best.settled() && best.best().converged(),
                best.degenerate(),
                Solution.bySize(visited, abilities.has(Trait.SYMMETRIC) ? 2 : 1),
                List.of(),
                List.of());
    }

    /** A start that is not the model's own lacks the dense values that judge rows, so it is refitted on its own columns. */
    private List<Parameters> starts(FitTask task, Search search) {
        List<Parameters> own = search.start().isPresent() ? List.of() : starts(task);
        if (!own.isEmpty()) {
            return own;
        }
        Parameters start = search.start()
                .map(given -> given.apply(task.components()))
                .orElseGet(() -> firstPlace(task, search.step()));
        return List.of(refitter.refit(task, start, start).parameters());
    }

    /** Only chance leaves an origin at which components coincide, or every gradient vanishes. */
    private Parameters firstPlace(FitTask task, double step) {
        Parameters origin = RandomStart.withSigma(Parameters.of(SparseVector.ZERO), task);
        boolean stationary = task.components() > 1
                || abilities.has(Trait.SYMMETRIC)
                || (task.design().units().response() == null
                        && Arrays.stream(Matrices.flatten(new RowGradients(
                                                abilities.model(), task.design().sample(PROBED_ROWS))
                                        .at(origin)))
                                .allMatch(entry -> entry == 0));
        return stationary ? narrowed(task, step) : origin;
    }

    /**
     * A random start on every column, which the engine narrows by halves, as Yuan and Zhang (2013) do for the truncated power
     * method. A few random columns would mostly be noise, where the gradient is no guide.
     */
    private Parameters narrowed(FitTask task, double step) {
        int columns = task.design().columns();
        int wanted = Math.min(columns, task.sparsity().orElse(RandomStart.SPARSITY));
        Parameters dense =
                RandomStart.of(task.withSparsity(columns), abilities.model().traits());
        Parameters current = RandomStart.withSigma(
                dense.withVectors(dense.vectors().stream()
                        .map(vector -> SparseVector.of(
                                vector.support(), Vectors.scaled(vector.toDense(columns), 1 / Math.sqrt(columns))))
                        .toList()),
                task);
        for (int size = columns; size > 0; size = size > wanted ? Math.max(wanted, size / 2) : 0) {
            for (int done = 0; done < NARROWING_STEPS; done++) {
                current = engine.step(
                        task.design(),
                        current,
                        new Schedule(size, task.trim(), task.tied(), OptionalDouble.of(step), 1, 0));
            }
        }
        return current;
    }

    private Alternation.Outcome<Fit> from(Parameters start, FitTask task, Search search, Consumer<Fit> visited) {
        Function<Parameters, Fit> round = current -> {
            Fit next = Fit.of(refitter.refit(task, current, propose(current, task, search.step())));
            visited.accept(next);
            return next;
        };
        return search.alternation()
                .from(
                        round.apply(start),
                        last -> round.apply(last.parameters()),
                        task.design().rows());
    }

    private Parameters propose(Parameters current, FitTask task, double step) {
        TableDesign design = task.design();
        double[] scores = Scores.of(abilities, design, current);
        double limit = Verdict.scoreLimit(
                scores, design.weights(), task.trim(), 0, Schedule.tolerated(task.trim(), scores.length));
        int size = Math.max(
                task.sparsity().orElse(0),
                current.vectors().stream().mapToInt(SparseVector::size).max().orElseThrow());
        return engine.step(
                design.where(i -> scores[i] <= limit),
                current,
                new Schedule(
                        size + Alternation.room(size, design.rows()),
                        task.trim(),
                        task.tied(),
                        OptionalDouble.of(step),
                        1,
                        0));
    }

    @Override
    public boolean hasStarts() {
        return abilities.starting().isPresent();
    }

    @Override
    public List<Parameters> starts(FitTask task) {
        return abilities.starting().map(own -> own.starts(task)).orElse(List.of());
    }

    @Override
    public StandardErrors standardErrors(FitTask good, Parameters at) {
        return StandardErrors.of(refitter.standardErrors(good, at));
    }

    @Override
    public List<String> warnings(FitTask good, Parameters at) {
        return refitter.warnings(at);
    }
}
