package org.trimem.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.ml.linalg.Vectors;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.trimem.api.InputException;
import org.trimem.api.spi.GradientModel;
import org.trimem.core.Trimem;

class RefusalTest {
    private final SparkSession spark = Sessions.local();
    private final List<Row> rows = Samples.rows(Samples.table("symmetric-mor"));

    static Stream<Arguments> unsuitable() {
        GradientModel slow = (row, at) -> new double[0];
        return Stream.of(
                Arguments.of(Trimem.model("mor").aggregator("geometric-median"), "needs whole rows"),
                Arguments.of(Trimem.model(slow), "has no fast path"),
                Arguments.of(Trimem.model("gmm"), "has no response"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("unsuitable")
    void aFitThatCannotWorkByColumnIsRefusedBeforeAnyJob(Trimem fit, String reason) {
        FrameFit table = table(rows);

        assertThat(refused(() -> table.fit(fit), reason).jobs.sum()).isZero();
    }

    @Test
    void aBadSchemaOrParamIsRefusedBeforeAnyJob() {
        Dataset<Row> frame = Samples.frame(spark, rows, 2);

        assertThat(Stream.of(
                        refused(() -> new TrimemEstimator().fit(frame), "has no model"),
                        refused(() -> gmm().setFeaturesCol("feature").fit(frame), "no column \"feature\""),
                        refused(
                                () -> gmm().setFeaturesCol("y").fit(frame),
                                "has the type double, but must hold vectors"),
                        refused(() -> gmm().setOutlierCol("Y").fit(frame), "set outlierCol to another name"),
                        refused(() -> gmm().setTrim(0.5).fit(frame), "under 0.5"),
                        refused(() -> gmm().setPluginOptions(new String[] {"x"}).fit(frame), "ROLE.KEY=VALUE"),
                        refused(() -> gmm().setModel("mor").fit(frame), "no column \"label\""),
                        refused(
                                () -> gmm().setModel("mor")
                                        .setLabelCol("features")
                                        .fit(frame),
                                "must hold numbers"),
                        refused(() -> gmm().setWeightCol("w").fit(frame), "no column \"w\""),
                        refused(() -> gmm().setFamily("poisson").fit(frame), "takes no family"),
                        refused(() -> gmm().setTails("long").fit(frame), "heavy")))
                .allMatch(traffic -> traffic.jobs.sum() == 0);
    }

    @Test
    void aTablePastTheDriversLimitIsRefusedBeforeItIsShuffled() {
        long needed = 8 * 200 * (512 + 4 * 6) + 512 * 30;
        FrameFit table = table(rows);
        Trimem fit = Samples.plain().iterations(1);

        Traffic traffic =
                refused(() -> table.fit(fit, new DriverMemory(needed - 1, 0)), "200 rows and 30 columns needs");

        assertThat(traffic.shuffleWritten.sum()).isLessThan(8 * 200);
        assertThat(table.fit(fit, new DriverMemory(needed, 0)).selected()).hasSize(6);
    }

    @Test
    void anOpenSparsityWeightsTextAndAWholeTableAllCountAgainstTheDriversHeap() {
        DriverMemory gigabyte = new DriverMemory(1 << 30, 0);
        Dataset<Row> heavy = Samples.frame(spark, rows, 2).selectExpr("*", "50 as w");
        FrameFit weighted = new FrameFit(heavy, Roles.of("features", "y").with(Roles.Role.WEIGHTS, "w"), "the frame");

        gigabyte.check(50_000, 10_000, OptionalInt.of(10));
        refused(() -> gigabyte.check(110_000, 10_000, OptionalInt.empty()), "fix a low `sparsity`");
        refused(() -> weighted.fit(Samples.plain(), new DriverMemory(1 << 21, 0)), "10,000 rows and 30 columns needs");
        refused(() -> gigabyte.checkText(1000, 5000, Map.of("a", "n.m.")), "of text, such as \"n.m.\" in \"a\", needs");
        refused(() -> gigabyte.checkWhole(1000, 50_000), "pass `cells` instead");
    }

    @Test
    void aRowOfAnotherLengthIsNamedByItsPlaceInTheWholeTable() {
        List<Row> ragged = new ArrayList<>(rows);
        ragged.set(149, RowFactory.create(Vectors.dense(1, 2), 0.0));
        ragged.set(190, RowFactory.create(null, 0.0));

        refused(
                () -> table(ragged).fit(Samples.plain()),
                "Row 150 of the frame, column \"features\": it has 2 cells, but the first row has 30.");
    }

    @Test
    void anEmptyFrameIsRefused() {
        refused(() -> table(List.of()).fit(Samples.plain()), "There is no row");
    }

    @Test
    void rowsThatComeBackInAnotherOrderAreNotMixedWithTheOld() {
        JavaSparkContext context = JavaSparkContext.fromSparkContext(spark.sparkContext());
        Line one = new Line(new double[] {1}, new double[0], new String[0]);
        Line two = new Line(new double[] {2}, new double[0], new String[0]);
        Census census = Census.of(context.parallelize(List.of(one, two), 1), "the frame");
        JavaRDD<StoredColumns> columns = Transposition.of(
                context.parallelize(List.of(two, one), 1), census.extents(), new Blocks(2, 1, 1), new HashMap<>());

        refused(() -> Jobs.run(spark.sparkContext(), columns::count), "changed when Spark computed them again");
    }

    @Test
    void anInterruptedFitIsCancelledAndLeavesNothingCached() {
        Trimem fit =
                Samples.plain().onIteration(iteration -> Thread.currentThread().interrupt());

        assertThatThrownBy(() -> table(rows).fit(fit)).isInstanceOf(CancellationException.class);

        assertThat(Thread.interrupted()).isTrue();
        assertThat(spark.sparkContext().getPersistentRDDs().size()).isZero();
    }

    private static TrimemEstimator gmm() {
        return new TrimemEstimator().setModel("gmm");
    }

    private FrameFit table(List<Row> some) {
        return new FrameFit(Samples.frame(spark, some, 3), Roles.of("features", "y"), "the frame");
    }

    private Traffic refused(ThrowingCallable fit, String reason) {
        return Traffic.of(
                spark.sparkContext(),
                () -> assertThatThrownBy(fit)
                        .isInstanceOf(InputException.class)
                        .hasMessageContaining(reason)
                        .hasMessageNotContaining("\n"));
    }
}
