package org.trimem.cli.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trimem.api.Component;
import org.trimem.api.FitResult;
import org.trimem.api.Parameters;
import org.trimem.api.Uncertainty;
import org.trimem.cli.words.Digits;
import org.trimem.cli.words.EstimateWords;
import org.trimem.cli.words.EstimateWords.Shown;

/** The summary's tables, with a column for each component. */
final class EstimateGrids {
    /** Columns with a line of their own; the rest would push the answer off the screen. */
    static final int COLUMNS = 15;

    private final FitResult fit;

    EstimateGrids(FitResult fit) {
        this.fit = fit;
    }

    /** Picks one number out of a component, if it has it. */
    private interface Value {
        @Nullable
        Double apply(Component component);
    }

    private record Line(String label, Value value) {}

    /** The estimates, with their standard errors. */
    Grid estimates() {
        return grid(EstimateWords.shown(fit), lines(name -> name), this::withError);
    }

    /** The same of the gating, which the fit must have. */
    Grid gating() {
        List<Shown> gated = EstimateWords.gated(fit);
        List<Line> lines = EstimateWords.gating(
                        fit.components().get(gated.get(0).index()))
                .keySet()
                .stream()
                .map(name -> new Line(
                        name, component -> EstimateWords.gating(component).get(name)))
                .toList();
        return grid(gated, lines, this::withError);
    }

    /** The bootstrap's intervals, with how often each column was selected. */
    Grid intervals(Uncertainty.Bootstrap bootstrap) {
        return grid(
                fit.components().size() == 1 ? List.of(new Shown(0, "interval")) : EstimateWords.shown(fit),
                lines(name ->
                        name + " (" + Math.round(100 * bootstrap.frequencies().getOrDefault(name, 0.0)) + "%)"),
                (value, k) -> {
                    Double lower = value.apply(bootstrap.lower().get(k));
                    Double upper = value.apply(bootstrap.upper().get(k));
                    return lower == null || upper == null
                            ? "."
                            : Digits.inTable(lower) + " to " + Digits.inTable(upper);
                });
    }

    private String withError(Value value, int component) {
        List<Component> errors = fit.uncertainty().standardErrors();
        Double estimate = value.apply(fit.components().get(component));
        Double error = errors.isEmpty() ? null : value.apply(errors.get(component));
        if (estimate == null) {
            return ".";
        }
        return error == null ? Digits.inTable(estimate) : Digits.inTable(estimate, error);
    }

    private List<Line> lines(UnaryOperator<String> columnLabel) {
        List<Line> lines = new ArrayList<>();
        if (EstimateWords.hasWeights(fit)) {
            lines.add(new Line("(weight)", Component::weight));
        }
        fit.components().get(0).scalars().keySet().stream()
                // Algorithm 1 has no intercept, and a model file shows it as zero.
                .filter(name -> !name.equals(Parameters.INTERCEPT)
                        || !fit.provenance().options().getOrDefault("plain", "").equals("true")
                        || fit.state().parameters().denseNames().contains(name))
                .sorted(Comparator.comparing(name -> !name.equals(Parameters.INTERCEPT)))
                .forEach(name ->
                        lines.add(new Line("(" + name + ")", c -> c.scalars().get(name))));
        fit.selected().stream()
                .limit(COLUMNS)
                .forEach(name -> lines.add(
                        new Line(columnLabel.apply(name), c -> c.entries().get(name))));
        return lines;
    }

    private static Grid grid(List<Shown> shown, List<Line> lines, BiFunction<Value, Integer, String> cell) {
        Grid grid = new Grid();
        grid.add(Stream.concat(Stream.of(""), shown.stream().map(Shown::name)).toList());
        for (Line line : lines) {
            grid.add(Stream.concat(
                            Stream.of(line.label()), shown.stream().map(one -> cell.apply(line.value(), one.index())))
                    .toList());
        }
        return grid;
    }
}
