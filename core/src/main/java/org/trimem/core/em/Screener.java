package org.trimem.core.em;

import java.io.Serializable;
import java.util.Arrays;
import org.trimem.api.SparseVector;
import org.trimem.api.spi.Aggregator;
import org.trimem.api.spi.ThresholdPolicy;
import org.trimem.core.engine.ColumnReducer;
import org.trimem.core.engine.Thresholding;
import org.trimem.numerics.Vectors;

/**
 * The one way in which a column is nominated outside the engine. A statistic takes each of its means over the rows from the
 * chosen aggregator, and the chosen policy cuts the columns by it.
 */
public final class Screener {
    private final Aggregator aggregator;
    private final Thresholding thresholding;

    /** The screener of these plugins. */
    public Screener(Aggregator aggregator, ThresholdPolicy policy) {
        this.aggregator = aggregator;
        thresholding = new Thresholding(policy, false);
    }

    /** The aggregator at work on one column. */
    @FunctionalInterface
    public interface Average {
        /** The aggregate of values that are not NaN, which may be overwritten; zero if there are none. */
        double of(double[] values);
    }

    /** How strongly one column asks to be let in. It is sent to the data, so it captures only arrays and numbers. */
    @FunctionalInterface
    public interface Statistic extends Serializable {
        /** A magnitude, which is zero if every average is. The cells have holes, and may be overwritten. */
        double of(double[] cells, Average average);
    }

    /** At most that many of the task's columns, in rising order. It costs one scan. */
    public int[] nominate(FitTask task, Statistic statistic, int count) {
        return cut(measure(task, statistic), count);
    }

    /** Each column's statistic. It costs one scan. */
    public double[] measure(FitTask task, Statistic statistic) {
        ColumnReducer reducer = reducer(task);
        double[][] magnitudes = task.design().mapColumns((column, cells) ->
                new double[] {statistic.of(cells, values -> reducer.reduce(column, values))});
        return Arrays.stream(magnitudes).mapToDouble(magnitude -> magnitude[0]).toArray();
    }

    /** The positions of the largest magnitudes that the policy keeps, at most that many and none of zero. */
    public int[] cut(double[] magnitudes, int count) {
        double[] finite = Vectors.clipped(magnitudes, Double.MAX_VALUE / (2.0 * magnitudes.length));
        SparseVector kept = thresholding.apply(new double[][] {finite}, count).get(0);
        int[] support = kept.support();
        return Arrays.stream(Vectors.largest(kept.values(), count))
                .map(p -> support[p])
                .toArray();
    }

    /** Whether the policy cuts none of that many columns. */
    public boolean keepsEveryColumn(int columns) {
        return thresholding.keepsEveryColumn(columns);
    }

    /** The aggregator as it works on one of the task's columns, for cells that are in hand. */
    public Average average(FitTask task, int column) {
        ColumnReducer reducer = reducer(task);
        return values -> reducer.reduce(column, values);
    }

    private ColumnReducer reducer(FitTask task) {
        return new ColumnReducer(aggregator, task.trim(), task.lumpy());
    }
}
