package org.trimem.spark;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.ml.linalg.SQLDataTypes;
import org.apache.spark.ml.linalg.Vectors;
import org.apache.spark.ml.param.Param;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.trimem.api.RowResult;

/** The columns that a model adds to a frame. */
enum Output {
    PREDICTION,
    PROBABILITY,
    OUTLIER,
    OUTLIER_SCORE;

    /** Those to which the stage gives a name. */
    static List<Output> wantedBy(TrimemColumns stage) {
        return Arrays.stream(values())
                .filter(output -> !stage.getOrDefault(output.param(stage)).isEmpty())
                .toList();
    }

    static Row append(Row row, List<Output> outputs, RowResult result) {
        return RowFactory.create(Stream.concat(
                        IntStream.range(0, row.size()).mapToObj(row::get),
                        outputs.stream().map(output -> output.value(result)))
                .toArray());
    }

    Param<String> param(TrimemColumns stage) {
        return switch (this) {
            case PREDICTION -> stage.predictionCol();
            case PROBABILITY -> stage.probabilityCol();
            case OUTLIER -> stage.outlierCol();
            case OUTLIER_SCORE -> stage.outlierScoreCol();
        };
    }

    DataType type() {
        return switch (this) {
            case PREDICTION, OUTLIER_SCORE -> DataTypes.DoubleType;
            case PROBABILITY -> SQLDataTypes.VectorType();
            case OUTLIER -> DataTypes.BooleanType;
        };
    }

    private Object value(RowResult result) {
        return switch (this) {
            case PREDICTION -> result.predicted().orElse(result.component() - 1);
            case PROBABILITY ->
                Vectors.dense(result.probabilities().stream()
                        .mapToDouble(Double::doubleValue)
                        .toArray());
            case OUTLIER -> result.outlier();
            case OUTLIER_SCORE -> result.outlierScore();
        };
    }
}
