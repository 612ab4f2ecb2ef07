package org.trimem.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.trimem.api.Column;
import org.trimem.api.Dataset;
import org.trimem.api.FitResult;
import org.trimem.api.TrimemException;
import org.trimem.api.spi.Design;
import org.trimem.api.spi.SimulatingModel;
import org.trimem.core.Plugins;
import org.trimem.core.Trimem;
import org.trimem.core.plan.Judge;
import org.trimem.core.plan.Plan;
import org.trimem.core.scan.ColumnScan;
import org.trimem.core.scan.ColumnStore;
import org.trimem.core.scan.View;
import org.trimem.io.Tables;

/** Needs no Spark, so it can afford every model with every stage. */
class WireTest {
    static Stream<SimulatingModel> models() {
        return Plugins.installed().list().stream()
                .map(Plugins.Entry::plugin)
                .filter(SimulatingModel.class::isInstance)
                .map(SimulatingModel.class::cast);
    }

    @ParameterizedTest
    @MethodSource("models")
    void everyFunctionOfAFitSurvivesTheWire(SimulatingModel model) {
        Dataset data = Samples.table(model.name());
        Trimem fit = Trimem.model(model.name());

        Samples.assertSame(wired(fit, data), fit.fit(data).result(), 0);
    }

    @Test
    void aBootstrapAcrossSitesSurvivesTheWire() {
        Dataset table = Samples.table("missing");
        List<Column> columns = new ArrayList<>(table.columns());
        columns.add(table.response().orElseThrow());
        columns.add(new Column.Text(
                "site",
                IntStream.range(0, table.rows()).mapToObj(i -> "s" + i % 5).toList()));

        FitResult result = wired(
                Trimem.model("missing").bootstrap(2),
                Dataset.of(columns).withResponse("y").withGroups("site"));

        assertThat(result.selected()).containsAll(Samples.small("missing").run().selected());
    }

    @Test
    void aFunctionThatCannotTravelIsRefusedWithWhatItHolds() {
        Thread held = Thread.currentThread();
        Design.ColumnFunction function = (column, cells) -> new double[] {held.getPriority()};

        assertThatThrownBy(() -> Wire.write(function))
                .isInstanceOf(TrimemException.class)
                .hasMessageContaining("holds a java.lang.Thread");
    }

    static Stream<Arguments> options() {
        Trimem gmm = Trimem.model("gmm");
        return Stream.of(
                Arguments.of(gmm.covariance("own").tails("heavy"), null),
                Arguments.of(gmm.transform("counts"), null),
                Arguments.of(gmm.transform("log").wildCells("keep").bootstrap(2), null),
                Arguments.of(Trimem.model("missing"), "sick"),
                Arguments.of(Trimem.model("mor").family("poisson"), "visits"),
                Arguments.of(Trimem.model("missing").family("negative-binomial"), "visits"));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("options")
    void everyFunctionOfAnOptionSurvivesTheWire(Trimem fit, String response, @TempDir Path folder) throws IOException {
        Dataset table =
                Tables.read(Clinic.write(folder.resolve("clinic.csv"), 300)).withWeights("weight");
        Dataset data = (response == null ? table : table.withResponse(response)).withColumns(Clinic.genes(300));

        Samples.assertSame(wired(fit, data), fit.fit(data).result(), 0);
    }

    private static FitResult wired(Trimem fit, Dataset data) {
        Plan plan = Plan.of(fit);
        ColumnStore store =
                (columns, variables) -> new Wired(ColumnStore.inMemory(1).open(columns, variables), plan);
        Judge judge = plan.judge(plan.fit(data, store));
        assertThat(judge.rows(data, store)).hasSize(data.rows());
        return judge.result();
    }

    /** A local scan that sends each function, and each result, through the wire. */
    private record Wired(ColumnScan local, Plan plan) implements ColumnScan {
        @Override
        @SuppressWarnings("unchecked")
        public <T> void scan(View view, int[] columns, BlockFunction<T> function, Consumer<T> sink) {
            List<T> results = new ArrayList<>();
            local.scan(
                    view,
                    columns,
                    (BlockFunction<T>) Wire.read(Wire.write(function, plan), BlockFunction.class),
                    results::add);
            ((List<T>) Wire.read(Wire.write(results), List.class)).forEach(sink);
        }

        @Override
        public double[][] inHand(View view, int[] columns, Design.ColumnFunction function) {
            return local.inHand(view, columns, function);
        }

        @Override
        public void close() {
            local.close();
        }
    }
}
