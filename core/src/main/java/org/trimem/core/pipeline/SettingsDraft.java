package org.trimem.core.pipeline;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.trimem.api.Iteration;
import org.trimem.api.Progress;
import org.trimem.core.select.Repertoire;
import org.trimem.core.transform.Transform;

/** {@link Settings} while they are being changed, with the default of each. It never outlives {@link Settings#with}. */
public final class SettingsDraft {
    public boolean plain;
    public Optional<Settings.Range> components = Optional.empty();
    public OptionalInt sparsity = OptionalInt.empty();
    public double trim = 0.25;
    public Transform transform = Transform.AUTO;
    public Optional<Boolean> wildCells = Optional.empty();
    public Optional<Boolean> terms = Optional.empty();
    public Start start = Start.Rule.AUTO;
    public OptionalDouble sigma = OptionalDouble.empty();
    public OptionalDouble step = OptionalDouble.empty();
    public OptionalInt iterations = OptionalInt.empty();
    public OptionalDouble tolerance = OptionalDouble.empty();
    public long seed = 1;
    public int threads = Runtime.getRuntime().availableProcessors();
    public int bootstrap;
    public int folds;
    public double fdr = 0.1;
    public Repertoire repertoire = Repertoire.WHOLE;
    public Optional<Consumer<Iteration>> onIteration = Optional.empty();
    public Consumer<Progress> onProgress = progress -> {};

    SettingsDraft() {}

    SettingsDraft(Settings from) {
        plain = from.plain();
        components = from.components();
        sparsity = from.sparsity();
        trim = from.trim();
        transform = from.transform();
        wildCells = from.wildCells();
        terms = from.terms();
        start = from.start();
        sigma = from.sigma();
        step = from.step();
        iterations = from.iterations();
        tolerance = from.tolerance();
        seed = from.seed();
        threads = from.threads();
        bootstrap = from.bootstrap();
        folds = from.folds();
        fdr = from.fdr();
        repertoire = from.repertoire();
        onIteration = from.onIteration();
        onProgress = from.onProgress();
    }

    Settings settings() {
        return new Settings(
                plain,
                components,
                sparsity,
                trim,
                transform,
                wildCells,
                terms,
                start,
                sigma,
                step,
                iterations,
                tolerance,
                seed,
                threads,
                bootstrap,
                folds,
                fdr,
                repertoire,
                onIteration,
                onProgress);
    }
}
