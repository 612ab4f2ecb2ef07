package org.trimem.spark;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.storage.StorageLevel;
import scala.Tuple2;

/**
 * Brings results to the driver in order, without ever holding many. One job computes them all and brings the small ones.
 * The others wait on the executors, and come in as many further jobs as the budget calls for.
 */
final class Delivery {
    private Delivery() {}

    /**
     * Hands the sink the result of each of those partitions.
     *
     * @param results one in each partition, never empty
     * @param budget the bytes that one job may bring, unless a single result is larger
     */
    static void inOrder(JavaRDD<byte[]> results, int[] partitions, long budget, Consumer<byte[]> sink) {
        long share = budget / partitions.length;
        results.persist(StorageLevel.MEMORY_AND_DISK());
        try {
            List<Tuple2<Integer, byte[]>> offers = collect(
                    results.map(bytes -> new Tuple2<>(bytes.length, bytes.length <= share ? bytes : new byte[0])),
                    partitions);
            Deque<byte[]> fetched = new ArrayDeque<>();
            for (int p = 0; p < partitions.length; p++) {
                if (waits(offers.get(p)) && fetched.isEmpty()) {
                    fetched.addAll(collect(results, nextWave(offers, partitions, p, budget)));
                }
                sink.accept(
                        waits(offers.get(p)) ? fetched.remove() : offers.get(p)._2());
            }
        } finally {
            Jobs.release(() -> results.unpersist(false));
        }
    }

    private static boolean waits(Tuple2<Integer, byte[]> offer) {
        return offer._2().length == 0;
    }

    /** The waiting partition at {@code from}, and as many of the later ones as fit. */
    private static int[] nextWave(List<Tuple2<Integer, byte[]>> offers, int[] partitions, int from, long budget) {
        IntStream.Builder wave = IntStream.builder().add(partitions[from]);
        long bytes = offers.get(from)._1();
        for (int p = from + 1; p < partitions.length; p++) {
            if (waits(offers.get(p))) {
                bytes += offers.get(p)._1();
                if (bytes > budget) {
                    break;
                }
                wave.add(partitions[p]);
            }
        }
        return wave.build().toArray();
    }

    private static <T> List<T> collect(JavaRDD<T> single, int[] partitions) {
        return Arrays.stream(Jobs.run(single.context(), () -> single.collectPartitions(partitions)))
                .map(partition -> partition.get(0))
                .toList();
    }
}
