package org.trimem.core.stage;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.trimem.api.InputException;
import org.trimem.api.ModelState;
import org.trimem.api.Variable;
import org.trimem.api.spi.GradientModel;
import org.trimem.api.spi.Trait;
import org.trimem.core.cell.Survey;
import org.trimem.core.cell.WildCells;
import org.trimem.core.engine.Schedule;
import org.trimem.core.outlier.CoherentGroups;
import org.trimem.core.outlier.RowSizes;
import org.trimem.core.table.Notes;
import org.trimem.core.table.TableDesign;
import org.trimem.numerics.Vectors;

/** The first stage: drops what cannot be fitted, standardises the columns, and sets aside rows of a wild size. */
public final class Preparation {
    /** Fewer rows cannot tell a bad one from a good one. */
    private static final int LEAST_ROWS = 5;

    /** In robust standard deviations. Sparse counts give good rows long-tailed sizes, so the usual limit is tripled. */
    private static final double SPARSE_WILD = 15;

    private final GradientModel model;

    /** The preparation that this model's traits call for. */
    public Preparation(GradientModel model) {
        this.model = model;
    }

    /**
     * Prepares a table's raw rows. A plain fit only loses those with no response.
     *
     * @throws InputException if too little is left to fit
     */
    public Prepared prepare(TableDesign raw, Settings settings, Notes notes) {
        checkResponse(Optional.ofNullable(raw.units().response())
                .map(Variable::column)
                .orElse(null));
        if (settings.sparsity().orElse(0) > raw.columns()) {
            throw new InputException("`sparsity` is " + settings.sparsity().getAsInt() + ", but the table has only "
                    + Notes.count(raw.columns(), "usable column") + ". Lower it.");
        }
        List<String> names = raw.units().columns().stream().map(Variable::name).toList();
        TableDesign usable = usableRows(raw, settings.plain(), notes);
        return settings.plain()
                ? new Prepared(usable, usable, new BitSet(), null, names)
                : standardise(usable, names, settings, notes);
    }

    Prepared standardise(TableDesign usable, List<String> names, Settings settings, Notes notes) {
        boolean scaledResponse = model.traits().contains(Trait.SCALED_RESPONSE);
        Scaling robust = Scaling.byQuantiles(usable, scaledResponse, settings.trim(), notes);
        if (settings.hidesCells(model)) {
            WildCells wild = Survey.of(robust.design(), robust.lumpy());
            wild.tell(notes);
            robust = new Scaling(wild.hidden(), robust.lumpy());
        }
        Prepared first = setAside(robust, settings, names);
        // Wild rows inflate even a robust scale, and so hide milder ones: measure again without them.
        return setAside(robust.byMoments(first.tame(), scaledResponse), settings, names);
    }

    /** Refuses a response of that name, or the lack of one, if it does not suit the model. */
    public void checkResponse(@Nullable String response) {
        Set<Trait> traits = model.traits();
        if (response == null && (traits.contains(Trait.RESPONSE) || traits.contains(Trait.SCALED_RESPONSE))) {
            throw new InputException(
                    "Model \"" + model.name() + "\" is a regression. Name its response with `response`.");
        }
        if (response != null && traits.contains(Trait.NO_RESPONSE)) {
            throw new InputException("Model \"" + model.name() + "\" has no response. Drop `response`, or leave \""
                    + response + "\" out with `ignore`.");
        }
    }

    private static TableDesign usableRows(TableDesign raw, boolean plain, Notes notes) {
        TableDesign usable = raw;
        String lacking = raw.units().response() == null ? "no number" : "no response";
        if (raw.units().response() != null) {
            double[] response = raw.response();
            usable = raw.where(i -> !Double.isNaN(response[i]));
        } else if (!plain && Double.isNaN(Vectors.sum(raw.column(0)))) {
            double[] counts = raw.sumColumns(raw.rows(), (column, cells, sums) -> {
                for (int i = 0; i < cells.length; i++) {
                    sums[i] += Double.isNaN(cells[i]) ? 0 : 1;
                }
            });
            usable = raw.where(i -> counts[i] > 0);
        }
        int lost = raw.distinctRows() - usable.distinctRows();
        int least = plain ? 1 : LEAST_ROWS;
        if (usable.rows() < least) {
            throw new InputException("The table has " + Notes.count(usable.rows(), "usable row")
                    + (lost > 0 ? " and " + lost + " with " + lacking : "") + ". A fit needs at least " + least + ".");
        }
        if (lost > 0) {
            notes.add("Left " + Notes.count(lost, "row") + " with " + lacking + " out of the fit.");
        }
        return usable;
    }

    private Prepared setAside(Scaling scaling, Settings settings, List<String> names) {
        TableDesign design = scaling.design();
        if (settings.trim() == 0) {
            return new Prepared(design, design, scaling.lumpy(), null, names);
        }
        // Where nearly all columns are sparse counts, there are no others to measure a row by.
        boolean sparse = 2 * scaling.lumpy().cardinality() > design.columns() && design.logDepths().length > 0;
        BitSet unsized = sparse ? new BitSet() : scaling.lumpy();
        RowSizes sizes = RowSizes.of(design, unsized);
        ModelState.OutlierRule rule = sizes.rule(Schedule.tolerated(settings.trim(), design.rows()), unsized);
        rule = sparse ? RowSizes.sparing(rule, SPARSE_WILD) : rule;
        double[] excess = sizes.excess(rule);
        if (model.traits().contains(Trait.MIXTURE)
                && settings.components().map(Settings.Range::most).orElse(2) > 1) {
            rule = CoherentGroups.spare(design, excess, rule);
        }
        double limit = rule.sizeLimit();
        TableDesign tame = design.where(i -> excess[i] <= limit);
        return new Prepared(
                design,
                model.traits().contains(Trait.MIXTURE) ? tame : withoutSpared(tame, design, settings),
                scaling.lumpy(),
                rule,
                names);
    }

    /** Sizes pass over dummies, so a row that is wild throughout may show it only by its cells. A mixture must judge it. */
    private static TableDesign withoutSpared(TableDesign tame, TableDesign design, Settings settings) {
        return design.mask()
                .map(mask -> tame.where(i -> !mask.spared().get(tame.tableRow(i))))
                .filter(fewer -> design.rows() - fewer.rows() <= Schedule.tolerated(settings.trim(), design.rows()))
                .orElse(tame);
    }
}
