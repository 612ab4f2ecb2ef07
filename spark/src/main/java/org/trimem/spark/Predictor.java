package org.trimem.spark;

import com.google.common.collect.Iterators;
import com.google.common.collect.PeekingIterator;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Row;
import org.trimem.api.Column;
import org.trimem.api.Dataset;
import org.trimem.api.InputException;
import org.trimem.api.RowResult;
import org.trimem.core.FittedModel;
import org.trimem.core.Plugins;

/**
 * Judges a partition's rows where they are, batch by batch, through {@link FittedModel#predict}.
 *
 * @param model the model file
 * @param format how the rows become numbers
 */
record Predictor(Broadcast<byte[]> model, RowFormat format) implements Serializable {
    static Predictor of(org.apache.spark.sql.Dataset<Row> frame, Roles roles, ModelText model) {
        JavaSparkContext spark =
                JavaSparkContext.fromSparkContext(frame.sparkSession().sparkContext());
        return new Predictor(spark.broadcast(model.bytes()), RowFormat.of(frame.schema(), roles));
    }

    /** What {@code combine} makes of each row and its result. The result's row number means nothing. */
    <T> Iterator<T> predict(Iterator<Row> partition, BiFunction<Row, RowResult, T> combine) {
        PeekingIterator<Row> rows = Iterators.peekingIterator(partition);
        if (!rows.hasNext()) {
            return Collections.emptyIterator();
        }
        FittedModel fit = Plugins.installed().restore(new ModelText(model.value()).decode());
        int[] widths = format.widths(Objects.requireNonNull(rows.peek()));
        List<String> names = format.names(widths);
        Iterator<List<Row>> batches = Iterators.partition(rows, RowFormat.batchRows(names.size()));
        return Iterators.concat(Iterators.transform(batches, batch -> {
            List<RowResult> results =
                    fit.predict(table(batch, widths, names, fit)).rows();
            return IntStream.range(0, batch.size())
                    .mapToObj(i -> combine.apply(batch.get(i), results.get(i)))
                    .iterator();
        }));
    }

    private Dataset table(List<Row> batch, int[] widths, List<String> names, FittedModel fit) {
        List<Line> lines = new ArrayList<>();
        format.lines(batch.iterator(), widths).forEachRemaining(lines::add);
        Line last = lines.get(lines.size() - 1);
        if (last.isFaulty()) {
            throw new InputException("In a row to predict, " + last.fault);
        }
        List<Column> columns = new ArrayList<>();
        double[] cells = new double[lines.size()];
        for (int j = 0; j < names.size(); j++) {
            for (int i = 0; i < cells.length; i++) {
                cells[i] = lines.get(i).cells[j];
            }
            columns.add(new Column.Numbers(names.get(j), cells));
        }
        fit.result()
                .response()
                .ifPresent(response -> columns.add(new Column.Numbers(
                        response,
                        lines.stream().mapToDouble(line -> line.response).toArray())));
        if (format.id() == null) {
            return Dataset.of(columns);
        }
        String id = format.id().spec().name();
        columns.add(new Column.Text(id, lines.stream().map(line -> line.id).toList()));
        return Dataset.of(columns).withId(id);
    }
}
