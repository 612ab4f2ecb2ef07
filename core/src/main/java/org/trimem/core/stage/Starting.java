package org.trimem.core.stage;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.trimem.api.InputException;
import org.trimem.api.Parameters;
import org.trimem.api.SparseVector;
import org.trimem.api.spi.GradientModel;
import org.trimem.api.spi.Task;
import org.trimem.api.spi.Trait;
import org.trimem.core.em.Estimator;
import org.trimem.core.em.FitTask;
import org.trimem.core.table.Notes;
import org.trimem.numerics.Vectors;

/** The second stage: the estimator's own starts, random ones, or the user's in standard units. */
final class Starting {
    /** Columns that a random start has when the sparsity is left open. */
    private static final int RANDOM_SPARSITY = 10;

    private final GradientModel model;
    private final Estimator estimator;
    private final Search search;

    Starting(GradientModel model, Estimator estimator, Search search) {
        this.model = model;
        this.estimator = estimator;
        this.search = search;
    }

    List<Parameters> starts(Prepared table, FitTask task, Settings settings) {
        List<Parameters> own = settings.start() != Start.Rule.AUTO
                ? List.of()
                : settings.plain() ? inTableUnits(table, task, settings) : estimator.starts(task);
        return own.isEmpty()
                ? List.of(search.adopt(withSigma(foreign(table, task, settings.start()), task), task))
                : own;
    }

    private Parameters foreign(Prepared table, Task task, Start start) {
        if (start instanceof Start.Saved saved) {
            return new Conversion(model, task.design().units()).toStandard(saved.components());
        }
        if (start instanceof Start.Given given) {
            return given(given.values(), table.names(), task);
        }
        // Only a mixture needs chance to leave zero, where its components coincide.
        boolean fromZero = start == Start.Rule.AUTO
                && task.components() == 1
                && !model.traits().contains(Trait.SYMMETRIC);
        return fromZero ? Parameters.of(SparseVector.ZERO) : random(task);
    }

    /** Starts are sought in standard units and without the wild rows, neither of which a plain fit has. */
    private List<Parameters> inTableUnits(Prepared raw, Task task, Settings settings) {
        if (!estimator.hasStarts()) {
            return List.of();
        }
        Prepared table = new Preparation(model).standardise(raw.design(), raw.names(), settings, new Notes());
        boolean mixture = model.traits().contains(Trait.MIXTURE);
        Conversion conversion = new Conversion(model, task.design().units());
        return estimator.starts(table.task(task.components(), mixture, settings)).stream()
                .map(start -> conversion.toStandard(
                        model.describe(start, table.design().units())))
                // Algorithm 1 has no intercept, but a mixture's components would be lost without theirs.
                .map(start -> withSigma(mixture ? start : Parameters.of(start.vectors()), task))
                .toList();
    }

    private Parameters given(double[] values, List<String> names, Task task) {
        if (values.length != names.size() || !Double.isFinite(Vectors.sum(values))) {
            throw new InputException("The start has " + Notes.count(values.length, "number")
                    + ", but needs one finite number for each of the " + names.size()
                    + " columns, without the response.");
        }
        if (task.components() > 1) {
            throw new InputException("A list of numbers starts only one component. Start a mixture from a model file.");
        }
        Map<String, Double> named = new HashMap<>();
        IntStream.range(0, values.length).filter(j -> values[j] != 0).forEach(j -> named.put(names.get(j), values[j]));
        return Parameters.of(new Conversion(model, task.design().units()).toStandard(named));
    }

    private Parameters random(Task task) {
        Random random = new Random(task.seed());
        List<SparseVector> vectors = new ArrayList<>();
        for (int k = 0; k < task.components(); k++) {
            double[] entries = DoubleStream.generate(random::nextGaussian)
                    .limit(task.design().columns())
                    .toArray();
            int[] support = k > 0 && model.traits().contains(Trait.SHARED_SUPPORT)
                    ? vectors.get(0).support()
                    : Vectors.largest(
                            Vectors.times(entries, entries), task.sparsity().orElse(RANDOM_SPARSITY));
            vectors.add(SparseVector.of(support, Vectors.pick(entries, support)));
        }
        return Parameters.of(vectors);
    }

    private static Parameters withSigma(Parameters start, Task task) {
        return task.sigma().isEmpty()
                ? start
                : start.withDense(
                        Parameters.SIGMA,
                        Vectors.filled(
                                start.vectors().size(),
                                task.sigma().getAsDouble()
                                        / task.design().units().responseScale()));
    }
}
