package org.trimem.core.gradient;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.trimem.api.Component;
import org.trimem.api.Parameters;
import org.trimem.api.SparseVector;
import org.trimem.api.spi.Design;
import org.trimem.api.spi.GradientModel;
import org.trimem.api.spi.RefittingModel;
import org.trimem.api.spi.Trait;
import org.trimem.core.ability.Abilities;
import org.trimem.core.em.Em;
import org.trimem.core.em.Expectation;
import org.trimem.core.em.Prior;
import org.trimem.core.engine.Engine;
import org.trimem.core.engine.RowGradients;
import org.trimem.core.engine.Schedule;
import org.trimem.core.estimator.FitTask;
import org.trimem.core.inference.Scores;
import org.trimem.core.select.Ebic;
import org.trimem.core.table.TableDesign;
import org.trimem.numerics.Maximum;
import org.trimem.numerics.OrderStatistics;
import org.trimem.numerics.RobustScale;
import org.trimem.numerics.Vectors;

/** The refit of a model that has none of its own: the root of its gradient's sum over the trusted rows. */
public final class EquationRefitter implements Refitter {
    /** A Newton step costs two passes for each entry, so a larger fit is left to the engine. */
    private static final int MOST_ENTRIES = 200;

    /** Rounds of letting entries in and sending them out. The search goes on from there. */
    private static final int CHOICES = 3;

    /** Each EM step solves the equation, so only the rows' weights are left to settle. */
    private static final int STEPS = 12;

    /** A move of the quasi-likelihood, for each row, at which the weights have settled. */
    private static final double SETTLED = 1e-3;

    /** With an estimated step, the engine needs a few hundred iterations on correlated columns. */
    private static final int ITERATIONS = 500;

    /** A relative move of the engine that is far under the statistical error of any table that fits in memory. */
    private static final double AT_REST = 1e-5;

    private final GradientModel model;
    private final Abilities completed;
    private final Engine engine;

    /** For that model, with its {@linkplain Completed#abilities completed abilities} and an engine that has those. */
    public EquationRefitter(GradientModel model, Abilities completed, Engine engine) {
        this.model = model;
        this.completed = completed;
        this.engine = engine;
    }

    @Override
    public RefittingModel.Refit refit(FitTask task, Parameters from, Parameters proposal) {
        int size = task.sparsity()
                .orElse(from.vectors().stream()
                        .mapToInt(SparseVector::size)
                        .max()
                        .orElseThrow());
        boolean fresh = Scale.of(from).isEmpty();
        Parameters start = fresh && !Constant.isIn(from) ? withConstant(task, from) : from;
        if (fresh && (from.support().length > 0 || isTooLarge(task, size))) {
            Schedule schedule =
                    new Schedule(size, task.trim(), task.tied(), OptionalDouble.empty(), ITERATIONS, AT_REST);
            Engine.Run run = engine.run(task.design(), start, schedule, (parameters, number) -> {});
            if (isTooLarge(task, size)) {
                return new RefittingModel.Refit(run.parameters(), Double.NaN, run.converged(), false);
            }
            start = run.parameters();
        }
        Equation equation =
                new Equation(model, task.design(), Vectors.union(start.support(), proposal.support()), start);
        Expectation<Root> fit = choose(
                task,
                equation,
                start,
                Vectors.union(equation.free(proposal), fresh ? equation.free(start) : new int[0]));
        Root root = fit.components();
        Parameters found = root.scale().storeIn(equation.parameters(root.entries(), root.free()));
        return new RefittingModel.Refit(found, criterion(task, found), true, false);
    }

    private static boolean isTooLarge(FitTask task, int size) {
        return (long) size * task.components()
                > Math.min(MOST_ENTRIES, task.design().rows() / 2);
    }

    private Expectation<Root> choose(FitTask task, Equation equation, Parameters start, int[] allowed) {
        EntryChoice choice = new EntryChoice(equation, task, completed.has(Trait.SHARED_SUPPORT), allowed);
        Function<int[], Em<Root>> em = free -> new Em<>(
                (last, weights) -> Root.of(equation, last.entries(), free, weights[0]),
                task.design().weights(),
                task.trim());
        BiFunction<Expectation<Root>, int[], Expectation<Root>> settle = (fit, free) -> {
            // The first step changes the free entries, and so its gain says nothing of the weights.
            Em<Root> onFree = em.apply(free);
            return onFree.concentrate(onFree.concentrate(fit, 1, 0), STEPS, SETTLED);
        };
        Expectation<Root> fit = settle.apply(
                em.apply(new int[0]).begin(first(task, equation, start), Prior.equal(1)),
                Arrays.stream(equation.free(start))
                        .filter(entry -> Arrays.binarySearch(allowed, entry) >= 0)
                        .toArray());
        for (int round = 0; round < CHOICES; round++) {
            int[] before = fit.components().free();
            int[] grown = choice.grown(fit.components(), fit.trust());
            Expectation<Root> larger = grown.length == before.length ? fit : settle.apply(fit, grown);
            int[] pruned = choice.pruned(larger.components(), larger.trust());
            // The larger fit's entries may have run off to separate two classes, and are then no start for fewer.
            fit = pruned.length == grown.length ? larger : settle.apply(fit, pruned);
            if (Arrays.equals(before, pruned)) {
                break;
            }
        }
        int[] last = choice.recalled(fit.components(), fit.trust());
        return last.length == fit.components().free().length ? fit : settle.apply(fit, last);
    }

