package org.trimem.core.stage;

import java.util.function.Consumer;
import org.trimem.api.Parameters;
import org.trimem.api.Progress;
import org.trimem.core.ability.Abilities;
import org.trimem.core.em.FitTask;
import org.trimem.core.em.Solution;
import org.trimem.core.engine.Engine;
import org.trimem.core.engine.Schedule;

/**
 * The engine alone: all of a plain fit, and the default fit of a model that has no refit. If the sparsity is open, it
 * grows by one while a score test finds a further column.
 */
public final class Ascent implements Search {
    /** The paper's runs are about this long. */
    private static final int PLAIN_ITERATIONS = 100;
    /** With an estimated step, correlated columns need a few hundred. */
    private static final int ITERATIONS = 500;
    /** Far under the statistical error of any table that fits in memory. */
    private static final double TOLERANCE = 1e-5;
    /** Each further column costs a run, and a model with more needs a refit. */
    private static final int MOST_COLUMNS = 50;

    private final Abilities abilities;
    private final Engine engine;

    /** The search by this engine. */
    public Ascent(Abilities abilities, Engine engine) {
        this.abilities = abilities;
        this.engine = engine;
    }

    @Override
    public Solution from(
            Parameters start, Prepared table, FitTask task, Settings settings, Consumer<Solution> visited) {
        int sparsity = task.sparsity().orElse(Math.max(1, start.vector(0).size()));
        Engine.Run run = run(start, sparsity, table, settings);
        int iterations = run.iterations();
        while (task.sparsity().isEmpty()
                && sparsity < Math.min(MOST_COLUMNS, task.design().columns())
                && engine.findsFurtherColumn(table.tame(), run.parameters())) {
            run = run(run.parameters(), ++sparsity, table, settings);
            iterations += run.iterations();
        }
        double criterion = !settings.plain() && abilities.likelihood().isPresent()
                ? -2 * abilities.likelihood().get().logLikelihood(table.tame(), run.parameters())
                : Double.NaN;
        Solution solution = new Solution(run.parameters(), criterion, iterations, run.converged(), false);
        visited.accept(solution);
        return solution;
    }

    private Engine.Run run(Parameters start, int sparsity, Prepared table, Settings settings) {
        int iterations = settings.iterations().orElse(settings.plain() ? PLAIN_ITERATIONS : ITERATIONS);
        double tolerance = settings.tolerance().orElse(settings.plain() ? 0 : TOLERANCE);
        Schedule schedule =
                new Schedule(sparsity, settings.trim(), table.lumpy(), settings.step(), iterations, tolerance);
        return engine.run(table.tame(), start, schedule, (parameters, number) -> {
            settings.report(abilities.model(), table.tame().units(), parameters, number);
            settings.onProgress().accept(new Progress("Iterating", number / (double) iterations));
        });
    }
}
