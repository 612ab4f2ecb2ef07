package org.trimem.core.reason;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.trimem.api.RowResult;
import org.trimem.api.Variable;
import org.trimem.core.cluster.Surprise;
import org.trimem.core.table.TableDesign;

/** Writes the cells of some rows, and what was expected of them, in the table's own terms: {@code x2 = -1.5 (expected 1.49)}. */
final class Wording {
    /** A number shows its column's spread, and its distance from what was expected, to this many digits. */
    private static final int DIGITS = 3;

    /** A number with more digits than a double has is written with an exponent. */
    private static final int LONGEST = 15;

    private final TableDesign design;
    private final double[] responses;
    private final double[] trials;

    /** Each row's level of the factors that have been asked for. */
    private final Map<String, String[]> levels = new HashMap<>();

    Wording(TableDesign design) {
        this.design = design;
        responses = design.response();
        trials = design.facts().trials();
    }

    /** One of a row's cells. For a factor, it is the dummy of the level that was expected, or any if that level has none. */
    String ofCell(int row, Surprise cell) {
        Variable variable = design.units().column(cell.column());
        Variable.Dummy dummy = variable.dummy();
        if (dummy != null) {
            String[] own = levels.computeIfAbsent(variable.column(), name -> levels(name, dummy.baseline()));
            String expected = level(dummy, variable.toTable(cell.expected()));
            // The levels that are not selected count as one, so the baseline may be the rare one among them.
            return clause(variable, own[row], expected.equals(own[row]) ? "another" : expected);
        }
        return clause(
                variable,
                design.inTableUnits(cell.cell(), cell.column(), row),
                design.inTableUnits(cell.expected(), cell.column(), row),
                variable.unitAt(cell.expected()));
    }

    /** A row's response against its prediction under its likeliest component; nothing if it has no response. */
    Optional<String> ofResponse(int row, RowResult result) {
        Variable response = design.units().response();
        if (response == null || Double.isNaN(responses[row])) {
            return Optional.empty();
        }
        double value = response.toTable(responses[row]);
        Variable.Dummy dummy = response.dummy();
        if (!response.classes().isEmpty()) {
            return result.likeliestClass()
                    .map(likeliest -> clause(response, response.classes().get((int) Math.round(value)), likeliest));
        }
        if (result.predicted().isEmpty()) {
            return Optional.of(response.column() + " = "
                    + (dummy == null ? number(value, response.scale()) : level(dummy, value)) + " (far from the fit)");
        }
        List<Double> each = result.predictedByComponent();
        double expected = each.isEmpty() ? result.predicted().orElseThrow() : each.get(result.component() - 1);
        return Optional.of(
                dummy == null
                        ? clause(
                                response,
                                value,
                                trials.length == 0 ? expected : trials[row] * expected,
                                response.scale())
                        : clause(response, level(dummy, value), level(dummy, expected)));
    }

    private static String level(Variable.Dummy dummy, double share) {
        return 2 * share > 1 ? dummy.level() : dummy.baseline();
    }

    private String[] levels(String factor, String baseline) {
        String[] own = new String[design.rows()];
        Arrays.fill(own, baseline);
        int[] dummies = IntStream.range(0, design.columns())
                .filter(j -> design.units().column(j).column().equals(factor))
                .toArray();
        double[][] cells = design.columns(dummies);
        for (int d = 0; d < dummies.length; d++) {
            Variable variable = design.units().column(dummies[d]);
            for (int i = 0; i < own.length; i++) {
                if (2 * variable.toTable(cells[d][i]) > 1) {
                    own[i] = Objects.requireNonNull(variable.dummy()).level();
                }
            }
        }
        return own;
    }

    private static String clause(Variable variable, double value, double expected, double spread) {
        double telling = value == expected ? spread : Math.min(spread, Math.abs(value - expected));
        return variable.dates() == null
                ? clause(variable, number(value, telling), number(expected, telling))
                : clause(variable, date(value), date(expected));
    }

    private static String clause(Variable variable, String value, String expected) {
        return variable.column() + " = " + value + " (expected " + expected + ")";
    }

    private static String date(double days) {
        return days > LocalDate.MIN.toEpochDay() && days < LocalDate.MAX.toEpochDay()
                ? LocalDate.ofEpochDay(Math.round(days)).toString()
                : number(days, 1);
    }

    /** A number with as many decimals as give that difference its digits, and none that are zero. */
    static String number(double value, double difference) {
        if (!Double.isFinite(value) || !(difference > 0)) {
            return Double.toString(value);
        }
        int decimals = (int) Math.max(0, DIGITS - 1 - Math.round(Math.log10(Math.min(Double.MAX_VALUE, difference))));
        BigDecimal rounded = BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_EVEN)
                .stripTrailingZeros();
        String plain = rounded.toPlainString();
        return plain.length() <= LONGEST
                ? plain
                : rounded.round(new MathContext(2 * DIGITS))
                        .stripTrailingZeros()
                        .toString();
    }
}
