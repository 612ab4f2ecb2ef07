package org.trimem.bench;

import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.trimem.core.Corruption;
import org.trimem.core.FittedModel;
import org.trimem.core.Simulated;
import org.trimem.core.Simulation;
import org.trimem.core.Trimem;

/** The default fit of a wide table with a tenth of noise rows, told only the number of components. */
@State(Scope.Thread)
public class ThreadsBenchmark {
    @Param({"gmm", "mor", "missing"})
    public String model = "";

    @Param({"1", "2"})
    public int threads;

    private @Nullable Supplier<FittedModel> fit;

    @Setup
    public void simulate() {
        Simulated table = Simulation.of(model)
                .rows(1000)
                .columns(50_000)
                .sparsity(model.equals("gmm") ? 12 : 4)
                .corrupt(Corruption.NOISE, 0.1)
                .run();
        Trimem plan = Trimem.model(model).components(table.truth().size()).threads(threads);
        fit = () -> plan.fit(table.data());
    }

    @Benchmark
    public FittedModel defaultFit() {
        return Objects.requireNonNull(fit).get();
    }
}
