package org.trimem.core.scan;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trimem.api.Variable;

/** What is done to a table's stored cells, in a form that can be sent to the data: a logarithm, and then any {@link Shifts} taken off. */
public final class CellTransform implements Serializable {
    private static final long serialVersionUID = 1L;

    /** Nearly all sparse counts are under this, so each row's logarithms of those are taken once for all its columns. */
    private static final int SMALL = 6;

    private final double[] floors;

    /** Each stored column's knee, or 0 if it is left as it is. */
    private final double[] knees;

    private final double[] rowFactors;

    private final Shifts shifts;
    private transient volatile @Nullable SmallCounts small;

    /** For one knee, the logarithms of the smallest counts over the floor, as {@code [count][row]}. */
    private record SmallCounts(double knee, double[][] logarithms) {}

    /**
     * The transform that those variables name, one for each stored column.
     *
     * @param rowFactors what brings each stored row to the mean depth; empty if nothing does
     */
    public CellTransform(List<Variable> variables, double[] rowFactors) {
        shifts = Shifts.NONE;
        floors = new double[variables.size()];
        knees = new double[floors.length];
        this.rowFactors = rowFactors;
        for (int j = 0; j < floors.length; j++) {
            Variable.Logarithm logarithm = variables.get(j).logarithm();
            if (logarithm != null && logarithm.knee() > 0) {
                floors[j] = logarithm.floor();
                knees[j] = logarithm.knee();
            }
        }
    }

    private CellTransform(CellTransform first, Shifts shifts) {
        floors = first.floors;
        knees = first.knees;
        rowFactors = first.rowFactors;
        this.shifts = shifts;
    }

    /** These logarithms, less those shifts in place of its own. */
    public CellTransform less(Shifts others) {
        return new CellTransform(this, others);
    }

    /** What is taken off. */
    public Shifts shifts() {
        return shifts;
    }

    /** Whether the cells are counts, whose rows are brought to one depth. */
    public boolean hasDepths() {
        return rowFactors.length > 0;
    }

    /** The factor of one stored row. */
    public double rowFactor(int row) {
        return hasDepths() ? rowFactors[row] : 1;
    }

    /** Whether a stored column's zeros stay zeros, in any row. */
    boolean keepsZero(int place) {
        return !shifts.exist() && (knees[place] == 0 || floors[place] == 0);
    }

    /** Transforms the first cells of one stored column, which are those of the given rows or else of all. */
    void apply(int place, int @Nullable [] rows, double[] cells, int count) {
        if (knees[place] != 0) {
            takeLogarithms(place, rows, cells, count);
        }
        for (int i = 0; shifts.exist() && i < count; i++) {
            cells[i] -= shifts.of(place, rows == null ? i : rows[i]);
        }
    }

    private void takeLogarithms(int place, int @Nullable [] rows, double[] cells, int count) {
        double floor = floors[place];
        Variable.Logarithm logarithm = new Variable.Logarithm(floor, knees[place], 0);
        double[][] known = known(knees[place]);
        for (int i = 0; i < count; i++) {
            int row = rows == null ? i : rows[i];
            double excess = cells[i] - floor;
            int whole = (int) excess;
            cells[i] = whole >= 0 && whole < known.length && whole == excess
                    ? known[whole][row]
                    : logarithm.of(cells[i], rowFactor(row));
        }
    }

    /** The small counts' logarithms, if they serve that knee. A fit gives all its counts the same one. */
    private double[][] known(double knee) {
        if (!hasDepths()) {
            return new double[0][];
        }
        SmallCounts counts = small;
        if (counts == null) {
            Variable.Logarithm logarithm = new Variable.Logarithm(0, knee, 0);
            double[][] logarithms = new double[SMALL][];
            Arrays.setAll(
                    logarithms,
                    count -> Arrays.stream(rowFactors)
                            .map(factor -> logarithm.of(count, factor))
                            .toArray());
            counts = new SmallCounts(knee, logarithms);
            small = counts;
        }
        return counts.knee() == knee ? counts.logarithms() : new double[0][];
    }
}
