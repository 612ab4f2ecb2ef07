package org.trimem.core.pipeline;

import java.util.List;
import java.util.Optional;
import org.trimem.api.Parameters;
import org.trimem.api.Progress;
import org.trimem.api.SparseVector;
import org.trimem.api.spi.GradientModel;
import org.trimem.api.spi.Trait;
import org.trimem.core.engine.Engine;
import org.trimem.core.engine.Schedule;
import org.trimem.core.estimator.Estimator;
import org.trimem.core.estimator.FitTask;
import org.trimem.core.estimator.RandomStart;
import org.trimem.core.estimator.Solution;
import org.trimem.core.estimator.StandardErrors;
import org.trimem.core.prepare.Preparation;
import org.trimem.core.prepare.Prepared;
import org.trimem.core.table.Encoded;
import org.trimem.core.table.Notes;
import org.trimem.core.table.TableDesign;

/**
 * The engine alone: the paper's Algorithm 1, on the cells as they are.
 *
 * @param model the model
 * @param engine the engine
 * @param estimator what finds a start, if the user gives none
 * @param preparation how the table is prepared for that
 */
public record PlainFit(GradientModel model, Engine engine, Estimator estimator, Preparation preparation)
        implements Procedure {
    /** The paper's runs are about this long. */
    private static final int ITERATIONS = 100;

    @Override
    public TableDesign read(Encoded data, Notes notes) {
        return TableDesign.raw(data).repeated();
    }

    @Override
    public Prepared prepare(TableDesign raw, Notes notes) {
        return Preparation.asItIs(raw, notes);
    }

    @Override
    public Solution solve(Prepared table, Settings settings) {
        int count = Requests.components(table, settings, model, estimator.mostComponents())
                .least();
        FitTask task = Requests.task(table, count, settings, model);
        int iterations = settings.iterations().orElse(ITERATIONS);
        Schedule schedule = new Schedule(
                task.sparsity().orElseThrow(),
                settings.trim(),
                table.tied(),
                settings.step(),
                iterations,
                settings.tolerance().orElse(0));
        Engine.Run run = engine.run(
                table.design(),
                RandomStart.withSigma(start(table, task, settings), task),
                schedule,
                (parameters, number) -> {
                    settings.report(model, table.design().units(), parameters, number);
                    settings.onProgress().accept(new Progress("Iterating", number / (double) iterations));
                });
        return new Solution(
                run.parameters(),
                new double[0],
                run.iterations(),
                run.converged(),
                false,
                List.of(),
                List.of(),
                List.of());
    }

    private Parameters start(Prepared table, FitTask task, Settings settings) {
        boolean fromZero = task.components() == 1 && !model.traits().contains(Trait.SYMMETRIC);
        return Requests.start(table, task, settings, model)
                .map(given -> given.apply(task.components()))
                .or(() -> estimatorsStart(table, task, settings))
                .orElseGet(() -> fromZero ? Parameters.of(SparseVector.ZERO) : RandomStart.of(task, model.traits()));
    }

    /** It is sought in standard units and on screened rows, neither of which a plain fit has. */
    private Optional<Parameters> estimatorsStart(Prepared raw, FitTask task, Settings settings) {
        if (!estimator.hasStarts()) {
            return Optional.empty();
        }
        Prepared table = preparation.standardise(raw.design(), raw.names(), new Notes());
        return estimator.starts(Requests.task(table, task.components(), settings, model)).stream()
                .findFirst()
                .map(start -> new Conversion(model, task.design().units())
                        .toStandard(model.describe(start, table.design().units())))
                // Algorithm 1 has no intercept, but a mixture's components would be lost without theirs.
                .map(start -> model.traits().contains(Trait.MIXTURE) ? start : Parameters.of(start.vectors()));
    }

    @Override
    public boolean leavesSuspectsOut() {
        return false;
    }

    @Override
    public Review review(Prepared table, TableDesign good, Solution solution, Settings settings, Notes notes) {
        return new Review(StandardErrors.NONE, List.of());
    }
}
