package org.trimem.core.category;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.trimem.api.Units;
import org.trimem.api.spi.Design;

/**
 * A design in which some columns are missing throughout.
 *
 * @param whole the design
 * @param hidden those columns
 */
record Hiding(Design whole, BitSet hidden) implements Design {
    private static double[] seen(BitSet hidden, int column, double[] cells) {
        if (hidden.get(column)) {
            Arrays.fill(cells, Double.NaN);
        }
        return cells;
    }

    @Override
    public int rows() {
        return whole.rows();
    }

    @Override
    public int columns() {
        return whole.columns();
    }

    @Override
    public Units units() {
        return whole.units();
    }

    @Override
    public double[] column(int column) {
        return seen(hidden, column, whole.column(column));
    }

    @Override
    public double[][] columns(int[] columns) {
        double[][] cells = whole.columns(columns);
        Arrays.setAll(cells, p -> seen(hidden, columns[p], cells[p]));
        return cells;
    }

    @Override
    public double[] response() {
        return whole.response();
    }

    @Override
    public double[] weights() {
        return whole.weights();
    }

    @Override
    public Design subset(int[] rows) {
        return new Hiding(whole.subset(rows), hidden);
    }

    @Override
    public double[][] mapColumns(ColumnFunction function) {
        BitSet sent = hidden;
        return whole.mapColumns((column, cells) -> function.apply(column, seen(sent, column, cells)));
    }

    @Override
    public List<Moments> moments() {
        List<Moments> moments = new ArrayList<>(whole.moments());
        hidden.stream().forEach(column -> moments.set(column, new Moments(0, 0, 0)));
        return moments;
    }

    @Override
    public double[] sumColumns(int length, ColumnTerm term) {
        BitSet sent = hidden;
        return whole.sumColumns(length, (column, cells, sums) -> term.add(column, seen(sent, column, cells), sums));
    }
}
