package org.trimem.spark;

import java.util.List;
import org.apache.spark.api.java.function.MapPartitionsFunction;
import org.apache.spark.ml.Model;
import org.apache.spark.ml.param.ParamMap;
import org.apache.spark.ml.util.MLReader;
import org.apache.spark.ml.util.MLWritable;
import org.apache.spark.ml.util.MLWriter;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.StructType;
import org.trimem.api.FitResult;

/**
 * A fitted model as a stage of a Spark ML pipeline. It judges each row where it is, with no shuffle.
 *
 * <p>Features are matched by the names in their ML attributes or, if they have none, by position. A regression uses the
 * label, where there is one, for a row's probabilities and its outlier flag, but never for its prediction.
 */
public final class TrimemModel extends Model<TrimemModel> implements TrimemColumns, MLWritable {
    private static final long serialVersionUID = 1L;

    private final String uid;
    private final ModelText text;
    private final boolean regression;

    TrimemModel(String uid, ModelText text, boolean regression) {
        this.uid = uid;
        this.text = text;
        this.regression = regression;
        StageSchema.setDefaults(this);
    }

    /** The reader of a saved model. */
    public static MLReader<TrimemModel> read() {
        return new ModelFolder.Reader();
    }

    /** The model that was saved at that path. */
    public static TrimemModel load(String path) {
        return read().load(path);
    }

    /** Everything that the fit found. {@link org.trimem.io.ModelFiles#write} makes the ordinary model file of it. */
    public FitResult result() {
        return text.decode();
    }

    /** Sets {@link #featuresCol()}. */
    public TrimemModel setFeaturesCol(String value) {
        set(featuresCol(), value);
        return this;
    }

    /** Sets {@link #labelCol()}. */
    public TrimemModel setLabelCol(String value) {
        set(labelCol(), value);
        return this;
    }

    /** Sets {@link #predictionCol()}. */
    public TrimemModel setPredictionCol(String value) {
        set(predictionCol(), value);
        return this;
    }

    /** Sets {@link #probabilityCol()}. */
    public TrimemModel setProbabilityCol(String value) {
        set(probabilityCol(), value);
        return this;
    }

    /** Sets {@link #outlierCol()}. */
    public TrimemModel setOutlierCol(String value) {
        set(outlierCol(), value);
        return this;
    }

    /** Sets {@link #outlierScoreCol()}. */
    public TrimemModel setOutlierScoreCol(String value) {
        set(outlierScoreCol(), value);
        return this;
    }

    @Override
    public Dataset<Row> transform(Dataset<?> dataset) {
        Dataset<Row> frame = dataset.toDF();
        StructType schema = transformSchema(frame.schema());
        Predictor predictor = Predictor.of(frame, roles(frame.schema()), text);
        List<Output> outputs = Output.wantedBy(this);
        MapPartitionsFunction<Row, Row> judge =
                rows -> predictor.predict(rows, (row, result) -> Output.append(row, outputs, result));
        return frame.mapPartitions(judge, Encoders.row(schema));
    }

    @Override
    public StructType transformSchema(StructType schema) {
        return StageSchema.of(this, schema, roles(schema));
    }

    private Roles roles(StructType schema) {
        String label = getOrDefault(labelCol());
        boolean labelled = regression && Field.isIn(schema, label);
        return Roles.of(getOrDefault(featuresCol()), labelled ? label : null);
    }

    /** A writer of a folder that holds Spark's metadata and {@code model.json}, the ordinary model file. */
    @Override
    public MLWriter write() {
        return new ModelFolder.Writer(this, text);
    }

    @Override
    public TrimemModel copy(ParamMap extra) {
        return copyValues(new TrimemModel(uid, text, regression), extra).setParent(parent());
    }

    @Override
    public String uid() {
        return uid;
    }
}
