package org.trimem.cli.report;

import j2html.tags.DomContent;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.trimem.api.Dataset;
import org.trimem.api.FitResult;
import org.trimem.api.ModelState;
import org.trimem.api.RowResult;
import org.trimem.cli.chart.Axis;
import org.trimem.cli.chart.Look;
import org.trimem.cli.chart.Picture;
import org.trimem.cli.chart.Plot;
import org.trimem.cli.chart.Series;
import org.trimem.cli.page.Blocks;
import org.trimem.cli.words.Digits;
import org.trimem.cli.words.ResponseKind;

/** The rows that the fit did not trust: every row's score, and the worst by name and with their reasons. */
final class SetAside {
    private static final String HEADING = "Rows set aside";
    private static final int MOST_LISTED = 15;
    /** Scores run into the thousands; the chart stops at this many times the limit, where the doubtful ones are. */
    private static final int HEADROOM = 5;

    private SetAside() {}

    static DomContent section(FitResult fit, Dataset data, List<RowResult> rows, Sample sample) {
        ModelState.OutlierRule rule = fit.state().outlierRule();
        if (rule == null) {
            return Blocks.section(HEADING, Blocks.paragraph("With --plain or --trim 0, no row is set aside."));
        }
        int count = fit.outliers().size();
        if (count == 0) {
            return Blocks.section(HEADING, Blocks.paragraph("No row was set aside."));
        }
        return Blocks.section(
                HEADING,
                Blocks.paragraph(Digits.count(count, "row") + " ("
                        + Digits.percent(count / (double) fit.diagnostics().rowsUsed())
                        + "). A score of 6 means that one good row in a million lies as far out."
                        + (count > MOST_LISTED
                                ? " The table has the worst " + MOST_LISTED + ", and the rows file has all."
                                : "")),
                scores(rule.scoreLimit(), rows.size(), sample),
                worst(fit, data, rows, sample.components() > 1));
    }

    private static DomContent scores(double limit, int rows, Sample sample) {
        List<Series> series = new ArrayList<>(List.of(
                scores("kept", Look.of(0), sample.kept()), scores("set aside", Look.OUTLIER, sample.setAside())));
        series.add(new Series(
                "limit", Look.GUIDE, Series.Shape.LINE, new double[] {1, rows}, new double[] {limit, limit}));
        Axis up = new Axis("outlier score", Axis.Scale.LINEAR, 0, HEADROOM * Math.max(1, limit));
        return Blocks.figure(
                Picture.of(List.of(new Plot("", Axis.of("row", Axis.Scale.WHOLE), up, series)), 720, 260),
                "Outlier scores",
                "Each row's score, in the table's order. A row is set aside if it is over the limit, or if its cells are"
                        + " wild as a whole." + sample.caveats());
    }

    private static Series scores(String name, Look look, List<RowResult> rows) {
        return new Series(
                name,
                look,
                Series.Shape.DOTS,
                rows.stream().mapToDouble(RowResult::row).toArray(),
                rows.stream().mapToDouble(RowResult::outlierScore).toArray());
    }

    private static DomContent worst(FitResult fit, Dataset data, List<RowResult> rows, boolean mixture) {
        List<RowResult> worst = fit.outliers().stream()
                .map(row -> rows.get(row - 1))
                .sorted(Comparator.comparingDouble(RowResult::outlierScore).reversed())
                .limit(MOST_LISTED)
                .toList();
        List<Field> fields = new ArrayList<>();
        data.id().ifPresent(id -> fields.add(new Field(id.name(), row -> Objects.toString(row.id(), ""))));
        fields.add(new Field("row", row -> Integer.toString(row.row())));
        fields.add(new Field("score", row -> Digits.of(row.outlierScore())));
        if (mixture) {
            fields.add(new Field("nearest component", row -> Integer.toString(row.component())));
        }
        if (ResponseKind.of(fit) == ResponseKind.CLASSES) {
            fields.add(new Field("likeliest class", row -> row.likeliestClass().orElse("")));
        }
        boolean reasoned = worst.stream().anyMatch(row -> !row.reason().isEmpty());
        if (reasoned) {
            fields.add(new Field("reason", RowResult::reason));
        }
        List<String> header = fields.stream().map(Field::name).toList();
        List<List<String>> lines = worst.stream()
                .map(row ->
                        fields.stream().map(field -> field.cell().apply(row)).toList())
                .toList();
        return reasoned ? Blocks.remarked(header, lines) : Blocks.numbers(header, lines);
    }

    private record Field(String name, Function<RowResult, String> cell) {}
}
