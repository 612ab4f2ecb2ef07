package org.trimem.cli.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.trimem.cli.chart.Axis;
import org.trimem.cli.chart.Look;
import org.trimem.cli.chart.Picture;
import org.trimem.cli.chart.Plot;
import org.trimem.cli.chart.Series;

/**
 * The chart of any study: the median error against the numeric factor with the most levels, with a line for each method
 * and a panel for each other kind of table. If no number varies, it shows each run against its seed.
 */
public final class StudyChart {
    /** More would be too small to read. */
    public static final int MOST_PANELS = 24;
    /** Errors that differ by more than this factor need a logarithmic axis. */
    private static final double WIDE = 20;

    private final Map<Levels, Repeats> results;
    private final Optional<Factor> across;
    private final List<Factor> others;

    /** The chart of these results, at least one. */
    public StudyChart(Map<Levels, Repeats> results) {
        this.results = results;
        Set<Levels> points = results.keySet();
        List<Factor> varying = Levels.varying(points);
        across = varying.stream()
                .filter(factor -> factor.numeric() && points.stream().allMatch(point -> point.has(factor)))
                .max(Comparator.<Factor>comparingLong(factor -> Levels.countLevels(points, factor))
                        .thenComparing(Factor.ofTable()::contains)
                        .thenComparing(Comparator.naturalOrder()));
        others = varying.stream()
                .filter(factor -> !across.equals(Optional.of(factor)))
                .toList();
    }

    /** Its panels, of which only the first {@link #MOST_PANELS} are drawn. */
    public List<Plot> panels() {
        List<Levels> points = List.copyOf(results.keySet());
        List<String> methods = List.copyOf(group(points, Levels::method).keySet());
        List<Plot> panels = new ArrayList<>();
        group(points, Levels::table).forEach((title, inPanel) -> {
            List<Series> lines = new ArrayList<>();
            group(inPanel, Levels::method)
                    .forEach((name, onLine) -> lines.add(series(name, Look.of(methods.indexOf(name)), onLine)));
            panels.add(new Plot(
                    title.isEmpty() ? inPanel.get(0).get(Factor.MODEL) : title, horizontal(), vertical(lines), lines));
        });
        return panels;
    }

    /** Draws it. */
    public Picture picture() {
        List<Plot> panels = panels().stream().limit(MOST_PANELS).toList();
        return panels.size() == 1 ? Picture.of(panels, 720, 420) : Picture.of(panels, 440, 320);
    }

    private Map<String, List<Levels>> group(List<Levels> points, UnaryOperator<Levels> part) {
        return points.stream()
                .collect(Collectors.groupingBy(
                        point -> label(part.apply(point)), LinkedHashMap::new, Collectors.toList()));
    }

    private String label(Levels part) {
        return others.stream()
                .filter(part::has)
                .map(factor -> (factor.numeric() ? factor.column() + " = " : "")
                        + part.get(factor)
                        + (factor == Factor.START ? " start" : ""))
                .collect(Collectors.joining(", "));
    }

    private Series series(String name, Look look, List<Levels> points) {
        if (across.isEmpty()) {
            List<RunRow> rows = at(points.get(0)).rows();
            return new Series(
                    name,
                    look,
                    Series.Shape.DOTS,
                    rows.stream().mapToDouble(row -> row.number("seed")).toArray(),
                    rows.stream().mapToDouble(RunRow::error).toArray());
        }
        Factor factor = across.get();
        List<Levels> rising = points.stream()
                .sorted(Comparator.comparingDouble(point -> point.number(factor)))
                .toList();
        return new Series(
                name,
                look,
                Series.Shape.MARKED_LINE,
                rising.stream().mapToDouble(point -> point.number(factor)).toArray(),
                rising.stream().mapToDouble(point -> at(point).error()).toArray());
    }

    private Axis horizontal() {
        return across.map(factor -> Axis.of(factor.column(), Axis.Scale.LINEAR))
                .orElse(Axis.of("seed", Axis.Scale.WHOLE));
    }

    private Axis vertical(List<Series> lines) {
        String title = across.isEmpty() ? "error" : "median error";
        DoubleSummaryStatistics range = lines.stream()
                .flatMapToDouble(line -> Arrays.stream(line.y()))
                .filter(Double::isFinite)
                .summaryStatistics();
        return range.getMin() > 0 && range.getMax() > WIDE * range.getMin()
                ? Axis.of(title, Axis.Scale.LOG)
                : Axis.fromZero(title);
    }

    private Repeats at(Levels point) {
        return Objects.requireNonNull(results.get(point));
    }
}
