package org.trimem.bench;

import java.util.Map;
import java.util.Objects;
import java.util.Random;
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

/** A whole plain fit of 100 iterations on one thread: 10 true columns, a tenth of noise rows, and a near start. */
@State(Scope.Thread)
public class IterationBenchmark {
    private static final int ROWS = 4000;
    private static final int COLUMNS = 10_000;

    @Param({"symmetric-gmm", "symmetric-mor", "isotropic-missing"})
    public String model = "";

    @Param({"10", "20"})
    public int sparsity;

    private @Nullable Supplier<FittedModel> fit;

    @Setup
    public void simulate() {
        // The paper's settings for each model.
        boolean holes = model.equals("isotropic-missing");
        double sigma = holes ? 0.1 : model.equals("symmetric-mor") ? 0.2 : 0.5;
        Simulated table = Simulation.of(model)
                .rows(ROWS)
                .columns(COLUMNS)
                .sigma(sigma)
                .holes(holes ? 0.1 : 0)
                .corrupt(Corruption.NOISE, 0.1)
                .run();
        Map<String, Double> truth = table.truth().get(0).coefficients();
        Random random = new Random(1);
        double[] start = table.data().columns().stream()
                .mapToDouble(column -> truth.getOrDefault(column.name(), 0.0) * (1 + 0.25 * random.nextGaussian()))
                .toArray();
        Trimem plan = Trimem.model(model)
                .plain()
                .sparsity(sparsity)
                .sigma(sigma)
                .step(0.1)
                .trim(holes ? 0.3 : 0.2)
                .start(start)
                .threads(1);
        fit = () -> plan.fit(table.data());
    }

    @Benchmark
    public FittedModel hundredIterations() {
        return Objects.requireNonNull(fit).get();
    }
}
