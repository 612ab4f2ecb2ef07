package org.trimem.core.stage;

import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.trimem.api.spi.Design;
import org.trimem.api.spi.Task;

/** The task that the stages put to a model. */
record FitTask(
        Design design,
        int components,
        boolean componentsFixed,
        OptionalInt sparsity,
        double trim,
        OptionalDouble sigma,
        long seed)
        implements Task {
    /** Wild rows use up part of the trim. The model keeps at least half, since being too wary costs little. */
    static FitTask of(Prepared table, int components, boolean mixture, Settings settings) {
        int rows = table.design().rows();
        int tame = table.tame().rows();
        double trim = Math.max(settings.trim() / 2, (settings.trim() * rows - (rows - tame)) / tame);
        boolean componentsFixed = settings.fixesComponents() || !mixture;
        OptionalInt sparsity = settings.sparsity().stream()
                .map(s -> Math.min(s, table.design().columns()))
                .findAny();
        return new FitTask(
                table.tame(), components, componentsFixed, sparsity, trim, settings.sigma(), settings.seed());
    }

    static FitTask withSparsity(Task task, int fixed) {
        return new FitTask(
                task.design(),
                task.components(),
                task.componentsFixed(),
                OptionalInt.of(fixed),
                task.trim(),
                task.sigma(),
                task.seed());
    }

    FitTask on(Design rows) {
        return new FitTask(rows, components, componentsFixed, sparsity, trim, sigma, seed);
    }
}
