package org.trimem.spark;

import java.util.UUID;
import org.apache.spark.ml.Estimator;
import org.apache.spark.ml.param.BooleanParam;
import org.apache.spark.ml.param.DoubleArrayParam;
import org.apache.spark.ml.param.DoubleParam;
import org.apache.spark.ml.param.IntParam;
import org.apache.spark.ml.param.LongParam;
import org.apache.spark.ml.param.Param;
import org.apache.spark.ml.param.ParamMap;
import org.apache.spark.ml.param.StringArrayParam;
import org.apache.spark.ml.util.DefaultParamsReadable;
import org.apache.spark.ml.util.DefaultParamsWritable;
import org.apache.spark.ml.util.MLReader;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.types.StructType;
import org.trimem.api.FitResult;
import org.trimem.api.InputException;
import org.trimem.api.spi.Trait;
import org.trimem.core.Trimem;
import org.trimem.core.plan.Plan;

/**
 * A fit as a stage of a Spark ML pipeline. A param that is not set is left to the fit, as in {@link Trimem}, and values
 * are checked when the schema is, before any job.
 *
 * <pre>{@code
 * TrimemModel model = new TrimemEstimator().setModel("mor").setK(2).fit(frame);
 * model.transform(frame).filter("not outlier").show();
 * }</pre>
 */
public final class TrimemEstimator extends Estimator<TrimemModel> implements TrimemColumns, DefaultParamsWritable {
    private static final long serialVersionUID = 1L;

    private final String uid;

    /** An estimator with a new id. */
    public TrimemEstimator() {
        this("trimem_" + UUID.randomUUID());
    }

    /** An estimator with that id. Spark calls this to copy and to load one. */
    public TrimemEstimator(String uid) {
        this.uid = uid;
        StageSchema.setDefaults(this);
        setDefault(weightCol(), "");
    }

    /** The reader of a saved estimator. */
    public static MLReader<TrimemEstimator> read() {
        return new DefaultParamsReadable<TrimemEstimator>() {}.read();
    }

    /** The estimator that was saved at that path. */
    public static TrimemEstimator load(String path) {
        return read().load(path);
    }

    /** The name of the model, such as gmm, mor or missing; it must be set. */
    public Param<String> model() {
        return new Param<>(this, "model", "the name of the model, such as gmm, mor or missing; it must be set");
    }

    /** Sets {@link #model()}. */
    public TrimemEstimator setModel(String value) {
        set(model(), value);
        return this;
    }

    /** The name of the family of a regression's response; binomial for two values and else gaussian, unless set. */
    public Param<String> family() {
        return new Param<>(
                this,
                "family",
                "the name of the family of a regression's response; binomial for two values and else gaussian, unless set");
    }

    /** Sets {@link #family()}. */
    public TrimemEstimator setFamily(String value) {
        set(family(), value);
        return this;
    }

    /** The number of components; chosen from the table unless set. */
    public IntParam k() {
        return new IntParam(this, "k", "the number of components; chosen from the table unless set");
    }

    /** Sets {@link #k()}. */
    public TrimemEstimator setK(int value) {
        set(k(), value);
        return this;
    }

    /** The number of selected columns; chosen from the table unless set. */
    public IntParam sparsity() {
        return new IntParam(this, "sparsity", "the number of selected columns; chosen from the table unless set");
    }

    /** Sets {@link #sparsity()}. */
    public TrimemEstimator setSparsity(int value) {
        set(sparsity(), value);
        return this;
    }

    /** The largest share of bad rows to withstand, under 0.5; 0.25 unless set. */
    public DoubleParam trim() {
        return new DoubleParam(this, "trim", "the largest share of bad rows to withstand, under 0.5; 0.25 unless set");
    }

    /** Sets {@link #trim()}. */
    public TrimemEstimator setTrim(double value) {
        set(trim(), value);
        return this;
    }

    /** The transform of a clustering's cells: none, log or counts; auto unless set. */
    public Param<String> transform() {
        return new Param<>(
                this, "transform", "the transform of a clustering's cells: none, log or counts; auto unless set");
    }

    /** Sets {@link #transform()}. */
    public TrimemEstimator setTransform(String value) {
        set(transform(), value);
        return this;
    }

