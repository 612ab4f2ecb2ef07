package org.trimem.bench;

import java.util.function.Supplier;
import org.trimem.core.Corruption;
import org.trimem.core.FittedModel;
import org.trimem.core.Simulated;
import org.trimem.core.Simulation;
import org.trimem.core.Trimem;

/** The default fits that the benchmarks time. */
final class Fits {
    private Fits() {}

    /** Of a table with a tenth of noise rows, told only the number of components. */
    static Supplier<FittedModel> of(String model, int rows, int columns, int threads) {
        Simulated table = Simulation.of(model)
                .rows(rows)
                .columns(columns)
                .sparsity(model.equals("gmm") ? 12 : 4)
                .corrupt(Corruption.NOISE, 0.1)
                .run();
        Trimem plan = Trimem.model(model).components(table.truth().size()).threads(threads);
        return () -> plan.fit(table.data());
    }
}
