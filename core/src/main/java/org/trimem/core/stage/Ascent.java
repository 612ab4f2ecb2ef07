package org.trimem.core.stage;

import java.util.function.Consumer;
import org.trimem.api.Parameters;
import org.trimem.api.Progress;
import org.trimem.api.spi.GradientModel;
import org.trimem.core.em.FitTask;
import org.trimem.core.em.Solution;
import org.trimem.core.engine.Engine;
import org.trimem.core.engine.Schedule;

/** The engine alone: all of a plain fit. */
public final class Ascent implements Search {
    /** The paper's runs are about this long. */
    private static final int ITERATIONS = 100;

    private final GradientModel model;
    private final Engine engine;

    /** The search by this engine. */
    public Ascent(GradientModel model, Engine engine) {
        this.model = model;
        this.engine = engine;
    }

    @Override
    public Solution from(
            Parameters start, Prepared table, FitTask task, Settings settings, Consumer<Solution> visited) {
        int iterations = settings.iterations().orElse(ITERATIONS);
        Schedule schedule = new Schedule(
                task.sparsity().orElseThrow(),
                settings.trim(),
                table.lumpy(),
                settings.step(),
                iterations,
                settings.tolerance().orElse(0));
        Engine.Run run = engine.run(table.tame(), start, schedule, (parameters, number) -> {
            settings.report(model, table.tame().units(), parameters, number);
            settings.onProgress().accept(new Progress("Iterating", number / (double) iterations));
        });
        Solution solution = new Solution(run.parameters(), Double.NaN, run.iterations(), run.converged(), false);
        visited.accept(solution);
        return solution;
    }
}