    /** Whether the clusters of gmm have a shared covariance or their own; auto unless set. */
    public Param<String> covariance() {
        return new Param<>(
                this,
                "covariance",
                "whether the clusters of gmm have a shared covariance or their own; auto unless set");
    }

    /** Sets {@link #covariance()}. */
    public TrimemEstimator setCovariance(String value) {
        set(covariance(), value);
        return this;
    }

    /** Whether the clusters of gmm have normal or heavy tails; auto unless set. */
    public Param<String> tails() {
        return new Param<>(this, "tails", "whether the clusters of gmm have normal or heavy tails; auto unless set");
    }

    /** Sets {@link #tails()}. */
    public TrimemEstimator setTails(String value) {
        set(tails(), value);
        return this;
    }

    /** What becomes of wild cells: auto takes them for gaps, and keep leaves them; auto unless set. */
    public Param<String> wildCells() {
        return new Param<>(
                this,
                "wildCells",
                "what becomes of wild cells: auto takes them for gaps, and keep leaves them; auto unless set");
    }

    /** Sets {@link #wildCells()}. */
    public TrimemEstimator setWildCells(String value) {
        set(wildCells(), value);
        return this;
    }

    /** Whether a regression may have curves and products: auto or linear; auto unless set. */
    public Param<String> terms() {
        return new Param<>(
                this, "terms", "whether a regression may have curves and products: auto or linear; auto unless set");
    }

    /** Sets {@link #terms()}. */
    public TrimemEstimator setTerms(String value) {
        set(terms(), value);
        return this;
    }

    /** The name of an aggregator that works by column; trimmed-mean unless set. */
    public Param<String> aggregator() {
        return new Param<>(
                this, "aggregator", "the name of an aggregator that works by column; trimmed-mean unless set");
    }

    /** Sets {@link #aggregator()}. */
    public TrimemEstimator setAggregator(String value) {
        set(aggregator(), value);
        return this;
    }

    /** The name of the threshold policy; hard unless set. */
    public Param<String> threshold() {
        return new Param<>(this, "threshold", "the name of the threshold policy; hard unless set");
    }

    /** Sets {@link #threshold()}. */
    public TrimemEstimator setThreshold(String value) {
        set(threshold(), value);
        return this;
    }

    /** The plugins' options, each as ROLE.KEY=VALUE. */
    public StringArrayParam pluginOptions() {
        return new StringArrayParam(this, "pluginOptions", "the plugins' options, each as ROLE.KEY=VALUE");
    }

    /** Sets {@link #pluginOptions()}. */
    public TrimemEstimator setPluginOptions(String[] value) {
        set(pluginOptions(), value.clone());
        return this;
    }

    /** Whether to run Algorithm 1 and nothing else, which needs sparsity, sigma and stepSize. */
    public BooleanParam plain() {
        return new BooleanParam(
                this, "plain", "whether to run Algorithm 1 and nothing else, which needs sparsity, sigma and stepSize");
    }

    /** Sets {@link #plain()}. */
    public TrimemEstimator setPlain(boolean value) {
        set(plain(), value);
        return this;
    }

    /** The vector to start from, with one value for each feature; the model's own starts unless set. */
    public DoubleArrayParam start() {
        return new DoubleArrayParam(
                this,
                "start",
                "the vector to start from, with one value for each feature; the model's own starts unless set");
    }

    /** Sets {@link #start()}. */
    public TrimemEstimator setStart(double[] value) {
        set(start(), value.clone());
        return this;
    }

    /** The noise level; estimated unless set. */
    public DoubleParam sigma() {
        return new DoubleParam(this, "sigma", "the noise level; estimated unless set");
    }

    /** Sets {@link #sigma()}. */
    public TrimemEstimator setSigma(double value) {
        set(sigma(), value);
        return this;
    }

    /** The step; estimated unless set. */
    public DoubleParam stepSize() {
        return new DoubleParam(this, "stepSize", "the step; estimated unless set");
    }

    /** Sets {@link #stepSize()}. */
    public TrimemEstimator setStepSize(double value) {
        set(stepSize(), value);
        return this;
    }

    /** The most iterations from one start. */
    public IntParam maxIter() {
        return new IntParam(this, "maxIter", "the most iterations from one start");
    }

