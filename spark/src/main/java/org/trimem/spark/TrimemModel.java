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
import org.jspecify.annotations.Nullable;
import org.trimem.api.FitResult;
import org.trimem.api.InputException;

/**
 * A fitted model as a stage of a Spark ML pipeline. It judges each row where it is, with no shuffle.
 *
 * <p>Features are matched by the names in their ML attributes or, if they or the fitted ones have none, by position. A regression uses the
 * label, where there is one, for a row's probabilities and its outlier flag, but never for its prediction. One that was
 * fitted with an offset needs that too.
 */
public final class TrimemModel extends Model<TrimemModel> implements TrimemColumns, MLWritable {
    private static final long serialVersionUID = 1L;

    private final String uid;
    private final ModelText text;
    private final FeatureNames features;
    private final boolean regression;
    private final @Nullable String fittedOffset;

    /** The model with that file, which holds that result. */
    TrimemModel(String uid, ModelText text, FeatureNames features, FitResult result) {
        this(uid, text, features, result.response().isPresent(), result.state().offset());
    }

    private TrimemModel(
            String uid, ModelText text, FeatureNames features, boolean regression, @Nullable String fittedOffset) {
        this.fittedOffset = fittedOffset;
        this.uid = uid;
        this.text = text;
        this.features = features;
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

    /** Sets {@link #offsetCol()}. */
    public TrimemModel setOffsetCol(String value) {
        set(offsetCol(), value);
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
        Predictor predictor = Predictor.of(frame, roles(frame.schema()), text, features);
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
        String offset = StageSchema.column(this, offsetCol());
        if ((offset == null) != (fittedOffset == null)) {
            throw new InputException(
                    offset == null
                            ? "The model was fitted with the offset \"" + fittedOffset
                                    + "\". Set offsetCol to the column that holds it."
                            : "The model was fitted with no offset. Set offsetCol to an empty name.");
        }
        return Roles.of(getOrDefault(featuresCol()), labelled ? label : null).with(Roles.Role.OFFSET, offset);
    }

    /** A writer of a folder that holds Spark's metadata and {@code model.json}, the ordinary model file. */
    @Override
    public MLWriter write() {
        return new ModelFolder.Writer(this, text, features);
    }

    @Override
    public TrimemModel copy(ParamMap extra) {
        return copyValues(new TrimemModel(uid, text, features, regression, fittedOffset), extra)
                .setParent(parent());
    }

    @Override
    public String uid() {
        return uid;
    }
}
