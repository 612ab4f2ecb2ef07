package org.trimem.cli.study;

import java.util.List;
import java.util.stream.DoubleStream;

/**
 * The runs at one point of a grid. They are summed up by medians, since a mean has no room for a failed run.
 *
 * @param rows one for each seed
 */
public record Repeats(List<RunRow> rows) {
    /** The median of the values that are not NaN; NaN if there is none. */
    public static double median(DoubleStream values) {
        double[] sorted = values.filter(value -> !Double.isNaN(value)).sorted().toArray();
        return sorted.length == 0 ? Double.NaN : sorted[(sorted.length - 1) / 2] / 2 + sorted[sorted.length / 2] / 2;
    }

    /** The median of a column, over the runs that did not fail. */
    public double median(String column) {
        return median(rows.stream().filter(row -> !row.failed()).mapToDouble(row -> row.number(column)));
    }

    /** The median error, with a failed run as the worst; infinite if half the runs failed. */
    public double error() {
        return median(rows.stream().mapToDouble(RunRow::error));
    }

    /** The share of the runs that ended within that distance of the truth. */
    public double shareWithin(double distance) {
        return rows.stream().filter(row -> row.error() <= distance).count() / (double) rows.size();
    }

    /** How many runs failed. */
    public long failures() {
        return rows.stream().filter(RunRow::failed).count();
    }
}
