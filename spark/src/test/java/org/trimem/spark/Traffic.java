package org.trimem.spark;

import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.LongAdder;
import org.apache.spark.SparkContext;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerBlockUpdated;
import org.apache.spark.scheduler.SparkListenerExecutorRemoved;
import org.apache.spark.scheduler.SparkListenerJobStart;
import org.apache.spark.scheduler.SparkListenerTaskEnd;
import org.apache.spark.storage.BlockUpdatedInfo;

/** Counts what Spark does during some work. */
final class Traffic extends SparkListener {
    final LongAdder jobs = new LongAdder();
    final LongAdder lostExecutors = new LongAdder();
    final LongAdder shuffleWritten = new LongAdder();
    final LongAdder shuffleRead = new LongAdder();
    /** From tasks to the driver, with Spark's own metrics. */
    final LongAdder results = new LongAdder();
    /** Every copy of a broadcast on an executor, with the tasks' code. */
    final LongAdder broadcast = new LongAdder();

    private Traffic() {}

    static Traffic of(SparkContext spark, Runnable work) {
        Traffic traffic = new Traffic();
        drain(spark);
        spark.addSparkListener(traffic);
        try {
            work.run();
            drain(spark);
            return traffic;
        } finally {
            spark.removeSparkListener(traffic);
        }
    }

    private static void drain(SparkContext spark) {
        try {
            spark.listenerBus().waitUntilEmpty(120_000);
        } catch (TimeoutException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public void onJobStart(SparkListenerJobStart event) {
        jobs.increment();
    }

    @Override
    public void onExecutorRemoved(SparkListenerExecutorRemoved event) {
        lostExecutors.increment();
    }

    @Override
    public void onTaskEnd(SparkListenerTaskEnd event) {
        if (event.taskMetrics() != null) {
            shuffleWritten.add(event.taskMetrics().shuffleWriteMetrics().bytesWritten());
            shuffleRead.add(event.taskMetrics().shuffleReadMetrics().totalBytesRead());
            results.add(event.taskMetrics().resultSize());
        }
    }

    @Override
    public void onBlockUpdated(SparkListenerBlockUpdated event) {
        BlockUpdatedInfo block = event.blockUpdatedInfo();
        if (block.blockId().isBroadcast()
                && block.storageLevel().isValid()
                && !block.blockManagerId().isDriver()) {
            broadcast.add(block.memSize() + block.diskSize());
        }
    }
}
