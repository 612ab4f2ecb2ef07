package org.trimem.core.gradient;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.trimem.api.Parameters;
import org.trimem.api.SparseVector;
import org.trimem.api.spi.Design;
import org.trimem.api.spi.GradientModel;
import org.trimem.api.spi.Observation;
import org.trimem.core.engine.RowGradients;
import org.trimem.numerics.Matrices;
import org.trimem.numerics.Vectors;

/**
 * A model's estimating equation on a few columns in hand. Its unknowns are entries: for each vector in turn, one for each of
 * those columns and, last, one for the constant if there is one.
 */
final class Equation {
    /** Rows on which it is tried whether the model gives the same gradients without the other columns. */
    private static final int TRIED = 4;

    private final GradientModel model;
    private final int[] columns;
    private final Parameters carried;
    private final boolean constant;
    private final boolean responds;

    /** The rows as the model sees them, and where each column in hand, and the constant, stands in those. */
    private final List<Observation> rows;

    private final int[] places;

    /** For parameters with the vectors and the dense values that {@code carried} has. */
    Equation(GradientModel model, Design design, int[] columns, Parameters carried) {
        this.model = model;
        this.columns = columns;
        this.carried = carried;
        constant = Constant.isIn(carried);
        responds = design.units().response() != null;
        Design shown = Constant.shown(design, carried);
        int[] wide = constant ? Vectors.union(columns, new int[] {design.columns()}) : columns;
        int[] narrow = IntStream.range(0, wide.length).toArray();
        boolean narrows = narrows(shown, wide, narrow);
        places = narrows ? narrow : wide;
        rows = RowGradients.observations(
                narrows ? shown.columns(wide) : shown.mapColumns((column, cells) -> cells.clone()), design.response());
    }

    /** Most models treat all columns alike, and then cost only as much as the columns in hand. */
    private boolean narrows(Design design, int[] wide, int[] narrow) {
        double[] y = design.response();
        Design few = design.subset(IntStream.range(0, y.length)
                .filter(i -> !responds || !Double.isNaN(y[i]))
                .limit(TRIED)
                .toArray());
        if (few.rows() == 0) {
            return true;
        }
        double[] probe = IntStream.range(0, size())
                .mapToDouble(entry -> 1.0 / (size() + entry))
                .toArray();
        List<Observation> whole =
                RowGradients.observations(few.mapColumns((column, cells) -> cells.clone()), few.response());
        List<Observation> cut = RowGradients.observations(few.columns(wide), few.response());
        try {
            return IntStream.range(0, whole.size())
                    .allMatch(i -> Arrays.equals(
                            gradient(whole.get(i), shown(probe, wide), wide),
                            gradient(cut.get(i), shown(probe, narrow), narrow)));
        } catch (RuntimeException needsEveryColumn) {
            return false;
        }
    }

    /** The number of entries. */
    int size() {
        return width() * carried.vectors().size();
    }

    /** The number of each vector's entries. */
    int width() {
        return columns.length + (constant ? 1 : 0);
    }

    boolean isConstant(int entry) {
        return entry % width() == columns.length;
    }

    int rows() {
        return rows.size();
    }

    /** Whether the rows have a response, which is then what a row's deviance measures. */
    boolean responds() {
        return responds;
    }

    /** Whether that row can be judged. */
    boolean isKnown(int row) {
        return !responds || !Double.isNaN(rows.get(row).response());
    }

    /** The entries of those parameters. */
    double[] entries(Parameters at) {
        return IntStream.range(0, size())
                .mapToDouble(entry -> isConstant(entry)
                        ? at.dense(Constant.NAME)[entry / width()]
                        : at.vector(entry / width()).get(columns[entry % width()]))
                .toArray();
    }

    /** The entries that those parameters select, with the constants. */
    int[] free(Parameters at) {
        return IntStream.range(0, size())
                .filter(entry -> isConstant(entry)
                        || Arrays.binarySearch(at.vector(entry / width()).support(), columns[entry % width()]) >= 0)
                .toArray();
    }

    /** The parameters that have those entries, of which the free ones are selected. */
    Parameters parameters(double[] entries, int[] free) {
        Parameters parameters =
                carried.withVectors(IntStream.range(0, carried.vectors().size())
                        .mapToObj(k -> {
                            int[] own = Arrays.stream(free)
                                    .filter(entry -> entry / width() == k && !isConstant(entry))
                                    .toArray();
                            return SparseVector.of(
                                    Arrays.stream(own)
                                            .map(entry -> columns[entry % width()])
                                            .toArray(),
                                    Vectors.pick(entries, own));
                        })
                        .toList());
        return constant
                ? parameters.withDense(
                        Constant.NAME,
                        IntStream.range(0, size())
                                .filter(this::isConstant)
                                .mapToDouble(entry -> entries[entry])
                                .toArray())
                : parameters;
    }

    /** One row's gradient in every entry. */
    double[] gradient(int row, double[] entries) {
        return gradient(rows.get(row), shown(entries, places), places);
    }

    /** Every row's gradient, {@code [entry][row]}; zero for a row of no weight, which the model is spared. */
    double[][] gradients(double[] entries, double[] weights) {
        Parameters shown = shown(entries, places);
        double[][] byRow = IntStream.range(0, rows.size())
                .mapToObj(i -> weights[i] > 0 ? gradient(rows.get(i), shown, places) : new double[size()])
                .toArray(double[][]::new);
        return Matrices.transpose(byRow, size());
    }

    private Parameters shown(double[] entries, int[] at) {
        List<SparseVector> vectors = new ArrayList<>();
        for (int first = 0; vectors.size() < carried.vectors().size(); first += at.length) {
            int[] support = new int[at.length];
            double[] values = new double[at.length];
            int count = 0;
            for (int p = 0; p < at.length; p++) {
                support[count] = at[p];
                values[count] = entries[first + p];
                count += entries[first + p] == 0 ? 0 : 1;
            }
            vectors.add(SparseVector.of(Arrays.copyOf(support, count), Arrays.copyOf(values, count)));
        }
        return carried.withVectors(vectors);
    }

    private double[] gradient(Observation row, Parameters shown, int[] at) {
        double[] whole = model.gradient(row, shown);
        int length = whole.length / carried.vectors().size();
        double[] gradient = new double[size()];
        for (int entry = 0; entry < gradient.length; entry++) {
            double value = whole[entry / at.length * length + at[entry % at.length]];
            gradient[entry] = Double.isNaN(value) ? 0 : value;
        }
        return gradient;
    }
}
