package org.trimem.core;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.trimem.api.Component;
import org.trimem.api.Dataset;
import org.trimem.api.FitResult;
import org.trimem.api.InputException;
import org.trimem.api.ModelState;
import org.trimem.api.RowResult;
import org.trimem.api.WildCell;
import org.trimem.api.spi.Family;
import org.trimem.api.spi.GradientModel;
import org.trimem.core.ability.Abilities;
import org.trimem.core.cell.Repairs;
import org.trimem.core.cell.WildCells;
import org.trimem.core.family.FamilyChoice;
import org.trimem.core.family.Gaussian;
import org.trimem.core.outlier.Intervals;
import org.trimem.core.outlier.RowResults;
import org.trimem.core.plugin.Blame;
import org.trimem.core.plugin.Catalog;
import org.trimem.core.plugin.Role;
import org.trimem.core.regression.Relatives;
import org.trimem.core.table.Encoded;
import org.trimem.core.table.Matching;
import org.trimem.core.table.Notes;
import org.trimem.core.table.TableDesign;
import org.trimem.core.wiring.Resolution;

/** A fit's result together with its model, which lets it predict. Immutable. */
public final class FittedModel {
    private final FitResult result;
    private final GradientModel model;
    private final Family family;
    private final Abilities abilities;
    private final int threads;

    FittedModel(FitResult result, GradientModel model, Family family, int threads) {
        this.result = result;
        this.model = model;
        this.family = family;
        abilities = Resolution.abilities(model, family, false);
        this.threads = threads;
    }

    /** A saved result with the model that made it, which gets the options that it had then. Its family, if it has one, is
     * looked up among the installed plugins.
     */
    public static FittedModel of(FitResult result, GradientModel model) {
        return of(result, model, family(result, Catalog::installed));
    }

    /** A saved result with the model and the family that made it, which get the options that they had then. */
    public static FittedModel of(FitResult result, GradientModel model, Family family) {
        Map<String, String> options = result.provenance().options();
        return new FittedModel(
                result,
                Role.MODEL.configure(model, options),
                Role.FAMILY.configure(family, options),
                Runtime.getRuntime().availableProcessors());
    }

    static Family family(FitResult result, Supplier<Catalog> known) {
        String name = result.state().family();
        return name == null ? new Gaussian() : known.get().find(Role.FAMILY, name);
    }

    /** Everything that the fit found, as plain data that can be saved. */
    public FitResult result() {
        return result;
    }

    /** The components, by falling weight, in the table's units. */
    public List<Component> components() {
        return result.components();
    }

    /** The selected columns, the most important first. */
    public List<String> selected() {
        return result.selected();
    }

    /** The flagged rows, counted from 1. */
    public List<Integer> outliers() {
        return result.outliers();
    }

    /**
     * What the model says of a table's rows.
     *
     * @param rows one for each row, in the table's order
     * @param notes whatever had to be guessed, one sentence each
     */
    public record Prediction(List<RowResult> rows, List<String> notes) {}

    /**
     * Judges and predicts each row of a table: new rows, or the fit's own. Columns are matched by name, and may have
     * holes. Only the selected ones are needed, but a row is flagged for its overall size only if all are there.
     *
     * @throws InputException if a selected column is absent or holds text
     */
    public Prediction predict(Dataset data) {
        Notes notes = new Notes();
        ModelState state = result.state();
        Matching.Matched matched = Matching.of(data, state, threads, notes);
        try (Encoded table = matched.table()) {
            FamilyChoice.check(family, table.response(), state.units().response());
            if (state.units().response() != null && abilities.predicting().isEmpty()) {
                notes.add("Model \"" + model.name()
                        + "\" cannot predict its response, so the rows have no predicted value.");
            }
            TableDesign design = inStandardUnits(table);
            List<String> ids = data.id().map(id -> Matching.text(id).cells()).orElse(List.of());
            return Blame.among(model, family).during(() -> {
                RowResults rows = new RowResults(abilities, state, design, ids, matched.complete());
                if (!matched.complete()) {
                    Relatives.of(state.parameters(), design).ifPresent(relatives -> relatives.noteAbsent(rows.design(), state.parameters().support(), notes));
                }
                return new Prediction(new Intervals(abilities, state.parameters(), rows), notes.sentences());
            });
        }
    }

    /**
     * A table after cleaning.
     *
     * @param table the table with its holes filled and its wild cells replaced
     * @param wildCells the cells that were replaced, row by row
     */
    public record Cleaning(Dataset table, List<WildCell> wildCells) {
        /** Copies the list. */
        public Cleaning {
            wildCells = List.copyOf(wildCells);
        }
    }

    /**
     * Fills the holes and replaces the wild cells in those columns of numbers that the fit saw. Each gets what the rest of
     * its row suggests, by the relations among this table's own good rows; with only a few rows, its column's centre. The
     * response, text and every other cell stay as they are.
     *
     * @throws InputException if a selected column is absent or holds text
     */
    public Cleaning clean(Dataset data) {
        ModelState state = result.state();
        Matching.Matched matched = Matching.of(data, state, threads, new Notes());
        try (Encoded table = matched.table()) {
            TableDesign design = inStandardUnits(table);
            RowResults rows = Blame.among(model, family)
                    .during(() -> new RowResults(abilities, state, design, List.of(), matched.complete()));
            int[] good = IntStream.range(0, data.rows())
                    .filter(i -> !rows.isOutlier(i))
                    .toArray();
            Repairs repairs = new Repairs(
                    data,
                    WildCells.under(state.cellRule(), design).hidden(),
                    good,
                    state.parameters().support());
            return new Cleaning(repairs.table(), repairs.wildCells());
        }
    }

    private static TableDesign inStandardUnits(Encoded table) {
        return TableDesign.raw(table).transformed(table.units()).standardised(table.units());
    }
}
