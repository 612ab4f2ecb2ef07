package org.trimem.spark;

import com.google.common.collect.Iterators;
import com.google.common.collect.PeekingIterator;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;
import org.trimem.api.Column;
import org.trimem.api.Dataset;
import org.trimem.api.InputException;
import org.trimem.api.ModelState;
import org.trimem.api.RowResult;
import org.trimem.core.FittedModel;
import org.trimem.core.Plugins;

/**
 * Judges a partition's rows where they are, batch by batch, through {@link FittedModel#predict}.
 *
 * @param model the model file
 * @param features what the fit called its features
 * @param format how the rows become numbers
 * @param label the field of the response, if the rows have one
 * @param offset the field of the offset, if the model has one
 */
record Predictor(
        Broadcast<byte[]> model,
        FeatureNames features,
        RowFormat format,
        @Nullable String label,
        @Nullable String offset)
        implements Serializable {
    static Predictor of(org.apache.spark.sql.Dataset<Row> frame, Roles roles, ModelText model, FeatureNames features) {
        JavaSparkContext spark =
                JavaSparkContext.fromSparkContext(frame.sparkSession().sparkContext());
        return new Predictor(
                spark.broadcast(model.bytes()),
                features,
                RowFormat.of(frame.schema(), roles, Set.of()),
                roles.field(Roles.Role.RESPONSE),
                roles.field(Roles.Role.OFFSET));
    }

    /** What {@code combine} makes of each row and its result. The result's row number means nothing. */
    <T> Iterator<T> predict(Iterator<Row> partition, BiFunction<Row, RowResult, T> combine) {
        PeekingIterator<Row> rows = Iterators.peekingIterator(partition);
        if (!rows.hasNext()) {
            return Collections.emptyIterator();
        }
        FittedModel fit = Plugins.installed().restore(new ModelText(model.value()).decode());
        int[] widths = format.widths(Objects.requireNonNull(rows.peek()));
        List<String> names = features.of(
                format.features().get(0), widths[0], fit.result().state().units());
        Iterator<List<Row>> batches = Iterators.partition(rows, RowFormat.batchRows(names.size()));
        return Iterators.concat(Iterators.transform(batches, batch -> {
            List<RowResult> results =
                    judge(table(batch, widths, names, fit.result().state()), fit);
            return IntStream.range(0, batch.size())
                    .mapToObj(i -> combine.apply(batch.get(i), results.get(i)))
                    .iterator();
        }));
    }

    private Dataset table(List<Row> batch, int[] widths, List<String> names, ModelState state) {
        List<Line> lines = new ArrayList<>();
        format.lines(batch.iterator(), widths).forEachRemaining(lines::add);
        Line last = lines.get(lines.size() - 1);
        if (last.isFaulty()) {
            throw new InputException("In a row to predict, " + last.fault);
        }
        List<double[]> rows = lines.stream().map(line -> line.cells.toArray()).toList();
        List<Column> columns = new ArrayList<>();
        double[] cells = new double[rows.size()];
        for (int j = 0; j < names.size(); j++) {
            for (int i = 0; i < cells.length; i++) {
                cells[i] = rows.get(i)[j];
            }
            columns.add(new Column.Numbers(names.get(j), cells));
        }
        HeldCells.Builder builder = new HeldCells.Builder();
        lines.forEach(builder::add);
        Map<String, Column> held = builder.build().columns(format, null, TableFiles.reading("the batch", List.of()));
        if (label != null) {
            columns.add(renamed(
                    held.get(label),
                    Objects.requireNonNull(state.units().response()).column()));
        }
        if (offset != null) {
            columns.add(renamed(held.get(offset), Objects.requireNonNull(state.offset())));
        }
        return Dataset.of(columns);
    }

    /** The model knows a column by the name that it had in the fit. */
    private static Column renamed(@Nullable Column column, String name) {
        return Objects.requireNonNull(column) instanceof Column.Text text
                ? new Column.Text(name, text.cells(), text.fault())
                : new Column.Numbers(name, ((Column.Numbers) column).toArray());
    }

    private static List<RowResult> judge(Dataset batch, FittedModel fit) {
        try {
            return fit.predict(batch).rows();
        } catch (InputException e) {
            throw new InputException("In a batch of rows to predict: " + e.getMessage(), e);
        }
    }
}
