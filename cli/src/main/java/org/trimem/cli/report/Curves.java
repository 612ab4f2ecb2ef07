package org.trimem.cli.report;

import static j2html.TagCreator.each;

import j2html.tags.DomContent;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trimem.api.Column;
import org.trimem.api.Dataset;
import org.trimem.api.FitResult;
import org.trimem.api.ModelState;
import org.trimem.api.RowResult;
import org.trimem.api.Variable;
import org.trimem.cli.chart.Axis;
import org.trimem.cli.chart.Look;
import org.trimem.cli.chart.Picture;
import org.trimem.cli.chart.Plot;
import org.trimem.cli.chart.Series;
import org.trimem.cli.page.Blocks;
import org.trimem.cli.words.EstimateWords;
import org.trimem.cli.words.ResponseKind;
import org.trimem.cli.words.TermWords;
import org.trimem.core.FittedModel;

/** The curve of each column in which a regression bends. */
final class Curves {
    /** Points on a curve: several between any two knots. */
    private static final int POINTS = 60;

    private Curves() {}

    static DomContent section(FittedModel model, Sample sample) {
        FitResult fit = model.result();
        List<Plot> panels = TermWords.of(fit).curves().stream()
                .map(column -> plot(model, column, sample))
                .toList();
        return panels.isEmpty()
                ? each()
                : Blocks.section(
                        "Curves",
                        Blocks.figure(
                                Picture.of(panels, 300, 240),
                                "Curves",
                                "The predicted " + predicted(fit)
                                        + " along each column, with the other columns at their means and categories at their commonest levels."));
    }

    private static Plot plot(FittedModel model, String column, Sample sample) {
        ToDoubleFunction<RowResult> cell = sample.cells().of(column);
        double[] seen = sample.kept().stream()
                .mapToDouble(cell)
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        double[] across = IntStream.range(0, seen.length == 0 ? 0 : POINTS)
                .mapToDouble(p -> seen[p * (seen.length - 1) / (POINTS - 1)])
                .toArray();
        FitResult fit = model.result();
        List<RowResult> rows = across.length == 0
                ? List.of()
                : model.predict(along(fit.state(), column, across)).rows();
        List<String> classes = EstimateWords.classes(fit);
        List<Series> curves = classes.isEmpty()
                ? List.of(curve("", 0, across, rows, row -> row.predicted().orElse(Double.NaN)))
                : IntStream.range(0, classes.size())
                        .mapToObj(c -> curve(
                                classes.get(c),
                                c,
                                across,
                                rows,
                                row -> row.probabilities().get(c)))
                        .toList();
        return new Plot("", Axis.of(column, Axis.Scale.LINEAR), Axis.of(predicted(fit), Axis.Scale.LINEAR), curves);
    }

    private static Series curve(
            String name, int look, double[] across, List<RowResult> rows, ToDoubleFunction<RowResult> up) {
        return new Series(
                name,
                Look.of(look),
                Series.Shape.LINE,
                across,
                rows.stream().mapToDouble(up).toArray());
    }

    private static String predicted(FitResult fit) {
        return switch (ResponseKind.of(fit)) {
            case CLASSES -> "chance of each class";
            case SUCCESSES -> "chance of a success";
            case TIME -> "median " + fit.response().orElseThrow();
            case NONE, NUMBER -> fit.response().orElseThrow();
        };
    }

    /** Rows that are ordinary in all but one column. */
    private static Dataset along(ModelState state, String column, double[] cells) {
        Map<String, Column> columns = new LinkedHashMap<>();
        List<Variable> variables = Stream.concat(state.units().columns().stream(), state.roles().gating().stream())
                .toList();
        for (Variable variable : variables) {
            Variable.Dummy dummy = variable.dummy();
            columns.computeIfAbsent(
                    variable.column(),
                    name -> dummy == null
                            ? constant(name, variable.toTable(0), cells.length)
                            : new Column.Text(name, Collections.nCopies(cells.length, dummy.baseline())));
        }
        Optional.ofNullable(state.offset()).ifPresent(name -> columns.put(name, constant(name, 0, cells.length)));
        columns.put(column, new Column.Numbers(column, cells));
        return Dataset.of(List.copyOf(columns.values()));
    }

    private static Column constant(String name, double value, int rows) {
        return new Column.Numbers(
                name, DoubleStream.generate(() -> value).limit(rows).toArray());
    }
}
