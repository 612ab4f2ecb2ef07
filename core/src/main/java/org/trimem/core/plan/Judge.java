package org.trimem.core.plan;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.trimem.api.Column;
import org.trimem.api.Dataset;
import org.trimem.api.FitResult;
import org.trimem.api.InputException;
import org.trimem.api.ModelState;
import org.trimem.api.RowResult;
import org.trimem.api.Variable;
import org.trimem.api.WildCell;
import org.trimem.api.spi.Family;
import org.trimem.api.spi.GradientModel;
import org.trimem.core.ability.Abilities;
import org.trimem.core.adjust.NewBatches;
import org.trimem.core.cell.Repairs;
import org.trimem.core.cell.WildCells;
import org.trimem.core.check.ChangedUnits;
import org.trimem.core.family.FamilyChoice;
import org.trimem.core.family.Multinomial;
import org.trimem.core.impute.Relatives;
import org.trimem.core.inference.Intervals;
import org.trimem.core.inference.RowResults;
import org.trimem.core.plugin.Blame;
import org.trimem.core.plugin.Replaceable;
import org.trimem.core.reason.Reasons;
import org.trimem.core.scan.ColumnStore;
import org.trimem.core.table.Encoded;
import org.trimem.core.table.Matching;
import org.trimem.core.table.Notes;
import org.trimem.core.table.TableDesign;
import org.trimem.core.wiring.ModelModule;

/** Applies a finished fit to the rows and cells of a table, wherever its columns are kept. */
public final class Judge {
    /** Fewer rows may well be a selection of odd ones. */
    private static final int TELLING_ROWS = 20;

    private final FitResult result;
    private final ModelState state;
    private final GradientModel model;
    private final Family family;
    private final Abilities abilities;

    /** The judge of a result, with the configured plugins that made it. */
    public Judge(FitResult result, GradientModel model, Family family) {
        this.result = result;
        state = result.state();
        this.model = model;
        this.family = family;
        if (family instanceof Replaceable && !state.parameters().denseNames().containsAll(family.shapeNames())) {
            throw new InputException("The model was fitted with a plugin's family \"" + family.name()
                    + "\", and not with the built-in one. Add that plugin with `plugins`.");
        }
        abilities =
                ModelModule.of(model, FamilyChoice.under(state.roles(), family)).abilities();
    }

    /** The fit. */
    public FitResult result() {
        return result;
    }

    /** The same as {@link #rows(Dataset, ColumnStore, Notes)}, of the fitted table, on which there is nothing to note. */
    public List<RowResult> rows(Dataset data, ColumnStore store) {
        return rows(data, store, new Notes());
    }

    /** One result for each row. The list no longer needs the store. */
    public List<RowResult> rows(Dataset data, ColumnStore store, Notes notes) {
        Matching.Matched matched = Matching.of(data, state, store, notes);
        try (Encoded table = matched.table()) {
            FamilyChoice.check(family, table);
            if (state.roles().trials() != null) {
                notes.add(
                        "The predicted value is the chance of a success, and the interval is that of the share of successes.");
            }
            if (state.roles().event() != null) {
                notes.add("The predicted value is the median time.");
            }
            Optional.ofNullable(state.units().response())
                    .map(Variable::dummy)
                    .ifPresent(words -> notes.add("The predicted value is the chance of \"" + words.level()
                            + "\", against \"" + words.baseline() + "\"."));
            if (state.units().response() != null
                    && abilities.predicting().isEmpty()
                    && !(family instanceof Multinomial)) {
                notes.add("Model \"" + model.name()
                        + "\" cannot predict its response, so the rows have no predicted value.");
            }
            TableDesign design = inStandardUnits(table, data, notes);
            ChangedUnits.note(design, state.cellRule()).ifPresent(notes::add);
            List<String> ids = data.id().map(id -> Matching.text(id).cells()).orElse(List.of());
            return Blame.among(model, family).during(() -> {
                RowResults rows = new RowResults(abilities, state, design, ids, matched.complete());
                if (!matched.complete()) {
                    Relatives.of(state.parameters())
                            .ifPresent(relatives -> relatives.noteAbsent(
                                    rows.design(), state.parameters().support(), notes));
                }
                noteIfUnlike(rows, notes);
                return new Reasons(abilities.model(), state, rows, new Intervals(abilities, state.parameters(), rows));
            });
        }
    }

    /**
     * The wild cells, row by row.
     *
     * @param repaired gets each column that had a missing or wild cell, with those replaced
     */
    public List<WildCell> clean(Dataset data, ColumnStore store, Consumer<Column> repaired) {
        Matching.Matched matched = Matching.of(data, state, store, new Notes());
        try (Encoded table = matched.table()) {
            TableDesign design = inStandardUnits(table, data, new Notes());
            RowResults rows = Blame.among(model, family)
                    .during(() -> new RowResults(abilities, state, design, List.of(), matched.complete()));
            return new Repairs(
                            data,
                            TableDesign.raw(table),
                            WildCells.under(state.cellRule(), design).hidden(),
                            repaired)
                    .run(i -> !rows.isOutlier(i), state.parameters().support());
        }
    }

    /** No fit flags half of its own rows, so such a table is most likely in other units. */
    private static void noteIfUnlike(RowResults rows, Notes notes) {
        long flagged = IntStream.range(0, rows.size()).filter(rows::isOutlier).count();
        if (rows.size() >= TELLING_ROWS && 2 * flagged > rows.size()) {
            notes.add("Most rows are flagged: " + flagged + " of " + rows.size()
                    + ". Check that the columns have the units and the scale of the fitted table.");
        }
    }

    private TableDesign inStandardUnits(Encoded table, Dataset data, Notes notes) {
        TableDesign raw = TableDesign.raw(table).transformed(table.units());
        return Optional.ofNullable(state.adjustment())
                .map(known -> raw.less(
                        new NewBatches(abilities.likelihood().orElseThrow(), state, raw).shifts(known, data, notes)))
                .orElse(raw)
                .standardised(table.units());
    }
}
