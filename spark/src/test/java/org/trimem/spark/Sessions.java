package org.trimem.spark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.apache.spark.sql.SparkSession;

/** Spark for tests, which listens on the loopback address alone. */
final class Sessions {
    private static final String LOOPBACK = "127.0.0.1";

    private Sessions() {}

    /** The shared session on two threads. */
    static SparkSession local() {
        return SparkSession.getDefaultSession().isDefined()
                ? SparkSession.getDefaultSession().get()
                : on("local[2]").getOrCreate();
    }

    /** A master and two workers in this process, with an executor process each. It ends the shared session. */
    static SparkSession.Builder cluster(int executorMegabytes) {
        if (SparkSession.getDefaultSession().isDefined()) {
            SparkSession.getDefaultSession().get().stop();
        }
        try {
            // The launcher insists on this folder, though the executors get this process's class path.
            Files.createDirectories(Path.of(
                    Objects.requireNonNull(System.getenv("SPARK_HOME"), "Set SPARK_HOME to any folder"), "jars"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return on("local-cluster[2,1," + executorMegabytes + "]")
                .config("spark.executor.memory", executorMegabytes + "m")
                .config("spark.executor.extraClassPath", System.getProperty("java.class.path"))
                .config("spark.scheduler.minRegisteredResourcesRatio", 1)
                .config("spark.scheduler.maxRegisteredResourcesWaitingTime", "120s")
                .config("spark.cores.max", 2);
    }

    private static SparkSession.Builder on(String master) {
        if (!LOOPBACK.equals(System.getenv("SPARK_LOCAL_IP"))) {
            throw new IllegalStateException("Set SPARK_LOCAL_IP=" + LOOPBACK + ", or Spark listens on every address.");
        }
        return SparkSession.builder()
                .master(master)
                .appName("trimem")
                .config("spark.driver.host", LOOPBACK)
                .config("spark.driver.bindAddress", LOOPBACK)
                .config("spark.ui.enabled", false)
                .config("spark.master.rest.enabled", false)
                .config("spark.sql.shuffle.partitions", 2);
    }
}
