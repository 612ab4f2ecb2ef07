package org.trimem.core.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trimem.api.Column;
import org.trimem.api.Dataset;
import org.trimem.api.FitResult;
import org.trimem.api.ModelState;
import org.trimem.api.Parameters;
import org.trimem.api.SparseVector;
import org.trimem.api.Units;
import org.trimem.api.Variable;
import org.trimem.api.spi.GradientModel;
import org.trimem.numerics.Vectors;

/** Advantages that no user has, since they take the truth. */
public final class Hindsight {
    /** The authors' code starts this share of ‖β‖ away from β, counted over all d columns. */
    private static final double NEARNESS = 0.25;

    private Hindsight() {}

    /** A simulated table without its bad rows, and without the columns that do not matter. Columns with a role keep it. */
    public static Dataset clean(Dataset data, FitResult truth) {
        BitSet bad = new BitSet();
        truth.outliers().forEach(row -> bad.set(row - 1));
        int[] good = IntStream.range(0, data.rows()).filter(i -> !bad.get(i)).toArray();
        Dataset clean = Dataset.of(Stream.of(
                        data.withColumns(truth.selected()).columns().stream(),
                        data.response().stream(),
                        data.trials().stream(),
                        data.event().stream(),
                        data.subject().stream(),
                        data.gating().stream())
                .flatMap(Function.identity())
                .map(column -> pick(column, good))
                .toList());
        return withRoles(
                truth.response().map(clean::withResponse).orElse(clean),
                truth.state().roles());
    }

    private static Column pick(Column column, int[] rows) {
        return column instanceof Column.Text text
                ? new Column.Text(
                        column.name(),
                        Arrays.stream(rows).mapToObj(text.cells()::get).toList())
                : new Column.Numbers(column.name(), Vectors.pick(((Column.Numbers) column).toArray(), rows));
    }

    /** A table with its columns in their true roles. Those of the gating have no other. */
    public static Dataset withRoles(Dataset table, ModelState.Roles roles) {
        List<String> gating = roles.gating().stream().map(Variable::column).toList();
        Dataset data = table.withGating(gating).withoutColumns(gating);
        data = roles.trials() == null ? data : data.withTrials(roles.trials());
        data = roles.event() == null ? data : data.withEvent(roles.event());
        return roles.subject() == null ? data : data.withSubject(roles.subject());
    }

    /** The truth with each of its entries moved a little, by noise that only its seed decides. */
    public static FitResult near(GradientModel model, FitResult truth) {
        // The complement keeps this stream apart from the one that drew the table.
        RandomGenerator random = new SplittableRandom(~truth.provenance().seed());
        Units units = truth.state().units();
        List<SparseVector> moved = new ArrayList<>();
        for (SparseVector vector : truth.state().parameters().vectors()) {
            double[] entries = vector.values();
            double deviation = NEARNESS
                    * Math.sqrt(Vectors.dot(entries, entries) / units.columns().size());
            Arrays.setAll(entries, p -> entries[p] + deviation * random.nextGaussian());
            moved.add(SparseVector.of(vector.support(), entries));
        }
        Parameters start = truth.state().parameters().withVectors(moved);
        return new FitResult(
                truth.model(),
                truth.selected(),
                model.describe(start, units),
                truth.outliers(),
                truth.diagnostics(),
                truth.uncertainty(),
                new ModelState(units, start, null),
                truth.provenance());
    }
}
