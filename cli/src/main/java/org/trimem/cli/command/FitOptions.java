package org.trimem.cli.command;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trimem.api.Column;
import org.trimem.api.FitResult;
import org.trimem.api.Progress;
import org.trimem.api.RowResult;
import org.trimem.cli.chart.Picture;
import org.trimem.cli.compare.Association;
import org.trimem.cli.compare.Comparison;
import org.trimem.cli.compare.Markers;
import org.trimem.cli.report.Convergence;
import org.trimem.cli.report.Report;
import org.trimem.cli.text.ProgressBar;
import org.trimem.cli.text.Summary;
import org.trimem.cli.text.Terminal;
import org.trimem.core.Plugins;
import org.trimem.core.Trimem;
import org.trimem.io.OutputFile;
import org.trimem.io.RowsFiles;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** All of {@code fit} but the reading of its table: what to fit, and what to write. */
final class FitOptions {
    @Mixin
    private ColumnOptions columns = new ColumnOptions();

    @Mixin
    private ModelOptions model = new ModelOptions();

    @Mixin
    private ResultOptions results = new ResultOptions();

    @Mixin
    private CleaningOptions cleaning = new CleaningOptions();

    @Option(names = "--report", paramLabel = "FILE", description = "Write the fit as one HTML page, with pictures.")
    private @Nullable Path report;

    /** Each name that --ignore may mean. */
    List<String> ignored() {
        return columns.ignored();
    }

    /**
     * Checks the options and the outputs, and only then opens the table and fits it.
     *
     * @param inputs the files that the table is read from, which no output may replace
     */
    void run(Terminal terminal, ProgressBar bar, List<Path> inputs, Function<FitTable.Request, FitTable> opening) {
        Plugins plugins = model.plugins(terminal);
        Trimem plan = model.toFit(plugins, columns);
        plan.check();
        Outputs outputs = new Outputs(
                Stream.concat(inputs.stream(), model.files().stream()).toList());
        ResultOptions.Delivery delivery = results.claim(outputs, terminal);
        Optional<OutputFile> reportFile = outputs.claim("--report", report);
        CleaningOptions.Claimed cleaningFiles = cleaning.claim(outputs);
        Convergence convergence = new Convergence();
        reportFile.ifPresent(file -> Picture.checkFonts());

        FitTable.Request request = new FitTable.Request(
                plan, columns::apply, columns::compared, cleaningFiles.cleaned().isPresent());
        bar.accept(new Progress("Reading", 0));
        try (FitTable table = opening.apply(request)) {
            Optional<Column.Text> labels = table.compared().map(Comparison::labels);
            FitTable.Fitted fit =
                    table.fit((reportFile.isPresent() ? plan.onIteration(convergence) : plan).onProgress(bar));
            FitResult result = fit.result();

            bar.accept(new Progress("Judging the rows", 0));
            List<Column> described = Stream.concat(
                            labels.stream(), Markers.exist(result) ? fit.annotations().stream() : Stream.empty())
                    .collect(Collectors.toMap(
                            Column::name, column -> column, (first, again) -> first, LinkedHashMap::new))
                    .values()
                    .stream()
                    .map(Column.class::cast)
                    .toList();
            boolean judged = !described.isEmpty()
                    || reportFile.isPresent()
                    || delivery.rowsFile().isPresent();
            List<RowResult> rows = judged ? fit.rows() : List.of();
            Optional<Comparison> comparison = labels.map(known -> Comparison.of(known, rows));
            Map<OutputFile, OutputFile.Content> further = cleaningFiles.contents(fit::clean);
            reportFile.ifPresent(file ->
                    further.put(file, Report.of(plugins.restore(result), fit.shown(), rows, convergence, labels)));

            // The bar must be gone before anything is printed.
            bar.clear();
            String id = result.provenance().options().get("id");
            delivery.deliver(result, () -> writer -> RowsFiles.write(rows, id, writer), further);
            delivery.print(comparison.map(Summary::of).orElse("") + Summary.of(Association.lines(described, rows)));
        }
    }
}
