package org.trimem.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;
import org.trimem.core.plan.Plan;
import org.trimem.core.scan.View;

class SparkScanTest {
    private static final int ROWS = 5000;
    private static final int COLUMNS = 40;

    private final SparkSession spark = Sessions.local();

    @Test
    void aSampleOfMoreColumnsThanTheDriverKeepsBringsOnlyItsRows() {
        JavaRDD<Line> lines = JavaSparkContext.fromSparkContext(spark.sparkContext())
                .parallelize(IntStream.range(0, ROWS).boxed().toList(), 2)
                .map(row -> new Line(
                        IntStream.range(0, COLUMNS)
                                .mapToDouble(column -> 100 * row + column)
                                .toArray(),
                        new double[0],
                        new String[0]));
        Blocks blocks = new Blocks(ROWS, COLUMNS, 2);
        JavaRDD<StoredColumns> stored =
                Transposition.of(lines, Census.of(lines, "the rows").extents(), blocks, new HashMap<>());
        int[] odd = IntStream.range(0, COLUMNS / 2).map(j -> 2 * j + 1).toArray();
        SparkScan scan =
                new SparkScan(stored, blocks, Plan.of(Samples.plain()), new DriverMemory(1 << 20, 0)).keeping(odd);
        View sample = View.raw(odd.length).withRows(new int[] {7, 2});
        int[] falling =
                IntStream.range(0, odd.length).map(j -> odd.length - 1 - j).toArray();
        List<double[]> cells = new ArrayList<>();

        Traffic traffic = Traffic.of(
                spark.sparkContext(),
                () -> Collections.addAll(cells, scan.inHand(sample, falling, (column, own) -> own.clone())));

        assertThat(cells)
                .hasSize(odd.length)
                .startsWith(new double[] {739, 239})
                .endsWith(new double[] {701, 201});
        assertThat(traffic.results.sum()).isBetween(1L, (long) Double.BYTES * ROWS);
        assertThat(scan.inHand(sample, new int[] {3}, (column, own) -> own.clone())[0])
                .containsExactly(707, 207);
    }
}
