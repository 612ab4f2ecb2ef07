package org.trimem.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.trimem.api.Dataset;
import org.trimem.api.FitResult;
import org.trimem.api.Parameters;
import org.trimem.api.spi.Design;
import org.trimem.api.spi.FactoredModel;
import org.trimem.api.spi.Observation;
import org.trimem.core.Simulated;
import org.trimem.core.Trimem;

class SameResultTest {
    private final SparkSession spark = Sessions.local();

    static Stream<Arguments> fits() {
        return Stream.of(
                Arguments.of("gmm", Trimem.model("gmm").components(2)),
                Arguments.of("mor", Trimem.model("mor").components(2)),
                Arguments.of("missing", Trimem.model("missing")),
                Arguments.of("symmetric-mor", Samples.plain().randomStart().seed(7)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("fits")
    void sparkGivesTheLocalResultAndTheSameBitsAtAnyPartitions(String model, Trimem fit) {
        Dataset data = Samples.table(model);
        FitResult local = fit.fit(data).result();

        FitResult few = Samples.onSpark(spark, data, 1).fit(fit);
        FitResult many = Samples.onSpark(spark, data, 7).fit(fit);

        assertThat(local.selected()).isNotEmpty();
        Samples.assertSame(few, local, 1e-9);
        Samples.assertSame(many, few, 0);
        assertThat(spark.sparkContext().getPersistentRDDs().size()).isZero();
    }

    @Test
    void aModelWithAFastPathAndNoRefitMayLeaveItsSparsityOpen() {
        Simulated truth = Samples.small("missing").run();
        Trimem fit = Trimem.model(new LeastSquares());

        FitResult result = Samples.onSpark(spark, truth.data(), 2).fit(fit);

        assertThat(result.selected()).containsAll(truth.selected());
        Samples.assertSame(result, fit.fit(truth.data()).result(), 1e-9);
    }

    @Test
    void anAggregatorKeepsItsOptionsOnTheExecutors() {
        Dataset data = Samples.table("symmetric-mor");
        Trimem usual = Samples.plain().aggregator("median-of-means");
        Trimem fit = usual.set("aggregator.blocks", "41");

        FitResult result = Samples.onSpark(spark, data, 2).fit(fit);

        Samples.assertSame(result, fit.fit(data).result(), 1e-9);
        assertThat(result.components()).isNotEqualTo(usual.fit(data).components());
    }

    @Test
    void resultsPastTheBudgetComeInMoreJobsAndChangeNothing() {
        FrameFit table = Samples.onSpark(spark, Samples.table("symmetric-mor"), 5);
        Trimem fit = Samples.plain().iterations(2);
        FitResult[] results = new FitResult[2];

        Traffic free = Traffic.of(spark.sparkContext(), () -> results[0] = table.fit(fit));
        Traffic tight =
                Traffic.of(spark.sparkContext(), () -> results[1] = table.fit(fit, new DriverMemory(1 << 30, 3000)));

        assertThat(tight.jobs.sum()).isGreaterThan(free.jobs.sum());
        Samples.assertSame(results[1], results[0], 0);
    }

    @Test
    void aHundredPlainIterationsFromANearStartNeedAtMostFortyJobs() {
        Simulated truth = Samples.small("symmetric-mor").rows(1000).columns(200).run();
        var beta = truth.truth().get(0).vectors().get("coefficients");
        double[] near = truth.data().columns().stream()
                .mapToDouble(column -> 0.8 * beta.getOrDefault(column.name(), 0.0))
                .toArray();
        Trimem fit = Samples.plain().sparsity(3).start(near).iterations(100);
        FrameFit table = Samples.onSpark(spark, truth.data(), 2);
        FitResult[] result = new FitResult[1];

        Traffic traffic = Traffic.of(spark.sparkContext(), () -> result[0] = table.fit(fit));

        assertThat(result[0].diagnostics().iterations()).isEqualTo(100);
        assertThat(result[0].selected()).containsExactlyInAnyOrderElementsOf(truth.selected());
        assertThat(traffic.jobs.sum()).isBetween(1L, 40L);
    }

    /** A regression through the origin, in standard units. */
    private static final class LeastSquares implements FactoredModel {
        @Override
        public double[] gradient(Observation row, Parameters at) {
            return row.times(row.response() - row.dot(at.vector(0)));
        }

        @Override
        public List<Factors> factors(Design design, Parameters at) {
            double[] residuals = design.response();
            for (int column : at.support()) {
                double[] cells = design.column(column);
                double slope = at.vector(0).get(column);
                Arrays.setAll(residuals, i -> residuals[i] - (Double.isNaN(cells[i]) ? 0 : slope * cells[i]));
            }
            return List.of(() -> residuals);
        }
    }
}
