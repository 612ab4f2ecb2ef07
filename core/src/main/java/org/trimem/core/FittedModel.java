package org.trimem.core;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.trimem.api.Column;
import org.trimem.api.Component;
import org.trimem.api.Dataset;
import org.trimem.api.FitResult;
import org.trimem.api.InputException;
import org.trimem.api.RowResult;
import org.trimem.api.WildCell;
import org.trimem.api.spi.Family;
import org.trimem.api.spi.GradientModel;
import org.trimem.core.family.Gaussian;
import org.trimem.core.plan.Judge;
import org.trimem.core.plugin.Catalog;
import org.trimem.core.plugin.Role;
import org.trimem.core.scan.ColumnStore;
import org.trimem.core.table.Notes;

/** A fit's result together with its model, which lets it predict. Immutable. */
public final class FittedModel {
    private final Judge judge;
    private final FitResult result;
    private final ColumnStore store;

    FittedModel(Judge judge, ColumnStore store) {
        this.judge = judge;
        result = judge.result();
        this.store = store;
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
                new Judge(result, Role.MODEL.configure(model, options), Role.FAMILY.configure(family, options)),
                ColumnStore.inMemory(Runtime.getRuntime().availableProcessors()));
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
     * missing cells. Only the selected ones are needed, but a row is flagged for its overall size only if all are there.
     *
     * @throws InputException if a selected column is absent or holds text
     */
    public Prediction predict(Dataset data) {
        Notes notes = new Notes();
        List<RowResult> rows = judge.rows(data, store, notes);
        return new Prediction(rows, notes.sentences());
    }

    /**
     * A table after cleaning.
     *
     * @param table the table with its missing cells filled and its wild cells replaced
     * @param wildCells the cells that were replaced, row by row
     */
    public record Cleaning(Dataset table, List<WildCell> wildCells) {
        /** Copies the list. */
        public Cleaning {
            wildCells = List.copyOf(wildCells);
        }
    }

    /**
     * Fills the missing cells and replaces the wild cells in those columns of numbers that the fit saw. Each gets what the rest of
     * its row suggests, by the relations among this table's own good rows; with only a few rows, its column's centre. The
     * response, text and every other cell stay as they are.
     *
     * @throws InputException if a selected column is absent or holds text
     */
    public Cleaning clean(Dataset data) {
        List<Column> repaired = new ArrayList<>();
        List<WildCell> wildCells = judge.clean(data, store, repaired::add);
        return new Cleaning(data.withReplaced(repaired), wildCells);
    }
}
