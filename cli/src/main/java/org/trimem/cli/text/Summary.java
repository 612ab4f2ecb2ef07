package org.trimem.cli.text;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trimem.api.Component;
import org.trimem.api.Diagnostics;
import org.trimem.api.FitResult;
import org.trimem.api.Parameters;
import org.trimem.api.Uncertainty;
import org.trimem.cli.compare.Comparison;
import org.trimem.cli.compare.Markers;
import org.trimem.cli.words.ClusterWords;
import org.trimem.cli.words.Digits;
import org.trimem.cli.words.TermWords;
import org.trimem.io.PlainText;

/** A fit at a glance: its components, its columns by importance, the rows set aside and any warning. */
public final class Summary {
    /** Columns with a line of their own; the rest would push the warnings off the screen. */
    private static final int COLUMNS = 15;
    /** Further columns and flagged rows that are listed. */
    private static final int LISTED = 20;
    /** The strongest curves and products that are named. Among many, the rest are shrunk to little. */
    private static final int TERMS = 4;

    private final FitResult fit;
    private final List<Component> components;
    private final StringBuilder text = new StringBuilder();

    private Summary(FitResult fit) {
        this.fit = fit;
        components = fit.components();
    }

    /** The summary, with a line end after each line. */
    public static String of(FitResult fit) {
        return new Summary(fit).write();
    }

    /** A known label's table against the components, after a blank line. */
    public static String of(Comparison comparison) {
        Grid grid = new Grid();
        grid.add(comparison.header());
        comparison.lines().forEach(grid::add);
        return '\n' + PlainText.of(comparison.caption()) + '\n' + grid;
    }

    /** Some further lines. */
    public static String of(List<String> lines) {
        return lines.stream().map(line -> PlainText.of(line) + '\n').collect(Collectors.joining());
    }

    private String write() {
        Diagnostics diagnostics = fit.diagnostics();
        line(fit.model() + fit.response().map(name -> " of " + name).orElse("")
                + (fit.state().family() == null ? "" : " (" + fit.state().family() + ")") + ": "
                + (components.size() > 1 || !components.get(0).vectors().containsKey(Component.COEFFICIENTS)
                        ? Digits.tally(components.size(), "component") + ", "
                        : "")
                + fit.selected().size() + " of "
                + Digits.tally(fit.state().units().columns().size(), "column") + " selected, "
                + Digits.tally(diagnostics.rowsUsed(), "row"));
        if (!Markers.suit(fit)) {
            table();
        }
        if (Markers.exist(fit)) {
            line("");
            Markers.lines(fit).forEach(this::line);
        }
        if (Markers.suit(fit)) {
            line("The model file has each component's means, and --report draws them.");
        }
        Uncertainty.Bootstrap bootstrap = fit.uncertainty().bootstrap();
        if (bootstrap != null) {
            bootstrap(bootstrap);
        }
        line("");
        ClusterWords.of(fit).forEach(this::line);
        if (fit.state().outlierRule() != null) {
            line(
                    fit.outliers().isEmpty()
                            ? "No row was set aside."
                            : Digits.tally(fit.outliers().size(), "row") + " set aside ("
                                    + String.format(
                                            Locale.ROOT,
                                            "%.1f%%",
                                            100.0 * fit.outliers().size() / diagnostics.rowsUsed())
                                    + "): "
                                    + list(fit.outliers()));
        }
        if (!diagnostics.suspectGroups().isEmpty()) {
            line("Suspect groups: " + list(diagnostics.suspectGroups()));
        }
        componentChoice();
        String likelihood = diagnostics.logLikelihood().isPresent()
                ? String.format(
                        Locale.ROOT,
                        "Log-likelihood %.2f; ",
                        diagnostics.logLikelihood().getAsDouble())
                : "No log-likelihood; ";
        if (diagnostics.iterations() > 0) {
            line(likelihood + (diagnostics.converged() ? "converged" : "stopped") + " after "
                    + Digits.tally(diagnostics.iterations(), "iteration") + ".");
        }
        diagnostics.warnings().forEach(warning -> line("Warning: " + warning));
        return text.toString();
    }

