package org.trimem.bench;

import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.trimem.core.FittedModel;

/** The default fit of a wide table , on one thread and on two. */
@State(Scope.Thread)
public class ThreadsBenchmark {
    @Param({"gmm", "mor", "missing"})
    public String model = "";

    @Param({"1", "2"})
    public int threads;

    private @Nullable Supplier<FittedModel> fit;

    @Setup
    public void simulate() {
        fit = Fits.of(model, 1000, 50_000, threads);
    }

    @Benchmark
    public FittedModel defaultFit() {
        return Objects.requireNonNull(fit).get();
    }
}
