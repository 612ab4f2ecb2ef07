package org.trimem.core.table;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.trimem.api.Column;
import org.trimem.api.DateOrder;
import org.trimem.api.InputException;

/** Reads a column of dates as days since 1970. */
final class Dates {
    private static final Pattern DATE = Pattern.compile("\\d{1,4}[-/.]\\d{1,2}[-/.]\\d{1,4}([T ].*)?");

    private Dates() {}

    /** Whether every cell that is not empty looks like a date, and there is one. */
    static boolean areIn(Column.Text text) {
        return text.cells().stream().anyMatch(cell -> !cell.isEmpty())
                && text.cells().stream()
                        .allMatch(cell -> cell.isEmpty() || DATE.matcher(cell).matches());
    }

    /** Whether every cell that is not empty is a date in that order. */
    static boolean areAllIn(Column.Text text, DateOrder order) {
        return text.cells().stream().allMatch(cell -> cell.isEmpty() || !Double.isNaN(order.days(cell)));
    }

    /** The one order in which every cell is a date. There is none if day and month cannot be told apart. */
    static Optional<DateOrder> order(Column.Text text) {
        List<DateOrder> orders = Arrays.stream(DateOrder.values())
                .filter(order -> areAllIn(text, order))
                .toList();
        return orders.size() == 1 || orders.contains(DateOrder.YEAR_FIRST)
                ? Optional.of(orders.get(0))
                : Optional.empty();
    }

    /**
     * The days in a column of that order. Numbers are taken as days already.
     *
     * @throws InputException if a cell is no such date
     */
    static Column.Numbers days(Column column, DateOrder order) {
        if (!(column instanceof Column.Text text)) {
            return (Column.Numbers) column;
        }
        double[] days =
                text.cells().stream().mapToDouble(cell -> order.days(cell)).toArray();
        for (int i = 0; i < days.length; i++) {
            if (Double.isNaN(days[i]) && !text.cells().get(i).isEmpty()) {
                throw new InputException(
                        "Row " + (i + 1) + " has \"" + text.cells().get(i) + "\" in column \"" + text.name()
                                + "\", where the model takes a date such as 2024-12-31. Correct it, or leave the cell empty.");
            }
        }
        return new Column.Numbers(text.name(), days);
    }
}
