package org.trimem.core.scan;

import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.trimem.api.Column;
import org.trimem.numerics.Kernels;
import org.trimem.numerics.Vectors;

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
        Column.Numbers source = stored.apply(view.places()[column]);
        return staysSparse(column, source)
                ? standardised(column, sparse(column, source)).cells(cells)
                : standardised(column, PackedColumn.whole(dense(column, source)))
                        .values();
    }

    @Override
    public PackedColumn packed(int column) {
        Column.Numbers source = stored.apply(view.places()[column]);
        if (!staysSparse(column, source)) {
            return standardised(column, PackedColumn.of(dense(column, source)));
        }
        PackedColumn sparse = sparse(column, source);
        boolean tidy = scattering().rises()
                && PackedColumn.packs(sparse.singles(), cells.length)
                && Vectors.count(sparse.values(), 0) == 1;
        return standardised(column, tidy ? sparse : PackedColumn.of(sparse.cells(cells)));
    }

    private boolean staysSparse(int column, Column.Numbers source) {
        CellTransform logarithms = view.logarithms();
        return source.isSparse() && (logarithms == null || logarithms.keepsZero(view.places()[column]));
    }

    /** The transformed cells. */
    private double[] dense(int column, Column.Numbers source) {
        fetch(source);
        CellTransform logarithms = view.logarithms();
        if (logarithms != null) {
            logarithms.apply(view.places()[column], view.rows(), cells, cells.length);
        }
        return cells;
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

    /** The transformed cells that are stored, however many they are, and in the order of the table's rows. */
    private PackedColumn sparse(int column, Column.Numbers source) {
        int[] rows = scattering().rows();
        int count = scattering().inView(whole(), source.copyStored(rows, whole()));
        CellTransform logarithms = view.logarithms();
        if (logarithms != null) {
            logarithms.apply(view.places()[column], rows, whole, count);
        }
        return scattering().scatter(whole, count, cells.length);
    }

    private PackedColumn standardised(int column, PackedColumn read) {
        double[] centres = view.centres();
        if (centres != null) {
            Kernels.get().standardise(read.values(), centres[column], view.factors()[column], WILDEST);
        }
        return read;
    }
}
