package org.trimem.testkit;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.trimem.api.Column;
import org.trimem.api.Dataset;
import org.trimem.api.Units;
import org.trimem.api.Variable;
import org.trimem.api.spi.Design;
import org.trimem.api.spi.Observation;

/**
 * A few rows in their own units, which a model can be shown both one by one and as a whole.
 *
 * @param observations at least one row
 */
record RowsDesign(List<Observation> observations) implements Design {
    /** The first rows of a table of numbers. */
    static RowsDesign head(Dataset data, int rows) {
        return new RowsDesign(IntStream.range(0, Math.min(rows, data.rows()))
                .mapToObj(row -> new Observation(
                        data.columns().stream()
                                .mapToDouble(column -> cell(column, row))
                                .toArray(),
                        data.response().map(column -> cell(column, row)).orElse(Double.NaN)))
                .toList());
    }

    private static double cell(Column column, int row) {
        return ((Column.Numbers) column).get(row);
    }

    @Override
    public int rows() {
        return observations.size();
    }

    @Override
    public int columns() {
        return observations.get(0).cells().length;
    }

    @Override
    public Units units() {
        return new Units(
                IntStream.rangeClosed(1, columns())
                        .mapToObj(number -> new Variable("x" + number, null, 0, 1))
                        .toList(),
                Double.isNaN(observations.get(0).response()) ? null : new Variable("y", null, 0, 1));
    }

    @Override
    public double[] column(int column) {
        return observations.stream().mapToDouble(row -> row.cells()[column]).toArray();
    }

    @Override
    public double[] response() {
        return observations.stream().mapToDouble(Observation::response).toArray();
    }

    @Override
    public Design subset(int[] rows) {
        return new RowsDesign(Arrays.stream(rows).mapToObj(observations::get).toList());
    }

    @Override
    public double[][] mapColumns(ColumnFunction function) {
        return IntStream.range(0, columns())
                .mapToObj(j -> function.apply(j, column(j)))
                .toArray(double[][]::new);
    }

    @Override
    public double[] sumColumns(int length, ColumnTerm term) {
        double[] sums = new double[length];
        IntStream.range(0, columns()).forEach(j -> term.add(j, column(j), sums));
        return sums;
    }
}
