package org.trimem.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.spark.SparkConf;
import org.apache.spark.serializer.JavaSerializer;
import org.apache.spark.serializer.KryoSerializer;
import org.apache.spark.serializer.Serializer;
import org.apache.spark.serializer.SerializerInstance;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.storage.RDDInfo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trimem.api.Dataset;
import org.trimem.api.FitResult;
import org.trimem.core.Trimem;
import scala.reflect.ClassTag;

class SparseTest {
    private static final int ROWS = 2000;
    private static final int COLUMNS = 100;

    private final SparkSession spark = Sessions.local();

    @Test
    void sparseVectorsAreKeptInAFractionOfTheRoomAndGiveTheLocalFit() {
        Random random = new Random(4);
        double[][] x = new double[ROWS][COLUMNS];
        double[] y = new double[ROWS];
        for (int i = 0; i < ROWS; i++) {
            Arrays.setAll(x[i], j -> j == 0 || random.nextInt(50) == 0 ? random.nextGaussian() : 0);
            y[i] = x[i][0] + random.nextGaussian() / 4;
        }
        Dataset data = Dataset.ofRows(x, y);
        long[] cached = {0};
        Trimem fit = Samples.plain().iterations(2);
        Trimem watched = fit.onIteration(
                iteration -> cached[0] = Arrays.stream(spark.sparkContext().getRDDStorageInfo())
                        .mapToLong(RDDInfo::memSize)
                        .sum());

        FitResult result = Samples.onSpark(spark, data, 3).fit(watched);

        Samples.assertSame(result, fit.fit(data).result(), 1e-9);
        assertThat(cached[0]).isBetween((long) Double.BYTES * ROWS, (long) Double.BYTES * ROWS * COLUMNS / 5);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 10, 11, 40})
    void aGrowingColumnKeepsItsCellsInAnyOrderHoweverManyAreSet(int filled) {
        double[] expected = new double[40];
        GrowingColumn column = new GrowingColumn(40);
        for (int k = 0; k < 40; k++) {
            int row = 7 * k % 40;
            expected[row] = k >= filled ? 0 : k == 3 ? Double.NaN : k + 1;
            column.set(row, expected[row]);
        }

        assertThat(column.cells()).containsExactly(expected);
    }

    @Test
    void storedColumnsSurviveBeingSpilledByEitherSerialiser() {
        StoredColumns stored = new StoredColumns(
                4,
                Stream.of(new double[] {1, 2, 3, 4, 5}, new double[] {0, 0, 0, Double.NaN, 0})
                        .map(Packing::pack));
        ClassTag<StoredColumns> type = ClassTag.apply(StoredColumns.class);

        for (Serializer kind : List.of(new JavaSerializer(new SparkConf()), new KryoSerializer(new SparkConf()))) {
            SerializerInstance serialiser = kind.newInstance();
            StoredColumns back = serialiser.deserialize(serialiser.serialize(stored, type), type);

            assertThat(back.at(4).toArray()).containsExactly(1, 2, 3, 4, 5);
            assertThat(back.at(5).toArray()).containsExactly(0, 0, 0, Double.NaN, 0);
            assertThat(back.at(5).isSparse()).isTrue();
        }
    }
}
