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

/** The default fit of a table, and of one with ten times its rows or its columns. */
@State(Scope.Thread)
public class GrowthBenchmark {
    @Param({"gmm", "mor", "missing"})
    public String model = "";

    @Param({"20000x100", "200000x100", "1000x5000", "1000x50000"})
    public String shape = "";

    private @Nullable Supplier<FittedModel> fit;

    @Setup
    public void simulate() {
        String[] sizes = shape.split("x", 2);
        fit = Fits.of(model, Integer.parseInt(sizes[0]), Integer.parseInt(sizes[1]), 2);
    }

    @Benchmark
    public FittedModel defaultFit() {
        return Objects.requireNonNull(fit).get();
    }
}
