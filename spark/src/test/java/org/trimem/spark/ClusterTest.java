package org.trimem.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;
import org.trimem.api.Dataset;
import org.trimem.api.FitResult;
import org.trimem.core.Trimem;

class ClusterTest {
    @Test
    void anExecutorLostInMidFitChangesNothing() {
        Dataset data = Samples.table("symmetric-mor");
        SparkSession spark = Sessions.cluster(512)
                .config("spark.serializer", "org.apache.spark.serializer.KryoSerializer")
                .config("spark.executor.extraJavaOptions", "-XX:TieredStopAtLevel=1")
                .getOrCreate();
        try {
            ProcessHandle victim = anExecutor(spark);
            Trimem sabotaged = Samples.plain().onIteration(iteration -> {
                if (iteration.number() == 2) {
                    victim.destroyForcibly();
                    victim.onExit().join();
                }
            });
            FrameFit table = Samples.onSpark(spark, data, 4);
            FitResult[] results = new FitResult[2];

            Traffic calm = Traffic.of(spark.sparkContext(), () -> results[0] = table.fit(Samples.plain()));
            Traffic rough = Traffic.of(spark.sparkContext(), () -> results[1] = table.fit(sabotaged));

            assertThat(rough.lostExecutors.sum()).isOne();
            assertThat(rough.shuffleRead.sum())
                    .as("the lost columns were built again")
                    .isGreaterThan(calm.shuffleRead.sum() + 8L * data.rows());
            Samples.assertSame(results[0], Samples.plain().fit(data).result(), 1e-9);
            Samples.assertSame(results[1], results[0], 0);
        } finally {
            spark.stop();
        }
    }

    /** One of the processes that this one's workers started. */
    private static ProcessHandle anExecutor(SparkSession spark) {
        long pid = JavaSparkContext.fromSparkContext(spark.sparkContext())
                .parallelize(List.of(0), 1)
                .map(unused -> ProcessHandle.current().pid())
                .first();
        return ProcessHandle.current()
                .descendants()
                .filter(process -> process.pid() == pid)
                .findAny()
                .orElseThrow();
    }
}
