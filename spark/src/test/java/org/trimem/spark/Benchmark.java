package org.trimem.spark;

import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.ml.clustering.GaussianMixture;
import org.apache.spark.ml.linalg.Vectors;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;

/** The figures of {@code docs/spark.md}, on two executor processes. {@code .ci/spark benchmark} runs it. */
public final class Benchmark {
    private static final int SPARSITY = 10;
    private static final double SIGMA = 0.5;
    /** One row in this many is noise, where there is any. */
    private static final int BAD_EVERY = 20;

    private static final int MOST_JOBS = 40;

    private Benchmark() {}

    /** Prints the figures, and fails if the wide fit is wrong or needs too many jobs. */
    public static void main(String[] arguments) {
        SparkSession spark = Sessions.cluster(2048).getOrCreate();
        try {
            wide(spark);
            beside(spark);
        } finally {
            spark.stop();
        }
    }

    private static void wide(SparkSession spark) {
        int rows = 2000;
        long heap = Runtime.getRuntime().maxMemory();
        int columns = (int) (2 * heap / Double.BYTES / rows / 1000 + 1) * 1000;
        print("Table %d x %d, %d MB; driver heap %d MB", rows, columns, (8L * rows * columns) >> 20, heap >> 20);
        Dataset<Row> frame = frame(spark, rows, i -> regression(i, columns));
        double[] near = IntStream.range(0, columns)
                .mapToDouble(j -> j % (columns / SPARSITY) == 0 ? 0.8 : 0)
                .toArray();
        TrimemEstimator plain = new TrimemEstimator()
                .setModel("symmetric-mor")
                .setLabelCol("y")
                .setPlain(true)
                .setSparsity(SPARSITY)
                .setSigma(SIGMA)
                .setStepSize(0.5)
                .setStart(near)
                .setMaxIter(100);
        TrimemModel[] model = new TrimemModel[1];
        Traffic traffic = measure("plain symmetric-mor", spark, () -> model[0] = plain.fit(frame));

        var result = model[0].result();
        double[] beta = result.state().parameters().vector(0).toDense(columns);
        double error = Math.sqrt(IntStream.range(0, columns)
                .mapToDouble(j -> Math.pow(beta[j] - Math.signum(near[j]), 2))
                .sum());
        print(
                "  %d iterations, distance to the truth %.3f; drawing %.1f s, transposing and fitting %.1f s",
                result.diagnostics().iterations(),
                error,
                result.provenance().readSeconds(),
                result.provenance().fitSeconds());
        // A start's distance is 0.2 √s.
        if (traffic.jobs.sum() > MOST_JOBS || error > 0.1 * Math.sqrt(SPARSITY)) {
            throw new AssertionError("The wide fit took too many jobs, or did not halve its start's error.");
        }
    }

    /** MLlib holds a d × d covariance for each cluster, so the table is narrow. Its rows are all good. */
    private static void beside(SparkSession spark) {
        Dataset<Row> frame = frame(spark, 2000, i -> cluster(i, 20)).cache();
        print("Table %d x 20, two clusters", frame.count());
        // The first of each warms its code up.
        for (int round = 1; round <= 2; round++) {
            compare(
                    "trimem gmm",
                    spark,
                    () -> new TrimemEstimator()
                            .setModel("gmm")
                            .setK(2)
                            .fit(frame)
                            .transform(frame));
            compare(
                    "MLlib GaussianMixture",
                    spark,
                    () -> new GaussianMixture().setK(2).setSeed(1).fit(frame).transform(frame));
        }
    }

    private static void compare(String name, SparkSession spark, Supplier<Dataset<Row>> fit) {
        measure(name, spark, () -> {
            var rows = fit.get().selectExpr("prediction = y").collectAsList();
            double agreeing = rows.stream().filter(row -> row.getBoolean(0)).count() / (double) rows.size();
            print("%s: %.3f of the rows in their true cluster", name, Math.max(agreeing, 1 - agreeing));
        });
    }

    private static Traffic measure(String name, SparkSession spark, Runnable work) {
        long began = System.nanoTime();
        Traffic traffic = Traffic.of(spark.sparkContext(), work);
        print(
                "%s: %.1f s, %d jobs, shuffled %.1f MB, broadcast %.1f MB, to the driver %.1f MB",
                name,
                (System.nanoTime() - began) / 1e9,
                traffic.jobs.sum(),
                traffic.shuffleWritten.sum() / 0x1p20,
                traffic.broadcast.sum() / 0x1p20,
                traffic.results.sum() / 0x1p20);
        return traffic;
    }

    /** The rows are drawn on the executors, each from its own seed. */
    private static Dataset<Row> frame(
            SparkSession spark, int rows, org.apache.spark.api.java.function.Function<Integer, Row> row) {
        return spark.createDataFrame(
                JavaSparkContext.fromSparkContext(spark.sparkContext())
                        .parallelize(IntStream.range(0, rows).boxed().toList(), 4)
                        .map(row),
                Samples.SCHEMA);
    }

    /** The true columns are evenly spread, and each has the coefficient 1. */
    private static Row regression(int row, int columns) {
        SplittableRandom random = new SplittableRandom(row);
        double[] x = normal(random, columns);
        double signal = IntStream.range(0, SPARSITY)
                .mapToDouble(s -> x[s * (columns / SPARSITY)])
                .sum();
        double y = (random.nextBoolean() ? signal : -signal) + SIGMA * random.nextGaussian();
        return RowFactory.create(Vectors.dense(x), row % BAD_EVERY == 0 ? 50 * random.nextGaussian() : y);
    }

    /** The clusters' means are ±1 in the first few columns; the second field is the true cluster. */
    private static Row cluster(int row, int columns) {
        double[] x = normal(new SplittableRandom(row), columns);
        for (int j = 0; j < SPARSITY; j++) {
            x[j] += 2 * (row % 2) - 1;
        }
        return RowFactory.create(Vectors.dense(x), (double) (row % 2));
    }

    private static double[] normal(SplittableRandom random, int length) {
        return IntStream.range(0, length)
                .mapToDouble(j -> random.nextGaussian())
                .toArray();
    }

    private static void print(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }
}
