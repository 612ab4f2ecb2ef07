package org.trimem.core;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.trimem.api.Dataset;
import org.trimem.api.FitResult;
import org.trimem.api.TrimemException;

/**
 * How one run of a {@link Study} went. Immutable.
 *
 * @param <T> what names a kind of table
 * @param <M> what names a method
 */
public final class Trial<T, M> {
    private final Study.Run<T, M> run;
    private final Score score;
    private final List<Double> trace;
    private final double seconds;
    private final @Nullable String failure;

    private record Score(double error, double precision, double recall, int iterations) {
        static Score of(FitResult fit, Simulated table) {
            Set<String> actual = Set.copyOf(table.selected());
            double hits =
                    (double) fit.selected().stream().filter(actual::contains).count();
            return new Score(
                    table.error(fit.components()),
                    hits / fit.selected().size(),
                    hits / actual.size(),
                    fit.diagnostics().iterations());
        }
    }

    private Trial(Study.Run<T, M> run, Score score, List<Double> trace, long began, @Nullable String failure) {
        this.run = run;
        this.score = score;
        this.trace = List.copyOf(trace);
        this.seconds = (System.nanoTime() - began) / 1e9;
        this.failure = failure;
    }

    /** Does one run. Whatever a plugin throws ends that run alone. */
    static <T, M> Trial<T, M> of(Study.Run<T, M> run, Method method, Supplier<Simulated> drawn) {
        List<Double> trace = new ArrayList<>();
        long began = System.nanoTime();
        try {
            Simulated table = drawn.get();
            Dataset data = method.view(table);
            Trimem plan = method.plan(
                    table,
                    fit -> fit.seed(run.seed()).threads(1).onIteration(at -> trace.add(table.error(at.components()))));
            began = System.nanoTime();
            return new Trial<>(run, Score.of(plan.fit(data).result(), table), trace, began, null);
        } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError e) {
            Score none = new Score(Double.NaN, Double.NaN, Double.NaN, trace.size());
            return new Trial<>(
                    run,
                    none,
                    trace,
                    began,
                    e instanceof TrimemException ? String.valueOf(e.getMessage()) : e.toString());
        }
    }

    /** Which run this was. */
    public Study.Run<T, M> run() {
        return run;
    }

    /** Why the run failed, if it did. */
    public Optional<String> failure() {
        return Optional.ofNullable(failure);
    }

    /** The {@linkplain Simulated#error distance from the truth}; NaN if the run failed. */
    public double error() {
        return score.error();
    }

    /** The share of the selected columns that matter; NaN if the run failed or selected none. */
    public double precision() {
        return score.precision();
    }

    /** The share of the columns that matter that were selected; NaN if the run failed. */
    public double recall() {
        return score.recall();
    }

    /** The iterations on the way to the solution, or all those before the failure. */
    public int iterations() {
        return score.iterations();
    }

    /**
     * The error after each iteration, up to the end or the failure. A fit with several starts has one after another. It is
     * empty if the method has set a {@linkplain Trimem#onIteration listener} of its own.
     */
    public List<Double> trace() {
        return trace;
    }

    /** The time that the fit took on its one thread, with the keeping of its trace and without the simulation. */
    public double seconds() {
        return seconds;
    }
}
