package org.trimem.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.trimem.api.Dataset;
import org.trimem.api.FitResult;
import org.trimem.api.Source;
import org.trimem.api.TrimemException;
import org.trimem.api.spi.Design;
import org.trimem.api.spi.SimulatingModel;
import org.trimem.core.Plugins;
import org.trimem.core.Trimem;
import org.trimem.core.plan.Plan;
import org.trimem.core.scan.ColumnScan;
import org.trimem.core.scan.View;
import org.trimem.core.table.Encoded;
import org.trimem.core.table.Encoding;
import org.trimem.core.table.Groups;
import org.trimem.core.table.Notes;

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

        Samples.assertSame(wired(fit, data, null), fit.fit(data).result(), 0);
    }

    @Test
    void aBootstrapAcrossSitesSurvivesTheWire() {
        int[] sites = IntStream.range(0, 200).map(i -> i % 5).toArray();
        Groups groups = new Groups(List.of("a", "b", "c", "d", "e"), sites);

        FitResult result = wired(Trimem.model("missing").bootstrap(2), Samples.table("missing"), groups);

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

    @Test
    void storedColumnsSurviveBeingSpilled() {
        StoredColumns stored = new StoredColumns(4, new double[][] {{1, 2}, {3, Double.NaN}});

        assertThat(Wire.read(Wire.write(stored), StoredColumns.class).at(5).toArray())
                .containsExactly(3, Double.NaN);
    }

    private static FitResult wired(Trimem fit, Dataset data, Groups groups) {
        Plan plan = Plan.of(fit);
        Encoded local = Encoding.of(data, 1, new Notes());
        try (Encoded table =
                new Encoded(new Wired(local.scan(), plan), local.response(), local.units(), groups, null, null)) {
            return plan.fit(table, new Notes(), Source.MEMORY, Map.of(), System.nanoTime());
        }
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
