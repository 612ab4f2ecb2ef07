package org.trimem.cli.report;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.trimem.api.Column;
import org.trimem.api.Dataset;
import org.trimem.api.DateOrder;
import org.trimem.api.ModelState;
import org.trimem.api.RowResult;
import org.trimem.api.Variable;

/** The cells of the rows that are drawn, as the fit saw them: a level is 0 or 1, and a wild cell is missing, which is NaN. */
final class Cells {
    /** The words for an event that was seen. The fit has refused any cell that is neither these, nor their opposite, nor empty. */
    private static final Set<String> SEEN = Set.of("1", "true", "t", "yes");

    private final ModelState state;
    private final Map<String, Column> columns = new HashMap<>();
    private final Optional<Column> weights;
    private final Map<String, Integer> places = new HashMap<>();

    /** What brings a row of counts to the mean depth, by its number. */
    private final Map<Integer, Double> depthFactors = new HashMap<>();

    Cells(ModelState state, Dataset data, List<RowResult> rows) {
        this.state = state;
        weights = data.weights();
        Stream.of(
                        data.annotations().stream(),
                        data.columns().stream(),
                        data.response().stream(),
                        data.trials().stream(),
                        data.event().stream(),
                        data.gating().stream(),
                        data.kept().stream(),
                        data.common().stream())
                .flatMap(Function.identity())
                .forEach(column -> columns.put(column.name(), column));
        List<Variable> variables = state.units().columns();
        for (int j = 0; j < variables.size(); j++) {
            places.put(variables.get(j).name(), j);
        }
        judgeDepths(rows);
    }

    /** A column with no count in these rows is passed over, since a table that is kept elsewhere shows only a few. */
    private void judgeDepths(List<RowResult> rows) {
        double[] own = new double[rows.size()];
        double[] usual = new double[rows.size()];
        for (Variable variable : state.units().columns()) {
            Variable.Logarithm logarithm = variable.logarithm();
            if (logarithm != null
                    && logarithm.depth() > 0
                    && columns.get(variable.column()) instanceof Column.Numbers counts
                    && rows.stream().anyMatch(row -> counts.get(row.row() - 1) > logarithm.floor())) {
                for (int i = 0; i < own.length; i++) {
                    double count = counts.get(rows.get(i).row() - 1);
                    if (Double.isFinite(count)) {
                        own[i] += count - logarithm.floor();
                        usual[i] += logarithm.depth();
                    }
                }
            }
        }
        for (int i = 0; i < own.length; i++) {
            depthFactors.put(rows.get(i).row(), own[i] > 0 ? usual[i] / own[i] : 1);
        }
    }

    /** A selected column in the table's units or, under a transform, as its logarithm. */
    ToDoubleFunction<RowResult> of(String name) {
        int place = Objects.requireNonNull(places.get(name));
        Variable variable = state.units().column(place);
        Variable.Logarithm logarithm = variable.logarithm();
        ToDoubleFunction<RowResult> stored = stored(variable);
        return row -> {
            double cell = stored.applyAsDouble(row);
            double value = logarithm == null ? cell : logarithm.of(cell, depthFactors.getOrDefault(row.row(), 1.0));
            return row.wildCells() > 0 && isBeyondFences(place, value) ? Double.NaN : value;
        };
    }

    /** What an axis of {@link #of} that column measures. */
    String title(String name) {
        Variable variable = state.units().column(Objects.requireNonNull(places.get(name)));
        return variable.logarithm() == null ? name : "logarithm of " + name;
    }

    /** The response, which the fit must have. Its classes count as 0, 1 and so on. */
    ToDoubleFunction<RowResult> response() {
        Variable response = Objects.requireNonNull(state.units().response());
        Variable.Dummy words = response.dummy();
        List<String> classes = words == null ? response.classes() : List.of(words.baseline(), words.level());
        if (classes.isEmpty()) {
            return stored(response);
        }
        Column column = Objects.requireNonNull(columns.get(response.column()));
        if (column instanceof Column.Numbers codes) {
            List<Double> known = classes.stream().map(Double::valueOf).toList();
            return row -> found(known.indexOf(codes.get(row.row() - 1)));
        }
        List<String> folded = classes.stream().map(Cells::fold).toList();
        return row -> {
            String cell = ((Column.Text) column).cells().get(row.row() - 1);
            return found(classes.contains(cell) ? classes.indexOf(cell) : folded.indexOf(fold(cell)));
        };
    }

    private static double found(int index) {
        return index < 0 ? Double.NaN : index;
    }

    private static String fold(String cell) {
        return cell.strip().toLowerCase(Locale.ROOT);
    }

    /** How many times a row counts. */
    double weight(RowResult row) {
        return weights.orElse(null) instanceof Column.Numbers numbers ? numbers.get(row.row() - 1) : 1;
    }

    /** The total out of which a row's response counts successes: 1 for a yes or no, and NaN if it is unknown. */
    double trials(RowResult row) {
        String name = state.roles().trials();
        if (name == null) {
            return 1;
        }
        return columns.get(name) instanceof Column.Numbers totals ? totals.get(row.row() - 1) : Double.NaN;
    }

    /** 1 where the event was seen, 0 where the time is censored, and NaN where that is unknown. */
    ToDoubleFunction<RowResult> event() {
        Column column = columns.get(state.roles().event());
        if (column instanceof Column.Text text) {
            return row -> {
                String cell = fold(text.cells().get(row.row() - 1));
                return cell.isEmpty() ? Double.NaN : SEEN.contains(cell) ? 1 : 0;
            };
        }
        return row -> column instanceof Column.Numbers numbers ? numbers.get(row.row() - 1) : Double.NaN;
    }

    private boolean isBeyondFences(int place, double value) {
        ModelState.CellRule rule = state.cellRule();
        Variable variable = state.units().column(place);
        double standard = (value - variable.centre()) / variable.scale();
        return rule != null
                && (standard < rule.lows().get(place) || standard > rule.highs().get(place));
    }

    private ToDoubleFunction<RowResult> stored(Variable variable) {
        Column column = Objects.requireNonNull(columns.get(variable.column()));
        if (column instanceof Column.Numbers numbers) {
            return row -> numbers.get(row.row() - 1);
        }
        DateOrder dates = variable.dates();
        if (dates != null) {
            return row -> dates.days(((Column.Text) column).cells().get(row.row() - 1));
        }
        Variable.Dummy dummy = Objects.requireNonNull(variable.dummy());
        BiPredicate<String, String> spells = dummy.anyCase() ? String::equalsIgnoreCase : String::equals;
        Set<String> levels = levels(variable.column(), dummy);
        return row -> {
            String cell = ((Column.Text) column).cells().get(row.row() - 1);
            if (spells.test(cell, dummy.level())) {
                return 1;
            }
            return levels.stream().anyMatch(level -> spells.test(cell, level)) ? 0 : Double.NaN;
        };
    }

    private Set<String> levels(String column, Variable.Dummy one) {
        Set<String> levels = new HashSet<>(Set.of(one.baseline()));
        state.units().columns().stream()
                .filter(variable -> variable.column().equals(column))
                .flatMap(variable -> Stream.ofNullable(variable.dummy()))
                .forEach(dummy -> levels.add(dummy.level()));
        return levels;
    }
}
