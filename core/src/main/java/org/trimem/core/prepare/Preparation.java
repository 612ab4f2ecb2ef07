package org.trimem.core.prepare;

import java.util.BitSet;
import java.util.List;
import org.trimem.api.InputException;
import org.trimem.api.ModelState;
import org.trimem.api.Variable;
import org.trimem.api.spi.GradientModel;
import org.trimem.api.spi.Trait;
import org.trimem.core.cell.Survey;
import org.trimem.core.cell.WildCells;
import org.trimem.core.engine.Schedule;
import org.trimem.core.select.ForOutliers;
import org.trimem.core.select.Repertoire;
import org.trimem.core.table.ColumnPasses;
import org.trimem.core.table.Notes;
import org.trimem.core.table.TableDesign;
import org.trimem.numerics.Vectors;

/**
 * Drops what cannot be fitted, standardises the columns, and screens out the rows that are garbage in all of them.
 *
 * @param model the model
 * @param trim the largest share of outliers
 * @param hidesCells whether cellwise outliers count as missing
 * @param repertoire which screens are used
 */
public record Preparation(GradientModel model, double trim, boolean hidesCells, Repertoire repertoire) {
    /** What keeps garbage from the estimator. */
    public enum Screen implements ForOutliers {
        /** A row whose cells are far out on the whole is an outlier, whichever columns are selected: see {@link RowSizes}. */
        ROW_SIZES,
        /** Unless many such rows lie together, and may be a class: see {@link CoherentGroups}. */
        COHERENT_GROUPS
    }

    /** Fewer rows cannot tell a bad one from a good one. */
    private static final int LEAST_ROWS = 5;

    /** In robust standard deviations. Sparse counts give good rows long-tailed sizes, so the usual limit is tripled. */
    private static final double SPARSE_LIMIT = 15;

    /**
     * Prepares a table's raw rows for the default fit.
     *
     * @throws InputException if too little is left to fit
     */
    public Prepared prepare(TableDesign raw, Notes notes) {
        return standardise(usableRows(raw, withCells(raw), LEAST_ROWS, notes), names(raw), notes);
    }

    /** The raw rows as they are, but for those with no response. */
    public static Prepared asItIs(TableDesign raw, Notes notes) {
        TableDesign usable = usableRows(raw, raw, 1, notes);
        return new Prepared(usable, usable, new BitSet(), null, names(raw));
    }

    private static List<String> names(TableDesign raw) {
        return raw.units().columns().stream().map(Variable::name).toList();
    }

    /** Prepares rows that are all usable, whose columns have those names. */
    public Prepared standardise(TableDesign usable, List<String> names, Notes notes) {
        boolean scaledResponse = model.traits().contains(Trait.SCALED_RESPONSE);
        Scaling robust = Scaling.byQuantiles(usable, scaledResponse, trim, notes);
        if (hidesCells) {
            WildCells wild = Survey.of(robust.design(), robust.tied());
            wild.tell(notes);
            robust = new Scaling(wild.hidden(), robust.tied());
        }
        // Garbage inflates even a robust scale, and so hides milder rows: measure again without it.
        return screen(robust.byMoments(screen(robust, names).screened(), scaledResponse), names);
    }

    private static TableDesign withCells(TableDesign raw) {
        if (raw.units().response() != null || !Double.isNaN(Vectors.sum(raw.column(0)))) {
            return raw;
        }
        double[] gaps = ColumnPasses.sumByRow(
                raw, 1, (column, cells, sums) -> cells.gaps().addTo(sums[0]))[0];
        return raw.where(i -> gaps[i] < raw.columns());
    }

    /** Those of some of the raw rows that have a response, if the table has one. */
    private static TableDesign usableRows(TableDesign raw, TableDesign some, int least, Notes notes) {
        boolean responds = raw.units().response() != null;
        double[] response = some.response();
        TableDesign usable = responds ? some.where(i -> !Double.isNaN(response[i])) : some;
        String lacking = responds ? "no response" : "no number";
        int lost = raw.distinctRows() - usable.distinctRows();
        if (usable.rows() < least) {
            throw new InputException("The table has " + Notes.count(usable.rows(), "usable row")
                    + (lost > 0 ? " and " + lost + " with " + lacking : "") + ". A fit needs at least " + least + ".");
        }
        if (lost > 0) {
            notes.add("Left " + Notes.count(lost, "row") + " with " + lacking + " out of the fit.");
        }
        return usable;
    }

    private Prepared screen(Scaling scaling, List<String> names) {
        TableDesign design = scaling.design();
        if (!repertoire.has(Screen.ROW_SIZES)) {
            return new Prepared(design, design, scaling.tied(), null, names);
        }
        // Where nearly all columns are sparse counts, there are no others to measure a row by.
        boolean sparse = 2 * scaling.tied().cardinality() > design.columns() && design.logDepths().length > 0;
        BitSet unsized = sparse ? new BitSet() : scaling.tied();
        RowSizes sizes = RowSizes.of(design, unsized);
        ModelState.OutlierRule usual = RowSizes.sparing(
                sizes.rule(Schedule.tolerated(trim, design.rows()), unsized), sparse ? SPARSE_LIMIT : 0);
        double[] excess = sizes.excess(usual);
        ModelState.OutlierRule rule =
                repertoire.has(Screen.COHERENT_GROUPS) ? CoherentGroups.spare(design, excess, usual) : usual;
        return new Prepared(design, design.where(i -> excess[i] <= rule.sizeLimit()), scaling.tied(), rule, names);
    }
}
