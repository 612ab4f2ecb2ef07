package org.trimem.api;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A column as a model sees it: {@code (cell - centre) / scale}, where a transformed column's cell is its logarithm.
 *
 * @param column the name of the table's column
 * @param dummy what it stands for, if the column holds text
 * @param centre what is subtracted
 * @param scale what is divided by; positive
 * @param logarithm how the cells are transformed first, if they are
 * @param dates how they are written, if they are dates; each then counts as its days since 1970
 * @param classes those of a response of three or more, which count as 0, 1, 2 and so on; otherwise empty
 */
public record Variable(
        String column,
        @Nullable Dummy dummy,
        double centre,
        double scale,
        @Nullable Logarithm logarithm,
        @Nullable DateOrder dates,
        List<String> classes) {
    /** Copies the list. */
    public Variable {
        classes = List.copyOf(classes);
    }

    /** A column that is no response of several classes. */
    public Variable(
            String column,
            @Nullable Dummy dummy,
            double centre,
            double scale,
            @Nullable Logarithm logarithm,
            @Nullable DateOrder dates) {
        this(column, dummy, centre, scale, logarithm, dates, List.of());
    }

    /** A column that holds no dates. */
    public Variable(String column, @Nullable Dummy dummy, double centre, double scale, @Nullable Logarithm logarithm) {
        this(column, dummy, centre, scale, logarithm, null);
    }
    /** A column that is not transformed. */
    public Variable(String column, @Nullable Dummy dummy, double centre, double scale) {
        this(column, dummy, centre, scale, null);
    }

    /**
     * One level of a text column.
     *
     * @param level the text for which the variable is 1
     * @param baseline the column's commonest text. Unless it has a variable of its own, all the others are 0 for it
     * @param anyCase whether a cell matches a level in any case, as it does if the fit met several spellings of one
     */
    public record Dummy(String level, String baseline, boolean anyCase) {
        /** A level that a cell must match exactly. */
        public Dummy(String level, String baseline) {
            this(level, baseline, false);
        }
    }

    /**
     * The transform {@code log(1 + (cell - floor) / knee)}, mirrored under the floor so that any cell has a value.
     *
     * <p>Counts are first brought to the mean depth: a row's excess over the floor is multiplied by the sum of the depths
     * of the columns that it has, over its own total in them.
     *
     * @param floor the cell that stands for nothing: 0, unless a constant was added to all counts
     * @param knee the size at which the transform turns from linear to logarithmic; positive
     * @param depth the column's mean excess over the floor; 0 if rows are not brought to one depth
     */
    public record Logarithm(double floor, double knee, double depth) {
        /** The transform of a cell, whose excess over the floor is first multiplied by its row's factor. */
        public double of(double cell, double rowFactor) {
            double excess = (cell - floor) * rowFactor / knee;
            return excess == 0 ? 0 : Math.copySign(Math.log(1 + Math.abs(excess)), excess);
        }

        /** The cell that has that transform, in a row of that factor. */
        public double inverse(double value, double rowFactor) {
            return floor + Math.copySign(Math.expm1(Math.abs(value)), value) * knee / rowFactor;
        }
    }

    /** The column's name, or {@code column=level} for a dummy. */
    public String name() {
        return dummy == null ? column : column + "=" + dummy.level();
    }

    /** A cell in standard units. A count is taken to be at the mean depth. */
    public double toStandard(double cell) {
        return ((logarithm == null ? cell : logarithm.of(cell, 1)) - centre) / scale;
    }

    /** A position in standard units as a cell of the table. A count is given at the mean depth. */
    public double toTable(double standard) {
        double value = centre + scale * standard;
        return logarithm == null ? value : logarithm.inverse(value, 1);
    }

    /** How long one standard unit is in the table's units, near that position. */
    public double unitAt(double standard) {
        return logarithm == null ? scale : scale * logarithm.knee() * Math.exp(Math.abs(centre + scale * standard));
    }
}
