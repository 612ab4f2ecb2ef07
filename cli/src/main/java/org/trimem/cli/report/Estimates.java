package org.trimem.cli.report;

import static j2html.TagCreator.each;

import j2html.tags.DomContent;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.trimem.api.Component;
import org.trimem.api.FitResult;
import org.trimem.api.ModelState;
import org.trimem.api.Uncertainty;
import org.trimem.cli.compare.Markers;
import org.trimem.cli.page.Blocks;
import org.trimem.cli.words.Digits;

/** The table of the selected columns, with whatever the fit knows of their uncertainty. */
final class Estimates {
    /** Nobody reads more; the model file has them all. */
    private static final int MOST_COLUMNS = 200;

    private final List<Component> components;
    private final List<Component> errors;
    private final Optional<Uncertainty.Bootstrap> bootstrap;

    private Estimates(FitResult fit) {
        components = fit.components();
        errors = fit.uncertainty().standardErrors();
        bootstrap = Optional.ofNullable(fit.uncertainty().bootstrap());
    }

    static DomContent section(FitResult fit) {
        Estimates estimates = new Estimates(fit);
        return Blocks.section(
                "Selected columns",
                Blocks.paragraph(estimates.legend(fit)),
                Blocks.numbers(estimates.header(), estimates.lines(fit.selected())),
                estimates.rivals(Set.copyOf(fit.selected())));
    }

    private DomContent rivals(Set<String> selected) {
        String names = bootstrap.stream()
                .flatMap(runs -> runs.frequencies().entrySet().stream())
                .filter(entry -> entry.getValue() >= 0.5 && !selected.contains(entry.getKey()))
                .map(entry -> entry.getKey() + " (" + Digits.percent(entry.getValue()) + ")")
                .collect(Collectors.joining(", "));
        return names.isEmpty()
                ? each()
                : Blocks.paragraph("Selected in most runs, but not in this fit: " + names + ".");
    }

    /** What the table's numbers are. */
    private static String meaning(ModelState state, boolean means) {
        if (means) {
            return state.units().columns().stream().anyMatch(column -> column.logarithm() != null)
                    ? "Means of the logarithms, mapped back to the table's units"
                    : "Means in the table's units";
        }
        return switch (Objects.requireNonNullElse(state.family(), "")) {
            case "binomial" -> "Coefficients of the log-odds, in the table's units";
            case "poisson", "negative-binomial" -> "Coefficients of the mean's logarithm, in the table's units";
            default -> "Coefficients in the table's units";
        };
    }

    private String legend(FitResult fit) {
        int selected = fit.selected().size();
        boolean means = components.get(0).vectors().containsKey(Component.MEANS);
        return meaning(fit.state(), means) + ", the most important column first."
                + (components.size() > 1 && !means ? " A dot is a column that this component does not use." : "")
                + (means && !Markers.levels(fit).isEmpty()
                        ? " The figure of a level is its share of the component."
                        : "")
                + (selected > MOST_COLUMNS
                        ? " The first " + MOST_COLUMNS + " are shown, and the model file has all."
                        : "")
                + (errors.isEmpty()
                        ? " This fit has no standard errors."
                        : " After ± stands the standard error, which takes the selected columns as given.")
                + bootstrap
                        .map(runs -> " The intervals and the shares come from "
                                + Digits.count(runs.runs(), "bootstrap run") + " of the whole fit.")
                        .orElse(" --bootstrap 200 shows how sure the selection is.");
    }

    private List<String> header() {
        List<String> header = new ArrayList<>(List.of("column"));
        for (int k = 1; k <= components.size(); k++) {
            header.add(components.size() == 1 ? "estimate" : "component " + k);
            bootstrap.ifPresent(runs -> header.add("95% interval"));
        }
        bootstrap.ifPresent(runs -> header.add("selected in"));
        return header;
    }

    private List<List<String>> lines(List<String> selected) {
        List<List<String>> lines = new ArrayList<>();
        if (components.size() > 1) {
            lines.add(line("(weight)", component -> Optional.of(component.weight()), ""));
        }
        for (String name : components.get(0).scalars().keySet()) {
            lines.add(line(
                    "(" + name + ")",
                    component -> Optional.ofNullable(component.scalars().get(name)),
                    ""));
        }
        for (String name : selected.subList(0, Math.min(MOST_COLUMNS, selected.size()))) {
            String share = bootstrap
                    .map(runs -> Digits.percent(runs.frequencies().getOrDefault(name, 0.0)))
                    .orElse("");
            lines.add(line(
                    name, component -> Optional.ofNullable(component.entries().get(name)), share));
        }
        return lines;
    }

    private List<String> line(String label, Function<Component, Optional<Double>> value, String share) {
        List<String> cells = new ArrayList<>(List.of(label));
        for (int k = 0; k < components.size(); k++) {
            double error = pick(errors, k, value).orElse(Double.NaN);
            cells.add(pick(components, k, value)
                    .map(estimate -> Digits.withError(estimate, error))
                    .orElse("·"));
            if (bootstrap.isPresent()) {
                Optional<Double> upper = pick(bootstrap.get().upper(), k, value);
                cells.add(pick(bootstrap.get().lower(), k, value)
                        .flatMap(from -> upper.map(to -> Digits.interval(from, to)))
                        .orElse("·"));
            }
        }
        bootstrap.ifPresent(runs -> cells.add(share));
        return cells;
    }

    private static Optional<Double> pick(List<Component> from, int index, Function<Component, Optional<Double>> value) {
        return index < from.size() ? value.apply(from.get(index)) : Optional.empty();
    }
}