    /** The start against the rows. Where most responses are the same, the median row says nothing of the dispersion. */
    private static Root first(FitTask task, Equation equation, Parameters start) {
        double[] entries = equation.entries(start);
        int[] free = equation.free(start);
        double[] weights = task.design().weights();
        Optional<Scale> known = Scale.of(start);
        if (known.isEmpty()
                && equation.responds()
                && RobustScale.of(task.design().response()).tied()) {
            return Root.of(equation, entries, free, weights);
        }
        double step = known.map(Scale::step).orElseGet(() -> new Newton(equation, weights, free).step(entries));
        Deviances deviances = Deviances.of(equation, entries, free, step);
        double dispersion = known.map(Scale::dispersion).orElseGet(deviances::typicalDispersion);
        return new Root(entries, free, new Scale(dispersion, step), deviances.distances(dispersion));
    }

    /**
     * The start with constants, if the table has a response and the model takes a further column. One line's constant
     * begins where the trimmed mean of its gradients vanishes.
     */
    private Parameters withConstant(FitTask task, Parameters start) {
        Parameters with =
                start.withDense(Constant.NAME, new double[start.vectors().size()]);
        TableDesign design = task.design();
        if (design.units().response() == null || !takesConstant(design.subset(new int[1]), with)) {
            return start;
        }
        if (task.components() > 1 || completed.has(Trait.SYMMETRIC)) {
            return with;
        }
        Equation equation = new Equation(model, design, start.support(), with);
        double[] entries = equation.entries(with);
        int last = entries.length - 1;
        double[] weights = design.weights();
        int trimmed = RobustScale.of(design.response()).tied() ? 0 : Schedule.tolerated(task.trim(), design.rows());
        return with.withDense(Constant.NAME, Maximum.near(0, level -> {
            entries[last] = level;
            return -Math.abs(new OrderStatistics(equation.gradients(entries, weights)[last]).trimmedMean(trimmed));
        }));
    }

    private boolean takesConstant(Design row, Parameters with) {
        try {
            new RowGradients(model, Constant.shown(row, with)).at(Constant.shown(with, row.columns()));
            return true;
        } catch (RuntimeException knowsItsColumns) {
            return false;
        }
    }

    /** From the model's likelihood, if it has one, on the rows that the trim is sure to leave. */
    private double criterion(FitTask task, Parameters at) {
        if (Abilities.of(model).likelihood().isEmpty()) {
            return Double.NaN;
        }
        TableDesign design = task.design();
        double[] fitness = Vectors.scaled(Scores.of(completed, design, at), -1);
        Design kept =
                design.subset(Vectors.largest(fitness, design.rows() - Schedule.tolerated(task.trim(), design.rows())));
        int entries = at.vectors().stream().mapToInt(SparseVector::size).sum();
        return -2 * completed.likelihood().orElseThrow().logLikelihood(kept, at)
                + entries * Ebic.ofColumn(1, design.rows(), design.columns());
    }

    @Override
    public List<Component> standardErrors(FitTask good, Parameters at) {
        if (completed.errors().isPresent() && !Constant.isIn(at)) {
            return completed.errors().get().standardErrors(good.design(), at);
        }
        if (Scale.of(at).isEmpty()) {
            return List.of();
        }
        Equation equation = new Equation(model, good.design(), at.support(), at);
        return new Newton(equation, good.design().weights(), equation.free(at))
                .covariance(equation.entries(at))
                .map(covariance -> SandwichErrors.of(
                        completed.model(), at, covariance, good.design().units()))
                .orElse(List.of());
    }

    @Override
    public List<String> warnings(Parameters at) {
        return Scale.of(at).isPresent()
                ? List.of()
                : List.of(
                        "Model \"" + model.name()
                                + "\" has too many selected columns for a refit, so its estimates keep any bias of the aggregator, and rows were judged only by their size. Lower --sparsity.");
    }
}
