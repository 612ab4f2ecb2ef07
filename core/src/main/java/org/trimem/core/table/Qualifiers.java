package org.trimem.core.table;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.trimem.api.Column;
import org.trimem.api.InputException;

/** Turns the columns that qualify a response into numbers: its offset, its trials, and whether its event was seen. */
public final class Qualifiers {
    private static final Map<String, Double> EVENTS = Map.of(
            "1", 1.0, "true", 1.0, "t", 1.0, "yes", 1.0, "0", 0.0, "false", 0.0, "f", 0.0, "no", 0.0, "", Double.NaN);

    private Qualifiers() {}

    /**
     * That column as an offset.
     *
     * @throws InputException if a cell is missing or infinite
     */
    public static Column.Numbers offset(Column.Numbers column) {
        for (int i = 0; i < column.size(); i++) {
            if (!Double.isFinite(column.get(i))) {
                throw new InputException("Row " + (i + 1) + " has no finite offset in column \"" + column.name()
                        + "\". Give it one, or drop the row.");
            }
        }
        return column;
    }

    /**
     * The totals out of which those responses count successes. A row that has none, or a total of 0, gets NaN.
     *
     * @throws InputException if a total or a response is no count, or a response exceeds its total
     */
    static double[] trials(Column column, Column.Numbers response) {
        double[] trials = Encoding.numbers(column).toArray();
        for (int i = 0; i < trials.length; i++) {
            double y = response.get(i);
            if (!isCountOrMissing(trials[i])) {
                throw new InputException("Row " + (i + 1) + " has " + Notes.number(trials[i]) + " trials in column \""
                        + column.name() + "\". Give it a whole number from 0.");
            }
            if (!isCountOrMissing(y) || y > trials[i]) {
                throw new InputException("Row " + (i + 1) + " has " + Notes.number(y) + " successes out of "
                        + Notes.number(trials[i]) + " trials in column \"" + column.name()
                        + "\". Give the response as a whole number from 0 to its trials.");
            }
            trials[i] = trials[i] == 0 ? Double.NaN : trials[i];
        }
        return trials;
    }

    private static boolean isCountOrMissing(double value) {
        return Double.isNaN(value) || (value >= 0 && value % 1 == 0);
    }

    /**
     * 1 for each event that was seen, 0 for a censored time, and NaN for an empty cell.
     *
     * @throws InputException if a cell is none of these
     */
    static double[] events(Column column) {
        List<String> cells = Matching.text(column).cells();
        double[] events = new double[cells.size()];
        for (int i = 0; i < events.length; i++) {
            Double event = EVENTS.get(cells.get(i).strip().toLowerCase(Locale.ROOT));
            if (event == null) {
                throw new InputException(
                        "Row " + (i + 1) + " has \"" + cells.get(i) + "\" in the `event` column \"" + column.name()
                                + "\". Write 1 or true if the event was seen, and 0 or false if the time is censored.");
            }
            events[i] = event;
        }
        return events;
    }

    /** The responses, without those that mean nothing since their trials or their event are unknown. */
    static Column.Numbers meaningful(Column.Numbers response, RowFacts facts) {
        if (facts.leavesResponsesAlike()) {
            return response;
        }
        double[] qualifier = facts.trials().length > 0 ? facts.trials() : facts.events();
        return new Column.Numbers(
                response.name(),
                IntStream.range(0, response.size())
                        .mapToDouble(i -> Double.isNaN(qualifier[i]) ? Double.NaN : response.get(i))
                        .toArray());
    }
}