    private void table() {
        text.append('\n').append(estimates());
        if (fit.selected().size() > COLUMNS) {
            line("Also selected: "
                    + list(fit.selected().subList(COLUMNS, fit.selected().size())));
        }
        if (!fit.uncertainty().standardErrors().isEmpty()) {
            line("In brackets: standard errors given the selected columns.");
        }
        if (Markers.exist(fit) && !Markers.levels(fit).isEmpty()) {
            line("The figure of a level is its share of the component.");
        }
        TermWords terms = TermWords.of(fit);
        if (!terms.curves().isEmpty()) {
            line("Curved in: " + list(terms.curves(), TERMS));
        }
        if (!terms.products().isEmpty()) {
            line("Acting together: " + list(terms.products(), TERMS));
        }
    }

    private Grid estimates() {
        Grid grid = new Grid();
        List<Component> errors = fit.uncertainty().standardErrors();
        forEachValue(
                grid,
                (value, k) -> {
                    Double estimate = value.apply(components.get(k));
                    Double error = errors.isEmpty() ? null : value.apply(errors.get(k));
                    return estimate == null
                            ? "."
                            : error == null ? Digits.inTable(estimate) : Digits.inTable(estimate, error);
                },
                "estimate",
                name -> name);
        return grid;
    }

    private void bootstrap(Uncertainty.Bootstrap bootstrap) {
        line("");
        line("95% intervals, and how often each column was selected, in "
                + Digits.tally(bootstrap.runs(), "bootstrap run") + ":");
        Grid grid = new Grid();
        forEachValue(
                grid,
                (value, k) -> {
                    Double lower = value.apply(bootstrap.lower().get(k));
                    Double upper = value.apply(bootstrap.upper().get(k));
                    return lower == null || upper == null
                            ? "."
                            : Digits.inTable(lower) + " to " + Digits.inTable(upper);
                },
                "interval",
                name -> name + " (" + Math.round(100 * bootstrap.frequencies().getOrDefault(name, 0.0)) + "%)");
        text.append(grid);
        List<String> rivals = bootstrap.frequencies().entrySet().stream()
                .filter(entry -> entry.getValue() >= 0.5 && !fit.selected().contains(entry.getKey()))
                .map(Map.Entry::getKey)
                .toList();
        if (!rivals.isEmpty()) {
            line("Selected in most runs, but not in the fit: " + list(rivals));
        }
    }

    /** Picks one number out of a component, if it has it. */
    private interface Value {
        @Nullable
        Double apply(Component component);
    }

    private void forEachValue(
            Grid grid, BiFunction<Value, Integer, String> cell, String heading, UnaryOperator<String> columnLabel) {
        int count = components.size();
        BiConsumer<String, Value> add = (label, value) -> grid.add(Stream.concat(
                        Stream.of(label), IntStream.range(0, count).mapToObj(k -> cell.apply(value, k)))
                .toList());
        grid.add(Stream.concat(
                        Stream.of(""),
                        IntStream.rangeClosed(1, count).mapToObj(k -> count == 1 ? heading : "component " + k))
                .toList());
        if (count > 1) {
            add.accept("(weight)", Component::weight);
        }
        components.get(0).scalars().keySet().stream()
                // Algorithm 1 has no intercept, and a model file shows it as zero.
                .filter(name -> !name.equals(Parameters.INTERCEPT)
                        || !fit.provenance().options().getOrDefault("plain", "").equals("true")
                        || fit.state().parameters().denseNames().contains(name))
                .sorted(Comparator.comparing(name -> !name.equals(Parameters.INTERCEPT)))
                .forEach(name -> add.accept("(" + name + ")", c -> c.scalars().get(name)));
        fit.selected().stream()
                .limit(COLUMNS)
                .forEach(name ->
                        add.accept(columnLabel.apply(name), c -> c.entries().get(name)));
    }

    private void componentChoice() {
        Map<Integer, Double> best = new TreeMap<>();
        fit.diagnostics()
                .candidates()
                .forEach(candidate -> best.merge(candidate.components(), candidate.criterion(), Math::min));
        if (best.size() > 1) {
            line("Criterion by number of components (lower is better): "
                    + best.entrySet().stream()
                            .map(entry -> entry.getKey() + ": " + Math.round(entry.getValue()))
                            .collect(Collectors.joining(", ")));
        }
    }

    private static String list(List<?> items) {
        return list(items, LISTED);
    }

    private static String list(List<?> items, int most) {
        return items.stream().limit(most).map(String::valueOf).collect(Collectors.joining(", "))
                + (items.size() > most ? " and " + (items.size() - most) + " more" : "");
    }

    private void line(String line) {
        text.append(PlainText.of(line)).append('\n');
    }
}
