package org.trimem.spark;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Comparator;
import org.apache.spark.Partition;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.rdd.PartitionCoalescer;
import org.apache.spark.rdd.PartitionGroup;
import org.apache.spark.rdd.RDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.execution.datasources.FilePartition;
import org.apache.spark.sql.execution.datasources.PartitionedFile;
import scala.Option;

/** Puts the rows of a folder in the order of its files' names, with no shuffle. Spark reads the largest files first. */
final class FileOrder implements PartitionCoalescer, Serializable {
    private static final long serialVersionUID = 1L;

    private FileOrder() {}

    /** Makes opening a file seem so costly that no two share a partition, in which they could not be reordered. */
    static void keepApart(SparkSession spark) {
        spark.conf().set("spark.sql.files.openCostInBytes", spark.conf().get("spark.sql.files.maxPartitionBytes"));
        spark.conf().unset("spark.sql.files.maxPartitionNum");
    }

    /** The rows of a frame that was read straight from files which were {@linkplain #keepApart kept apart}. */
    static JavaRDD<Row> rows(Dataset<Row> frame) {
        RDD<Row> rows = frame.rdd();
        return rows.getNumPartitions() < 2
                ? rows.toJavaRDD()
                : rows.coalesce(rows.getNumPartitions(), false, Option.<PartitionCoalescer>apply(new FileOrder()), null)
                        .toJavaRDD();
    }

    @Override
    public PartitionGroup[] coalesce(int most, RDD<?> parent) {
        return Arrays.stream(parent.partitions())
                .sorted(Comparator.comparing(
                                (Partition part) -> first(part).toPath().toString())
                        .thenComparingLong(part -> first(part).start()))
                .map(FileOrder::alone)
                .toArray(PartitionGroup[]::new);
    }

    private static PartitionedFile first(Partition part) {
        return ((FilePartition) part).files()[0];
    }

    private static PartitionGroup alone(Partition part) {
        PartitionGroup group = new PartitionGroup(Option.empty());
        group.partitions().addOne(part);
        return group;
    }
}
