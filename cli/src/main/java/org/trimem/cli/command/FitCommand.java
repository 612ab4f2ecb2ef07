package org.trimem.cli.command;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trimem.api.Column;
import org.trimem.api.Dataset;
import org.trimem.api.Progress;
import org.trimem.cli.chart.Picture;
import org.trimem.cli.compare.Comparison;
import org.trimem.cli.report.Convergence;
import org.trimem.cli.report.Report;
import org.trimem.cli.text.ProgressBar;
import org.trimem.cli.text.Terminal;
import org.trimem.core.FittedModel;
import org.trimem.core.Trimem;
import org.trimem.io.OutputFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code trimem fit}. */
@Command(name = "fit", description = "Fit a model to a table, and print a summary.")
final class FitCommand implements Runnable {
    private final Terminal terminal;

    @Parameters(
            paramLabel = "TABLE",
            description =
                    "CSV, .xlsx, Parquet, .h5ad, a 10x folder or another format of the manual; - for standard input.")
    private String table = "";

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

    @Option(names = "--quiet", description = "Show no progress.")
    private boolean quiet;

    @Mixin
    private TableOptions reading = new TableOptions();

    FitCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        Trimem plan = model.toFit(terminal);
        plan.check();
        Outputs outputs = new Outputs(Stream.concat(TableOptions.files(table).stream(), model.files().stream())
                .toList());
        ResultOptions.Delivery delivery = results.claim(outputs, terminal);
        Optional<OutputFile> reportFile = outputs.claim("--report", report);
        CleaningOptions.Claimed cleaningFiles = cleaning.claim(outputs);
        Convergence convergence = new Convergence();
        reportFile.ifPresent(file -> Picture.checkFonts());

        try (ProgressBar bar = ProgressBar.on(terminal, !quiet)) {
            bar.accept(new Progress("Reading", 0));
            Dataset read = reading.read(table, terminal.in(), columns.ignored());
            Dataset data = columns.apply(read);
            Optional<Column.Text> labels = columns.compared(read).map(Comparison::labels);
            FittedModel fit = (reportFile.isPresent() ? plan.onIteration(convergence) : plan).onProgress(bar).fit(data);

            bar.accept(new Progress("Judging the rows", 0));
            boolean judged = labels.isPresent() || reportFile.isPresent() || delivery.rowsFile().isPresent();
            FittedModel.Prediction prediction = judged ? fit.predict(data) : new FittedModel.Prediction(List.of(), List.of());
            Optional<Comparison> comparison = labels.map(known -> Comparison.of(known, prediction.rows()));
            Map<OutputFile, OutputFile.Content> further = cleaningFiles.contents(fit, read, data);
            reportFile.ifPresent(file -> further.put(file, Report.of(fit.result(), data, prediction.rows(), convergence, comparison)));

            // The bar must be gone before anything is printed.
            bar.clear();
            delivery.deliver(fit.result(), () -> PredictCommand.rowsFile(prediction, data), further);
            comparison.ifPresent(delivery::print);
        }
    }
}