    /** Sets {@link #maxIter()}. */
    public TrimemEstimator setMaxIter(int value) {
        set(maxIter(), value);
        return this;
    }

    /** The change at which to stop; 0 runs every iteration. */
    public DoubleParam tol() {
        return new DoubleParam(this, "tol", "the change at which to stop; 0 runs every iteration");
    }

    /** Sets {@link #tol()}. */
    public TrimemEstimator setTol(double value) {
        set(tol(), value);
        return this;
    }

    /** The seed of every random choice; 1 unless set. */
    public LongParam seed() {
        return new LongParam(this, "seed", "the seed of every random choice; 1 unless set");
    }

    /** Sets {@link #seed()}. */
    public TrimemEstimator setSeed(long value) {
        set(seed(), value);
        return this;
    }

    /** Sets {@link #featuresCol()}. */
    public TrimemEstimator setFeaturesCol(String value) {
        set(featuresCol(), value);
        return this;
    }

    /** Sets {@link #labelCol()}. */
    public TrimemEstimator setLabelCol(String value) {
        set(labelCol(), value);
        return this;
    }

    /** The input column of how many times each row counts; none if empty, as it is unless set. */
    public Param<String> weightCol() {
        return new Param<>(
                this,
                "weightCol",
                "the input column of how many times each row counts; none if empty, as it is unless set");
    }

    /** Sets {@link #weightCol()}. */
    public TrimemEstimator setWeightCol(String value) {
        set(weightCol(), value);
        return this;
    }

    /** Sets {@link #offsetCol()}. */
    public TrimemEstimator setOffsetCol(String value) {
        set(offsetCol(), value);
        return this;
    }

    /** Sets {@link #predictionCol()}. */
    public TrimemEstimator setPredictionCol(String value) {
        set(predictionCol(), value);
        return this;
    }

    /** Sets {@link #probabilityCol()}. */
    public TrimemEstimator setProbabilityCol(String value) {
        set(probabilityCol(), value);
        return this;
    }

    /** Sets {@link #outlierCol()}. */
    public TrimemEstimator setOutlierCol(String value) {
        set(outlierCol(), value);
        return this;
    }

    /** Sets {@link #outlierScoreCol()}. */
    public TrimemEstimator setOutlierScoreCol(String value) {
        set(outlierScoreCol(), value);
        return this;
    }

    /**
     * Fits the rows, in the order of their partitions.
     *
     * @throws InputException if the params, the schema or a row cannot be used, or the driver's heap is too small
     */
    @Override
    public TrimemModel fit(Dataset<?> dataset) {
        transformSchema(dataset.schema());
        Trimem fit = EstimatorParams.describe(this);
        FitResult result = new FrameFit(dataset.toDF(), roles(Plan.of(fit), dataset.schema()), "the frame").fit(fit);
        FeatureNames features = new FeatureNames(
                Field.of(dataset.schema(), getOrDefault(featuresCol())).cellNames());
        TrimemModel model = new TrimemModel(uid, ModelText.of(result), features, result);
        return copyValues(model, ParamMap.empty()).setParent(this);
    }

    @Override
    public StructType transformSchema(StructType schema) {
        Plan plan = Plan.of(EstimatorParams.describe(this));
        Roles roles = roles(plan, schema);
        Suitability.check(plan, roles);
        return StageSchema.of(this, schema, roles);
    }

    /** A model that may do without a response takes the label if there is one. */
    private Roles roles(Plan plan, StructType schema) {
        String label = getOrDefault(labelCol());
        boolean labelled = Suitability.needsResponse(plan)
                || (!plan.model().traits().contains(Trait.NO_RESPONSE) && Field.isIn(schema, label));
        return Roles.of(getOrDefault(featuresCol()), labelled ? label : null)
                .with(Roles.Role.WEIGHTS, StageSchema.column(this, weightCol()))
                .with(Roles.Role.OFFSET, StageSchema.column(this, offsetCol()));
    }

    @Override
    public TrimemEstimator copy(ParamMap extra) {
        return copyValues(new TrimemEstimator(uid), extra);
    }

    @Override
    public String uid() {
        return uid;
    }
}
