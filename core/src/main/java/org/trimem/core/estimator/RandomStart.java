package org.trimem.core.estimator;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.trimem.api.Parameters;
import org.trimem.api.SparseVector;
import org.trimem.api.spi.Task;
import org.trimem.api.spi.Trait;
import org.trimem.numerics.Vectors;

/** Independent standard normal entries, as in the paper. */
public final class RandomStart {
    /** The columns that it has when the sparsity is left open. */
    public static final int SPARSITY = 10;

    private RandomStart() {}

    /** One vector for each of the task's components, each cut to its largest entries. */
    public static Parameters of(Task task, Set<Trait> traits) {
        Random random = new Random(task.seed());
        List<SparseVector> vectors = new ArrayList<>();
        for (int k = 0; k < task.components(); k++) {
            double[] entries = DoubleStream.generate(random::nextGaussian)
                    .limit(task.design().columns())
                    .toArray();
            int[] support = k > 0 && traits.contains(Trait.SHARED_SUPPORT)
                    ? vectors.get(0).support()
                    : Vectors.largest(
                            Vectors.times(entries, entries), task.sparsity().orElse(SPARSITY));
            vectors.add(SparseVector.of(support, Vectors.pick(entries, support)));
        }
        return Parameters.of(vectors);
    }

    /** A start with the noise level that the task fixes, if it fixes one. */
    public static Parameters withSigma(Parameters start, Task task) {
        return task.sigma().isEmpty()
                ? start
                : start.withDense(
                        Parameters.SIGMA,
                        Vectors.filled(
                                start.vectors().size(),
                                task.sigma().getAsDouble()
                                        / task.design().units().responseScale()));
    }
}
