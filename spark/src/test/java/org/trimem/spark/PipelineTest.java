package org.trimem.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.spark.ml.Pipeline;
import org.apache.spark.ml.PipelineModel;
import org.apache.spark.ml.PipelineStage;
import org.apache.spark.ml.feature.VectorAssembler;
import org.apache.spark.ml.linalg.Vector;
import org.apache.spark.ml.param.ParamMap;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trimem.api.InputException;
import org.trimem.api.RowResult;
import org.trimem.core.FittedModel;
import org.trimem.core.Plugins;
import org.trimem.core.Trimem;
import org.trimem.io.ModelFiles;
import org.trimem.io.Tables;

class PipelineTest {
    private static final Path TONE = Path.of("../examples/tone.csv");

    private final SparkSession spark = Sessions.local();

    @TempDir
    Path folder;

    @Test
    void aSavedPipelinePredictsAsItsModelFileDoesOnOneMachine() throws IOException {
        Dataset<Row> frame =
                spark.read().option("header", true).option("inferSchema", true).csv(TONE.toString());
        var local = Tables.read(TONE).withResponse("tuned");
        String feature = local.columns().get(0).name();
        PipelineStage[] stages = {
            new VectorAssembler().setInputCols(new String[] {feature}).setOutputCol("features"),
            new TrimemEstimator().setModel("mor").setK(2).setLabelCol("tuned").setOutlierCol("bad")
        };
        String unfitted = folder.resolve("pipeline").toString();
        String fitted = folder.resolve("fitted").toString();

        new Pipeline().setStages(stages).save(unfitted);
        Pipeline.load(unfitted).fit(frame).save(fitted);
        PipelineModel pipeline = PipelineModel.load(fitted);
        List<Row> rows = pipeline.transform(frame).collectAsList();

        TrimemModel model = (TrimemModel) pipeline.stages()[1];
        ModelFiles.write(model.result(), folder.resolve("tone.json"));
        FittedModel exported = Plugins.installed().restore(ModelFiles.read(folder.resolve("tone.json")));
        assertThat(exported.selected()).containsExactly(feature);
        assertThat(exported.components()).hasSize(2);
        assertJudgedAs(exported.predict(local).rows(), rows, "bad");
    }

    @ParameterizedTest
    @CsvSource({"visits, poisson, auto", "sick, binomial, keep"})
    void aSavedModelKeepsItsFamilyAndItsOffset(String label, String family, String wildCells) throws IOException {
        Path file = Clinic.write(folder.resolve("clinic.csv"), 2);
        String[] features = {"dose", "g1", "g2"};
        Dataset<Row> frame = new VectorAssembler()
                .setInputCols(features)
                .setOutputCol("features")
                .setHandleInvalid("keep")
                .transform(spark.read()
                        .option("header", true)
                        .option("inferSchema", true)
                        .option("nullValue", "NA")
                        .csv(file.toString()));
        var data = Tables.read(file)
                .withResponse(label)
                .withWeights("weight")
                .withOffset("exposure")
                .withColumns(List.of(features));
        FittedModel local =
                Trimem.model("missing").family(family).wildCells(wildCells).fit(data);
        String saved = folder.resolve("model").toString();

        new TrimemEstimator()
                .setModel("missing")
                .setFamily(family)
                .setWildCells(wildCells)
                .setLabelCol(label)
                .setWeightCol("weight")
                .setOffsetCol("exposure")
                .fit(frame)
                .save(saved);
        TrimemModel model = TrimemModel.load(saved);

        assertThat(model.result().state())
                .usingRecursiveComparison()
                .isEqualTo(local.result().state());
        assertJudgedAs(local.predict(data).rows(), model.transform(frame).collectAsList(), "outlier");
        assertJudgedAs(
                local.predict(data).rows(),
                model.setOffsetCol("time")
                        .transform(frame.withColumnRenamed("exposure", "time"))
                        .collectAsList(),
                "outlier");
        assertThatThrownBy(() -> model.setOffsetCol("").transform(frame))
                .hasMessageContaining("fitted with the offset \"exposure\"");
    }

    @Test
    void theParamsOfAClusteringReachTheFit() {
        TrimemEstimator estimator = new TrimemEstimator()
                .setModel("gmm")
                .setTransform("log")
                .setCovariance("own")
                .setTails("heavy");
        Trimem fit = Trimem.model("gmm").transform("log").covariance("own").tails("heavy");

        var data = Samples.table("gmm");

        assertThat(EstimatorParams.describe(estimator)
                        .fit(data)
                        .result()
                        .provenance()
                        .options())
                .isEqualTo(fit.fit(data).result().provenance().options())
                .containsEntry("transform", "log")
                .containsEntry("model.covariance", "own")
                .containsEntry("model.tails", "heavy");
    }

