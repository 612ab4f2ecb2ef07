package org.trimem.cli.command;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trimem.api.Column;
import org.trimem.api.Dataset;
import org.trimem.api.InputException;
import picocli.CommandLine.Option;

/** The roles of a table's columns in a fit. */
final class ColumnOptions {
    @Option(names = "--response", paramLabel = "COLUMN", description = "The response of a regression.")
    private @Nullable String response;

    @Option(names = "--columns", paramLabel = "A,B", description = "The columns to use (default: all usable ones).")
    private List<String> columns = new ArrayList<>();

    @Option(names = "--ignore", paramLabel = "A,B", description = "Columns to leave out.")
    private List<String> ignored = new ArrayList<>();

    @Option(
            names = "--groups",
            paramLabel = "COLUMN",
            description = "The column that names each row's site, when whole sites may lie.")
    private @Nullable String groups;

    @Option(names = "--weights", paramLabel = "COLUMN", description = "How many times each row counts; fractions too.")
    private @Nullable String weights;

    @Option(names = "--offset", paramLabel = "COLUMN", description = "Added to a regression's linear predictor.")
    private @Nullable String offset;

    @Option(names = "--trials", paramLabel = "COLUMN", description = "The response counts successes out of so many.")
    private @Nullable String trials;

    @Option(
            names = "--event",
            paramLabel = "COLUMN",
            description = "The response is a time: 1 or true if the event was seen, 0 or false if it is censored.")
    private @Nullable String event;

    @Option(
            names = "--subject",
            paramLabel = "COLUMN",
            description = "Rows with one value belong together: one component, one fold, one resample.")
    private @Nullable String subject;

    @Option(names = "--keep", paramLabel = "A,B", description = "Columns that are always in the fit, and never shrunk.")
    private List<String> kept = new ArrayList<>();

    @Option(
            names = "--common",
            paramLabel = "A,B",
            description = "In mor: columns with one coefficient for all components.")
    private List<String> common = new ArrayList<>();

    @Option(names = "--gating", paramLabel = "A,B", description = "Columns that the components' weights depend on.")
    private List<String> gating = new ArrayList<>();

    @Option(
            names = "--adjust",
            paramLabel = "A,B",
            description = "Columns, such as a batch or an age, whose effect is not to make clusters.")
    private List<String> adjusted = new ArrayList<>();

    @Option(
            names = "--compare",
            paramLabel = "COLUMN",
            description = "A known label: kept out of the fit, and tabled against the components.")
    private @Nullable String compared;

    @Option(
            names = "--baseline",
            paramLabel = "COLUMN=LEVEL",
            description =
                    "The level that a column's others are measured against (default: its commonest). May be repeated.")
    private List<String> baselines = new ArrayList<>();

    boolean hasResponse() {
        return response != null;
    }

    /** Whether a column has a role that only a mixture has use for. */
    boolean needMixture() {
        return !gating.isEmpty() || !common.isEmpty();
    }

    /** The column of the known labels, if one was named. */
    Optional<Column> compared(Dataset table) {
        // Any role finds a column by the usual rules for names.
        return compared == null ? Optional.empty() : table.withId(compared).id();
    }

    Dataset apply(Dataset table) {
        Dataset data = groups == null ? table : table.withGroups(groups);
        data = response == null ? data : data.withResponse(response);
        data = weights == null ? data : data.withWeights(weights);
        data = offset == null ? data : data.withOffset(offset);
        data = adjusted.isEmpty() ? data : data.withAdjusted(names(adjusted, table));
        data = trials == null ? data : data.withTrials(trials);
        data = event == null ? data : data.withEvent(event);
        data = subject == null ? data : data.withSubject(subject);
        data = data.withKept(names(kept, table))
                .withCommon(names(common, table))
                .withGating(names(gating, table));
        for (String baseline : baselines) {
            data = withBaseline(data, baseline);
        }
        List<String> used = names(columns, table);
        List<String> unwanted = Stream.concat(names(ignored, table).stream(), Stream.ofNullable(compared))
                .toList();
        if (used.isEmpty()) {
            return data.withoutColumns(unwanted);
        }
        Set<Column> rest = Set.copyOf(data.withoutColumns(unwanted).columns());
        Set<Column> all = Set.copyOf(data.columns());
        Dataset chosen = data.withColumns(used);
        return chosen.withoutColumns(chosen.columns().stream()
                .filter(column -> all.contains(column) && !rest.contains(column))
                .map(Column::name)
                .toList());
    }

    /** A name may hold an equals sign, so the longest that fits is taken. */
    private static Dataset withBaseline(Dataset data, String setting) {
        int sign = data.columns().stream()
                .map(Column::name)
                .filter(name -> setting.startsWith(name + "="))
                .mapToInt(String::length)
                .max()
                .orElse(setting.indexOf('='));
        if (sign < 0) {
            throw new InputException(
                    "--baseline cannot be \"" + setting + "\". Give a column and a level, as in arm=placebo.");
        }
        return data.withBaseline(setting.substring(0, sign), setting.substring(sign + 1));
    }

    /** Each name that --ignore may mean, before a table tells whether its commas part names. */
    List<String> ignored() {
        return ignored.stream()
                .flatMap(value -> Stream.concat(Stream.of(value), Stream.of(value.split(",", 0))))
                .toList();
    }

    /** Splits each value at its commas, unless it is the whole name of a column. */
    private static List<String> names(List<String> values, Dataset table) {
        return values.stream()
                .flatMap(value -> Stream.concat(table.columns().stream(), table.annotations().stream())
                                .anyMatch(column -> column.name().equals(value))
                        ? Stream.of(value)
                        : Arrays.stream(value.split(",", 0)))
                .toList();
    }
}
