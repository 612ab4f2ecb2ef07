package org.trimem.cli.command;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trimem.api.Dataset;
import org.trimem.api.FitResult;
import org.trimem.cli.chart.Picture;
import org.trimem.cli.report.Convergence;
import org.trimem.cli.report.Report;
import org.trimem.cli.text.ProgressBar;
import org.trimem.cli.text.Terminal;
import org.trimem.core.FittedModel;
import org.trimem.core.Trimem;
import org.trimem.io.ModelFiles;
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
            description = "A CSV or other text table, .xlsx or .npy, gzipped or not; - for standard input.")
    private String table = "";

    @Mixin
    private ColumnOptions columns = new ColumnOptions();

    @Mixin
    private ModelOptions model = new ModelOptions();

    @Option(names = "--out", paramLabel = "FILE", description = "Write the model file.")
    private @Nullable Path out;

    @Option(
            names = "--rows",
            paramLabel = "FILE",
            description = "Write each row's component, outlier flag and prediction.")
    private @Nullable Path rows;

    @Option(names = "--report", paramLabel = "FILE", description = "Write the fit as one HTML page, with pictures.")
    private @Nullable Path report;

    @Option(names = "--json", description = "Print the model file, not the summary.")
    private boolean json;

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
        Optional<OutputFile> modelFile = outputs.claim("--out", out);
        Optional<OutputFile> rowsFile = outputs.claim("--rows", rows);
        Optional<OutputFile> reportFile = outputs.claim("--report", report);
        Convergence convergence = null;
        if (reportFile.isPresent()) {
            Picture.checkFonts();
            convergence = new Convergence();
        }

        Dataset data = columns.apply(reading.read(table, terminal.in()));
        FittedModel fit = fit(convergence == null ? plan : plan.onIteration(convergence), data);
        FitResult result = fit.result();
        result.diagnostics().notes().forEach(note -> terminal.tell("note", note));
        modelFile.ifPresent(file -> file.write(writer -> writer.write(ModelFiles.toJson(result))));
        if (rowsFile.isPresent() || reportFile.isPresent()) {
            FittedModel.Prediction prediction = fit.predict(data);
            rowsFile.ifPresent(file -> file.write(PredictCommand.rowsFile(prediction, data)));
            if (convergence != null) {
                reportFile.orElseThrow().write(Report.of(result, data, prediction.rows(), convergence));
            }
        }
        ShowCommand.print(result, json, terminal);
    }

    private FittedModel fit(Trimem plan, Dataset data) {
        if (quiet || !terminal.interactive()) {
            return plan.fit(data);
        }
        try (ProgressBar bar = new ProgressBar(terminal.err(), System::nanoTime)) {
            return plan.onProgress(bar).fit(data);
        }
    }
}
