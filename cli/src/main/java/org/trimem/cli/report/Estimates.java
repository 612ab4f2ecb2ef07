package org.trimem.cli.report;

import static j2html.TagCreator.each;

import j2html.tags.DomContent;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.trimem.api.Component;
import org.trimem.api.FitResult;
import org.trimem.api.Uncertainty;
import org.trimem.cli.compare.Markers;
import org.trimem.cli.page.Blocks;
import org.trimem.cli.words.Digits;
import org.trimem.cli.words.EstimateWords;
import org.trimem.cli.words.EstimateWords.Shown;

/** The table of the selected columns, with whatever the fit knows of their uncertainty. */
final class Estimates {
    /** Nobody reads more; the model file has them all. */
    private static final int MOST_COLUMNS = 200;

    private final FitResult fit;
    private final List<Shown> shown;
    private final List<Component> components;
    private final List<Component> errors;
    private final Optional<Uncertainty.Bootstrap> bootstrap;

    private Estimates(FitResult fit, List<Shown> shown) {
        this.fit = fit;
        this.shown = shown;
        components = fit.components();
        errors = fit.uncertainty().standardErrors();
        bootstrap = Optional.ofNullable(fit.uncertainty().bootstrap());
    }

    static DomContent section(FitResult fit) {
        Estimates estimates = new Estimates(fit, EstimateWords.shown(fit));
        return Blocks.section(
                fit.selected().isEmpty() ? "Estimates" : "Selected columns",
                Blocks.paragraph(estimates.legend()),
                Blocks.numbers(
                        estimates.header(estimates.bootstrap.map(runs -> "selected in")),
                        estimates.lines(fit.selected())),
                estimates.rivals(Set.copyOf(fit.selected())));
    }

    /** The coefficients of the gating, if the fit has one. */
    static DomContent gating(FitResult fit) {
        List<Shown> gated = EstimateWords.gated(fit);
        if (gated.isEmpty()) {
            return each();
        }
        Estimates estimates = new Estimates(fit, gated);
        List<List<String>> lines = EstimateWords.gating(
                        fit.components().get(gated.get(0).index()))
                .keySet()
                .stream()
                .map(name -> estimates.line(
                        name,
                        component -> Optional.ofNullable(
                                EstimateWords.gating(component).get(name)),
                        Optional.empty()))
                .toList();
        return Blocks.section(
                "Gating",
                Blocks.paragraph(
                        EstimateWords.GATING + ", in the table's units. A positive one makes that component likelier."),
                Blocks.numbers(estimates.header(Optional.empty()), lines));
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
    private String meaning(boolean means) {
        if (means) {
            return fit.state().units().columns().stream().anyMatch(column -> column.logarithm() != null)
                    ? "Means of the logarithms, mapped back to the table's units"
                    : "Means in the table's units";
        }
        return fit.state().family() == null
                ? "Coefficients in the table's units"
                : "Coefficients of " + EstimateWords.predictor(fit) + ", in the table's units";
    }

    private String legend() {
        int selected = fit.selected().size();
        boolean means = components.get(0).vectors().containsKey(Component.MEANS);
        return meaning(means) + ", the most important column first."
                + (EstimateWords.hasWeights(fit) && !means
                        ? " A dot is a column that this component does not use."
                        : "")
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

    private List<String> header(Optional<String> last) {
        List<String> header = new ArrayList<>(List.of("column"));
        for (Shown one : shown) {
            header.add(one.name());
            bootstrap.ifPresent(runs -> header.add("95% interval"));
        }
        last.ifPresent(header::add);
        return header;
    }

    private List<List<String>> lines(List<String> selected) {
        List<List<String>> lines = new ArrayList<>();
        Optional<String> blank = bootstrap.map(runs -> "");
        if (EstimateWords.hasWeights(fit)) {
            lines.add(line("(weight)", component -> Optional.of(component.weight()), blank));
        }
        for (String name : components.get(0).scalars().keySet()) {
            lines.add(line(
                    "(" + name + ")",
                    component -> Optional.ofNullable(component.scalars().get(name)),
                    blank));
        }
        for (String name : selected.subList(0, Math.min(MOST_COLUMNS, selected.size()))) {
            Optional<String> share =
                    bootstrap.map(runs -> Digits.percent(runs.frequencies().getOrDefault(name, 0.0)));
            lines.add(line(
                    name, component -> Optional.ofNullable(component.entries().get(name)), share));
        }
        return lines;
    }

    private List<String> line(String label, Function<Component, Optional<Double>> value, Optional<String> last) {
        List<String> cells = new ArrayList<>(List.of(label));
        for (Shown one : shown) {
            int k = one.index();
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
        last.ifPresent(cells::add);
        return cells;
    }

    private static Optional<Double> pick(List<Component> from, int index, Function<Component, Optional<Double>> value) {
        return index < from.size() ? value.apply(from.get(index)) : Optional.empty();
    }
}
