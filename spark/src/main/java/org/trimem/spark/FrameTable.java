package org.trimem.spark;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trimem.api.Column;
import org.trimem.api.Dataset;
import org.trimem.api.RowResult;
import org.trimem.api.Variable;
import org.trimem.api.WildCell;
import org.trimem.core.FittedModel;
import org.trimem.core.plan.Judge;
import org.trimem.core.plan.Plan;

/**
 * A frame as the ordinary fit sees it. The columns that the driver holds are real. The others are {@link StandIns}, whose
 * cells the store has.
 */
final class FrameTable implements AutoCloseable {
    /** The most cells that are fetched only to judge depths, which any driver has room for. */
    private static final int DEPTH_CELLS = 4_000_000;

    private final Dataset read;
    private final Dataset data;
    private final SparkStore store;

    /** The table with those columns, which closes the store when it is closed. */
    FrameTable(Dataset read, Roles roles, SparkStore store) {
        String id = roles.field(Roles.Role.ID);
        this.read = id == null ? read : read.withId(id);
        data = roles.assign(read);
        this.store = store;
    }

    /** Every field that was read, with no role but the id. */
    Dataset read() {
        return read;
    }

    /** The table with its roles. */
    Dataset data() {
        return data;
    }

    /** Fits the table, which can be done once. */
    Judge fit(Plan plan) {
        return plan.judge(plan.fit(data, store));
    }

    List<RowResult> rows(Judge fit) {
        return fit.rows(data, store);
    }

    /** The table with the cells of the selected columns, and of enough columns of counts to show each row's depth. */
    Dataset withSelected(Judge fit) {
        List<String> counts = fit.result().state().units().columns().stream()
                .filter(variable -> Optional.ofNullable(variable.logarithm())
                        .filter(logarithm -> logarithm.depth() > 0)
                        .isPresent())
                .map(Variable::column)
                .toList();
        int stride = (int) (1 + (long) counts.size() * data.rows() / DEPTH_CELLS);
        Stream<String> some =
                IntStream.iterate(0, j -> j < counts.size(), j -> j + stride).mapToObj(counts::get);
        return data.withReplaced(store.fetch(
                Stream.concat(fit.result().selected().stream(), some).distinct().toList()));
    }

    /** The wild cells. Unless the table is to be whole, they come with stand-ins, and cost the driver little. */
    FittedModel.Cleaning clean(Judge fit, boolean whole) {
        if (!whole) {
            return new FittedModel.Cleaning(read, fit.clean(data, store, column -> {}));
        }
        Map<String, Column> columns = new HashMap<>();
        List<WildCell> wildCells = fit.clean(data, store, column -> columns.put(column.name(), column));
        List<String> untouched = data.columns().stream()
                .map(Column::name)
                .filter(name -> !columns.containsKey(name))
                .toList();
        return new FittedModel.Cleaning(
                read.withReplaced(columns.values()).withReplaced(store.fetch(untouched)), wildCells);
    }

    @Override
    public void close() {
        store.close();
    }
}
