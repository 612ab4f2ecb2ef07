package org.trimem.core.scan;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.trimem.api.Column;
import org.trimem.numerics.Kernels;

/** Reads a view's columns into one array. A sparse column's zeros are transformed and standardised once, for all its rows. */
final class ColumnReader implements View.Reader {
    /** Where standardised cells are cut off: wild by any measure, yet their squares and products stay finite. */
    private static final double WILDEST = 1e9;

    /** Fetching one cell of a dense column takes about as long as copying out this many. */
    private static final int FETCH_COST = 4;

    private final View view;
    private final IntFunction<Column.Numbers> stored;
    private final int storedRows;
    private final double[] cells;
    private double[] whole = {};
    private @Nullable Scattering scattering;

    ColumnReader(View view, IntFunction<Column.Numbers> stored, int storedRows) {
        this.view = view;
        this.stored = stored;
        this.storedRows = storedRows;
        cells = new double[view.rows() == null ? storedRows : view.rows().length];
    }

    @Override
    public double[] read(int column) {
        int place = view.places()[column];
        Column.Numbers source = stored.apply(place);
        CellTransform logarithms = view.logarithms();
        if (source.isSparse() && (logarithms == null || logarithms.keepsZero(place))) {
            return readSparse(column, source);
        }
        fetch(source);
        if (logarithms != null) {
            logarithms.apply(place, view.rows(), cells, cells.length);
        }
        return standardised(column, cells);
    }

    @Override
    public void addNonZeros(int column, View.CellTerm term, double[] sums) {
        Column.Numbers source = stored.apply(view.places()[column]);
        if (!source.isSparse() || view.rows() != null || view.centres() != null || view.logarithms() != null) {
            View.Reader.super.addNonZeros(column, term, sums);
            return;
        }
        int[] rows = scattering().rows();
        for (int p = 0, count = source.copyStored(rows, cells); p < count; p++) {
            if (cells[p] != 0) {
                sums[rows[p]] += term.of(column, cells[p]);
            }
        }
    }

    private void fetch(Column.Numbers source) {
        int[] rows = view.rows();
        if (rows == null) {
            source.copyTo(cells);
        } else if (source.isSparse() || rows.length > storedRows / FETCH_COST) {
            source.copyTo(whole());
            for (int i = 0; i < cells.length; i++) {
                cells[i] = whole[rows[i]];
            }
        } else {
            for (int i = 0; i < cells.length; i++) {
                cells[i] = source.get(rows[i]);
            }
        }
    }

    private double[] whole() {
        if (whole.length < storedRows) {
            whole = new double[storedRows];
        }
        return whole;
    }

    private Scattering scattering() {
        if (scattering == null) {
            scattering = Scattering.of(view.rows(), storedRows);
        }
        return scattering;
    }

    private double[] readSparse(int column, Column.Numbers source) {
        int[] rows = scattering().rows();
        int count = source.copyStored(rows, whole());
        count = view.rows() == null ? count : scattering().inView(whole, count);
        // The value after the stored ones stands for all the zeros.
        double[] values = Arrays.copyOf(whole, count + 1);
        values[count] = 0;
        CellTransform logarithms = view.logarithms();
        if (logarithms != null) {
            logarithms.apply(view.places()[column], rows, values, count);
        }
        Arrays.fill(cells, standardised(column, values)[count]);
        if (view.rows() == null) {
            for (int p = 0; p < count; p++) {
                cells[rows[p]] = values[p];
            }
        } else {
            scattering().scatter(values, count, cells);
        }
        return cells;
    }

    private double[] standardised(int column, double[] values) {
        double[] centres = view.centres();
        if (centres != null) {
            Kernels.get().standardise(values, centres[column], view.factors()[column], WILDEST);
        }
        return values;
    }

    /**
     * The way from the table's rows to the view's.
     *
     * @param firsts each stored row's first position in the view, or −1
     * @param nexts for each position, the next that repeats its row, or −1
     * @param rows the rows of the cells in hand
     */
    private record Scattering(int[] firsts, int[] nexts, int[] rows) {
        static Scattering of(int @Nullable [] chosen, int storedRows) {
            int[] firsts = new int[storedRows];
            int[] nexts = new int[chosen == null ? storedRows : chosen.length];
            Arrays.fill(firsts, -1);
            for (int i = 0; i < nexts.length; i++) {
                int row = chosen == null ? i : chosen[i];
                nexts[i] = firsts[row];
                firsts[row] = i;
            }
            return new Scattering(firsts, nexts, new int[storedRows]);
        }

        /** Keeps those of the cells in hand that the view has, and gives their number. */
        int inView(double[] values, int count) {
            int kept = 0;
            for (int p = 0; p < count; p++) {
                if (firsts[rows[p]] >= 0) {
                    rows[kept] = rows[p];
                    values[kept++] = values[p];
                }
            }
            return kept;
        }

        void scatter(double[] values, int count, double[] cells) {
            for (int p = 0; p < count; p++) {
                for (int i = firsts[rows[p]]; i >= 0; i = nexts[i]) {
                    cells[i] = values[p];
                }
            }
        }
    }
}
