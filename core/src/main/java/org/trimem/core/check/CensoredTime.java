package org.trimem.core.check;

import java.util.Arrays;
import java.util.Optional;
import org.trimem.core.table.TableDesign;

/** Finds a response that is a time, beside the column that says whether it ended in an event or was only cut short. */
final class CensoredTime implements Check {
    private static final String ENDPOINT = "os|pfs|dfs|rfs|efs|dss|dmfs|surv|(overall )?survival|fu|follow ?up|vital";

    /** A response with no name of its own may be anything, so its status decides. */
    private static final Vocabulary TIME =
            new Vocabulary("(.* )?([a-z]*time|duration|tenure|(day|week|month|year)s?|tte|" + ENDPOINT + ")( .*)?|t|y");

    /** A status of something else, such as "marital status", is none. */
    private static final Vocabulary STATUS = new Vocabulary("((" + ENDPOINT + "|is|has|event|death) ?)?"
            + "(status|stat|event|cens|censor|censored|censoring|cnsr|dead|death|died|deceased|relapse|relapsed|recurrence|"
            + "churn|churned|failed|failure)( (observed|indicator|flag|event))?");

    /** Censored, the event, and perhaps a competing one. */
    private static final int MOST_STATES = 3;

    @Override
    public Optional<String> warning(CheckedTable table) {
        return table.response()
                .filter(time -> !table.hasEvents() && TIME.has(time))
                .flatMap(time -> status(table)
                        .map(status -> "The response \"" + time + "\" looks like a survival time, and \"" + status
                                + "\" like its status, but censored times were fitted as if they had ended. Pass --event "
                                + status + "."));
    }

    private static Optional<String> status(CheckedTable table) {
        TableDesign sample = table.sample(CheckedTable.SAMPLED_ROWS);
        double[] times = sample.response();
        if (Arrays.stream(times).anyMatch(time -> time < 0) || values(times) <= MOST_STATES) {
            return Optional.empty();
        }
        return table.outerColumns()
                .filter(column -> STATUS.has(sample.units().column(column).column()))
                .filter(column -> isState(sample, column))
                .mapToObj(column -> sample.units().column(column).column())
                .findFirst();
    }

    /** Words have a dummy for each state but one. */
    private static boolean isState(TableDesign sample, int column) {
        String name = sample.units().column(column).column();
        long values = values(sample.column(column));
        long dummies = sample.units().columns().stream()
                .filter(variable -> variable.column().equals(name))
                .count();
        return values > 1 && values <= MOST_STATES && dummies < MOST_STATES;
    }

    private static long values(double[] cells) {
        return Arrays.stream(cells).filter(Double::isFinite).distinct().count();
    }
}
