package org.trimem.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.jr.ob.JSON;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.ml.linalg.SQLDataTypes;
import org.apache.spark.ml.linalg.Vectors;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.trimem.api.Column;
import org.trimem.api.Dataset;
import org.trimem.api.FitResult;
import org.trimem.core.Corruption;
import org.trimem.core.Simulation;
import org.trimem.core.Trimem;
import org.trimem.io.ModelFiles;

/** Tables for tests, as datasets and as frames, and the comparison of their fits. */
final class Samples {
    /** The label has the name of a simulated response, so that the two model files can be equal. */
    static final StructType SCHEMA =
            new StructType().add("features", SQLDataTypes.VectorType()).add("y", DataTypes.DoubleType);

    private Samples() {}

    /** Thirty columns make five blocks. */
    static Simulation small(String model) {
        return Simulation.of(model)
                .rows(200)
                .columns(30)
                .sparsity(3)
                .signal(model.endsWith("gmm") ? 1.5 : 1)
                .sigma(0.3)
                .corrupt(Corruption.NOISE, 0.05);
    }

    static Dataset table(String model) {
        return small(model).run().data();
    }

    /** A plain fit with more columns than are true, so that few can be skipped and every iteration scans. */
    static Trimem plain() {
        return Trimem.model("symmetric-mor")
                .plain()
                .sparsity(6)
                .sigma(0.3)
                .step(0.5)
                .iterations(6);
    }

    /** Every other row is sparse. */
    static List<Row> rows(Dataset data) {
        return IntStream.range(0, data.rows())
                .mapToObj(i -> {
                    var features = Vectors.dense(data.columns().stream()
                            .mapToDouble(column -> ((Column.Numbers) column).get(i))
                            .toArray());
                    return RowFactory.create(
                            i % 2 == 0 ? features : features.toSparse(),
                            data.response()
                                    .map(response -> ((Column.Numbers) response).get(i))
                                    .orElse(null));
                })
                .toList();
    }

    static org.apache.spark.sql.Dataset<Row> frame(SparkSession spark, List<Row> rows, int partitions) {
        return spark.createDataFrame(
                JavaSparkContext.fromSparkContext(spark.sparkContext()).parallelize(rows, partitions), SCHEMA);
    }

    static FrameFit onSpark(SparkSession spark, Dataset data, int partitions) {
        return new FrameFit(
                frame(spark, rows(data), partitions),
                Roles.of("features", data.response().map(Column::name).orElse(null)),
                "the frame");
    }

    /** Every entry of the two model files agrees, and every number to that tolerance; only the input's record may not. */
    static void assertSame(FitResult actual, FitResult expected, double tolerance) {
        assertSame(entries(actual), entries(expected), tolerance, "model");
        assertThat(actual.provenance().options())
                .isEqualTo(expected.provenance().options());
    }

    private static Map<String, Object> entries(FitResult result) {
        try {
            Map<String, Object> entries = JSON.std.mapFrom(ModelFiles.toJson(result));
            entries.remove("provenance");
            return entries;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void assertSame(Object actual, Object expected, double tolerance, String path) {
        if (actual instanceof Map<?, ?> ours && expected instanceof Map<?, ?> theirs) {
            assertThat(ours.keySet()).as(path).isEqualTo(theirs.keySet());
            theirs.forEach((key, value) -> assertSame(ours.get(key), value, tolerance, path + "." + key));
        } else if (actual instanceof List<?> ours && expected instanceof List<?> theirs) {
            assertThat(ours).as(path).hasSameSizeAs(theirs);
            for (int i = 0; i < ours.size(); i++) {
                assertSame(ours.get(i), theirs.get(i), tolerance, path + "[" + i + "]");
            }
        } else if (actual instanceof Number ours && expected instanceof Number theirs) {
            assertThat(ours.doubleValue()).as(path).isCloseTo(theirs.doubleValue(), within(tolerance));
        } else {
            assertThat(actual).as(path).isEqualTo(expected);
        }
    }
}
