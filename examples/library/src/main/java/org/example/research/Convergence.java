package org.example.research;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.ojalgo.matrix.store.RawStore;
import org.ojalgo.structure.Access1D;
import org.ojalgo.structure.Access2D;
import org.trimem.api.Dataset;
import org.trimem.api.SparseVector;
import org.trimem.api.spi.Aggregator;
import org.trimem.core.Trimem;

/** Traces the error of Algorithm 1 under three aggregators, on a regression in which every tenth row is garbage. */
public final class Convergence {
    private static final int ROWS = 1000;
    private static final int COLUMNS = 100;
    private static final double SIGMA = 0.5;
    private static final SparseVector TRUTH = SparseVector.of(new int[] {3, 40, 77}, new double[] {2, -1, 1.5});

    private Convergence() {}

    /** Prints one line of CSV for each iteration. */
    public static void main(String[] arguments) {
        Random random = new Random(1);
        double[][] x = new double[ROWS][COLUMNS];
        double[] y = new double[ROWS];
        for (int i = 0; i < ROWS; i++) {
            Arrays.setAll(x[i], j -> random.nextGaussian());
            y[i] = TRUTH.dot(x[i]) + (i % 10 == 0 ? 100 : SIGMA) * random.nextGaussian();
        }
        Dataset data = Dataset.ofRows(x, y);

        Aggregator midrange = (values, tolerated) -> {
            Arrays.sort(values);
            return (values[tolerated] + values[values.length - 1 - tolerated]) / 2;
        };
        Trimem plan = Trimem.model("isotropic-missing").plain();
        plan = plan.sparsity(3).sigma(SIGMA).step(0.5).trim(0.2).iterations(20);

        List<Double> mean = trace(plan.aggregator("mean"), data);
        List<Double> own = trace(plan.aggregator(midrange), data);
        List<Double> trimmed = trace(plan, fromOjAlgo(RawStore.wrap(x), RawStore.wrap(y)));

        System.out.println("iteration,mean,trimmed-mean,midrange");
        for (int t = 0; t < own.size(); t++) {
            System.out.printf(Locale.ROOT, "%d,%.3f,%.3f,%.3f%n", t + 1, mean.get(t), trimmed.get(t), own.get(t));
        }
    }

    private static List<Double> trace(Trimem plan, Dataset data) {
        List<Double> errors = new ArrayList<>();
        plan.onIteration(now -> errors.add(error(now.parameters().vector(0)))).fit(data);
        return errors;
    }

    private static double error(SparseVector estimate) {
        return Math.sqrt(IntStream.range(0, COLUMNS)
                .mapToDouble(j -> Math.pow(estimate.get(j) - TRUTH.get(j), 2))
                .sum());
    }

    private static Dataset fromOjAlgo(Access2D<Double> x, Access1D<Double> y) {
        return Dataset.ofRows(x.toRawCopy2D(), y.toRawCopy1D());
    }
}