    @Test
    void rowsWithHolesAreJudgedAsOnOneMachineWhateverTheirPartition() {
        var data = Samples.table("missing");
        FittedModel local = Trimem.model("missing").fit(data);
        TrimemModel model = new TrimemModel(
                        "given", ModelText.of(local.result()), new FeatureNames(List.of()), local.result())
                .setLabelCol("y");
        Dataset<Row> frame = Samples.frame(spark, Samples.rows(data), 3);

        List<Row> labelled = model.transform(frame).collectAsList();
        List<Row> unlabelled = model.transform(frame.drop("y")).collectAsList();

        assertThat(local.outliers()).isNotEmpty();
        assertJudgedAs(local.predict(data).rows(), labelled, "outlier");
        assertThat(predictions(unlabelled)).isEqualTo(predictions(labelled));
    }

    @Test
    void clustersCountFromZeroAndAnOutputWithNoNameIsLeftOut() {
        var data = Samples.table("gmm");
        FittedModel local = Trimem.model("gmm").components(2).fit(data);
        TrimemModel model = new TrimemModel(
                        "given", ModelText.of(local.result()), new FeatureNames(List.of()), local.result())
                .setProbabilityCol("");

        Dataset<Row> judged = model.transform(Samples.frame(spark, Samples.rows(data), 2));

        assertThat(judged.columns()).containsExactly("features", "y", "prediction", "outlier", "outlierScore");
        assertThat(predictions(judged.collectAsList()))
                .contains(0.0, 1.0)
                .isEqualTo(local.predict(data).rows().stream()
                        .map(row -> row.component() - 1.0)
                        .toList());
    }

    @Test
    void everyParamReachesTheFitAfterASaveAndACopy() throws IOException {
        var data = Samples.table("symmetric-mor");
        double[] start = new double[30];
        start[3] = 1;
        TrimemEstimator saved = new TrimemEstimator()
                .setModel("symmetric-mor")
                .setLabelCol("y")
                .setPlain(true)
                .setK(2)
                .setSparsity(4)
                .setTrim(0.1)
                .setAggregator("median-of-means")
                .setThreshold("soft")
                .setPluginOptions(new String[] {"aggregator.blocks=5"})
                .setStart(start)
                .setSigma(0.4)
                .setStepSize(0.2)
                .setMaxIter(9)
                .setTol(1e-3)
                .setSeed(5);
        saved.save(folder.resolve("estimator").toString());
        TrimemEstimator estimator =
                TrimemEstimator.load(folder.resolve("estimator").toString());
        Trimem fit = Trimem.model("symmetric-mor")
                .plain()
                .components(2)
                .sparsity(4)
                .trim(0.1)
                .aggregator("median-of-means")
                .threshold("soft")
                .set("aggregator.blocks", "5")
                .start(start)
                .sigma(0.4)
                .step(0.2)
                .iterations(2)
                .tolerance(1e-3);

        TrimemModel model = estimator.fit(
                Samples.frame(spark, Samples.rows(data), 2),
                new ParamMap().put(estimator.maxIter().w(2)));

        Samples.assertSame(model.copy(ParamMap.empty()).result(), fit.fit(data).result(), 1e-9);
        assertThat(model.result().provenance().seed()).isEqualTo(5);
        assertThatThrownBy(() -> TrimemModel.load(folder.resolve("estimator").toString()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("holds no saved TrimemModel");
    }

    private static List<Double> predictions(List<Row> rows) {
        return rows.stream().map(row -> row.<Double>getAs("prediction")).toList();
    }

    private static void assertJudgedAs(List<RowResult> expected, List<Row> rows, String flag) {
        assertThat(rows).zipSatisfy(expected, (row, result) -> {
            assertThat(row.<Double>getAs("prediction"))
                    .isCloseTo(result.predicted().orElseThrow(), within(1e-9));
            assertThat(row.<Vector>getAs("probability").apply(0))
                    .isCloseTo(result.probabilities().get(0), within(1e-9));
            assertThat(row.<Boolean>getAs(flag)).isEqualTo(result.outlier());
            assertThat(row.<Double>getAs("outlierScore")).isCloseTo(result.outlierScore(), within(1e-9));
        });
    }
}
