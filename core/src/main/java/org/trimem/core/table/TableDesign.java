package org.trimem.core.table;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.trimem.api.Column;
import org.trimem.api.Units;
import org.trimem.api.Variable;
import org.trimem.api.spi.Design;
import org.trimem.core.scan.Cancellation;
import org.trimem.core.scan.Cells;
import org.trimem.core.scan.ColumnScan;
import org.trimem.numerics.Vectors;

/** A view of a table's numbers: some of its rows, standardised as they are read. No cell is stored twice. */
public final class TableDesign implements Design, Cells {
    /** Where standardised cells are cut off: wild by any measure, yet their squares and products stay finite. */
    private static final double WILDEST = 1e9;

    private final ColumnScan scan;
    private final Encoded table;
    private final int @Nullable [] rows;
    private final boolean standardised;

    private TableDesign(ColumnScan scan, Encoded table, int @Nullable [] rows, boolean standardised) {
        this.scan = scan;
        this.table = table;
        this.rows = rows;
        this.standardised = standardised;
    }

    /** Every row, with the cells as they are. */
    public static TableDesign raw(ColumnScan scan, Encoded table) {
        return new TableDesign(scan, table, null, false);
    }

    /** These rows and the {@code kept} columns, in those units. */
    public TableDesign standardised(int[] kept, Units units) {
        List<Column.Numbers> columns =
                Arrays.stream(kept).mapToObj(table.columns()::get).toList();
        return new TableDesign(scan, new Encoded(columns, table.response(), units), rows, true);
    }

    /** These rows and columns, in those units. */
    public TableDesign standardised(Units units) {
        return standardised(allColumns(), units);
    }

    /** Every row of the table, in these units. */
    public TableDesign wholeTable() {
        return new TableDesign(scan, table, null, standardised);
    }

    /** The place in the table of one of these rows. */
    public int tableRow(int row) {
        return rows == null ? row : rows[row];
    }

    @Override
    public TableDesign subset(int[] chosen) {
        int[] places = Arrays.stream(chosen).map(this::tableRow).toArray();
        boolean whole = places.length == table.rows()
                && IntStream.range(0, places.length).allMatch(i -> places[i] == i);
        return new TableDesign(scan, table, whole ? null : places, standardised);
    }

    /** The rows that pass a test. */
    public TableDesign where(IntPredicate test) {
        return subset(IntStream.range(0, rows()).filter(test).toArray());
    }

    @Override
    public int rows() {
        return rows == null ? table.rows() : rows.length;
    }

    @Override
    public int columns() {
        return table.columns().size();
    }

    @Override
    public Units units() {
        return table.units();
    }

    @Override
    public Reader reader() {
        double[] cells = new double[rows()];
        return column -> read(table.columns().get(column), units().column(column), cells);
    }

    @Override
    public double[] column(int column) {
        Cancellation.check();
        return reader().read(column);
    }

    @Override
    public double[] response() {
        Variable variable = units().response();
        return variable == null
                ? Vectors.filled(rows(), Double.NaN)
                : read(table.response(), variable, new double[rows()]);
    }

    @Override
    public double[][] mapColumns(ColumnFunction function) {
        return scan.map(this, allColumns(), function);
    }

    @Override
    public double[] sumColumns(int length, ColumnTerm term) {
        double[] total = new double[length];
        ColumnScan.BlockFunction<double[]> blockSum = (block, reader) -> {
            double[] sums = new double[length];
            for (int column : block) {
                term.add(column, reader.read(column), sums);
            }
            return sums;
        };
        scan.scan(this, allColumns(), blockSum, sums -> Vectors.addScaled(total, 1, sums));
        return total;
    }

    private int[] allColumns() {
        return IntStream.range(0, columns()).toArray();
    }

    private double[] read(Column.Numbers column, Variable variable, double[] cells) {
        if (rows == null) {
            column.copyTo(cells);
        } else {
            for (int i = 0; i < cells.length; i++) {
                cells[i] = column.get(rows[i]);
            }
        }
        if (standardised) {
            standardise(cells, variable.centre(), 1 / variable.scale());
        }
        return cells;
    }

    private static void standardise(double[] cells, double centre, double factor) {
        for (int i = 0; i < cells.length; i++) {
            double value = (cells[i] - centre) * factor;
            cells[i] = Math.abs(value) > WILDEST ? Math.copySign(WILDEST, value) : value;
        }
    }

    /** These rows in only those columns. */
    public TableDesign keeping(int[] kept) {
        return standardised(
                kept, new Units(Arrays.stream(kept).mapToObj(units()::column).toList(), units().response()));
    }
}
