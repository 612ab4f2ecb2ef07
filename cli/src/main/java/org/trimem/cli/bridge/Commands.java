package org.trimem.cli.bridge;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.trimem.api.Dataset;
import org.trimem.api.FitResult;
import org.trimem.api.InputException;
import org.trimem.api.RowResult;
import org.trimem.api.WildCell;
import org.trimem.cli.chart.Picture;
import org.trimem.cli.command.FitArguments;
import org.trimem.cli.report.Convergence;
import org.trimem.cli.report.Report;
import org.trimem.cli.text.ProgressBar;
import org.trimem.cli.text.Summary;
import org.trimem.core.FittedModel;
import org.trimem.core.Plugins;
import org.trimem.io.ModelFiles;
import org.trimem.io.OutputFile;
import org.trimem.io.PlainText;
import org.trimem.io.rows.RowColumn;

/** Does what a request asks, and returns the fields of its {@code done}. */
final class Commands {
    /** Jars are loaded once, so that their code stays compiled from call to call. */
    private final Map<List<String>, Plugins> loaded = new HashMap<>();

    private final Replies replies;

    Commands(Replies replies) {
        this.replies = replies;
    }

    Map<String, Object> run(Request request) throws IOException {
        return switch (request.command()) {
            case "fit" -> fit(request);
            case "predict" -> predict(request);
            case "cells" -> cells(request);
            case "show" -> Map.of("summary", Summary.of(ModelFiles.read(request.modelFile())));
            case "report" -> report(request);
            default -> throw new IllegalArgumentException("Unknown command: " + request.command());
        };
    }

    private Map<String, Object> fit(Request request) throws IOException {
        FitArguments arguments = FitArguments.parse(request.options());
        Plugins plugins = plugins(request);
        Dataset data = arguments.withRoles(TableFile.take(request));
        FittedModel fit;
        try (ProgressBar bar = new ProgressBar(replies.progress(), System::nanoTime)) {
            fit = arguments.toFit(plugins).onProgress(bar).fit(data);
        }
        FitResult result = fit.result();
        Files.writeString(request.modelFile(), ModelFiles.toJson(result));
        return Map.of(
                "summary", Summary.of(result),
                "columns", write(fit.predict(data).rows(), request),
                "notes", plain(result.diagnostics().notes()),
                "warnings",
                        plain(Stream.concat(plugins.faults().stream(), result.diagnostics().warnings().stream())
                                .toList()));
    }

    private Map<String, Object> predict(Request request) throws IOException {
        FittedModel fit = restore(request);
        FittedModel.Prediction prediction = fit.predict(tableFor(fit, request));
        return Map.of("columns", write(prediction.rows(), request), "notes", plain(prediction.notes()));
    }

    private Map<String, Object> cells(Request request) throws IOException {
        FittedModel fit = restore(request);
        List<WildCell> cells = fit.clean(tableFor(fit, request)).wildCells();
        return Map.of(
                "row", cells.stream().map(WildCell::row).toList(),
                "column", cells.stream().map(WildCell::column).toList(),
                "value", cells.stream().map(WildCell::value).toList(),
                "expected", cells.stream().map(WildCell::expected).toList());
    }

    private Map<String, Object> report(Request request) throws IOException {
        Picture.checkFonts();
        FittedModel fit = restore(request);
        Dataset data = tableFor(fit, request);
        int fitted = fit.result().diagnostics().rows();
        if (data.rows() != fitted) {
            throw new InputException("The report needs the table that was fitted, which has " + fitted
                    + " rows, but this one has " + data.rows() + ".");
        }
        OutputFile.at(request.reportFile(), List.of())
                .write(Report.of(fit, data, fit.predict(data).rows(), new Convergence(), Optional.empty()));
        return Map.of();
    }

    private static Dataset tableFor(FittedModel fit, Request request) throws IOException {
        return TruthValues.spelledFor(fit.result().state().units(), TableFile.take(request));
    }

    private FittedModel restore(Request request) {
        return plugins(request).restore(ModelFiles.read(request.modelFile()));
    }

    private Plugins plugins(Request request) {
        return loaded.computeIfAbsent(
                request.plugins(),
                paths -> FitArguments.plugins(paths.stream().map(Path::of).toList()));
    }

    /** Writes the rows, and returns the name and the kind of each column. */
    private static List<Map<String, String>> write(List<RowResult> rows, Request request) throws IOException {
        List<RowColumn> columns = RowColumn.of(rows);
        ByteBuffer line = ByteBuffer.allocate(columns.size() * Double.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(request.rowsFile()))) {
            for (RowResult row : rows) {
                line.clear();
                columns.forEach(column -> line.putDouble(column.value().applyAsDouble(row)));
                out.write(line.array());
            }
        }
        return columns.stream()
                .map(column ->
                        Map.of("name", column.name(), "kind", column.kind().name()))
                .toList();
    }

    private static List<String> plain(List<String> sentences) {
        return sentences.stream()
                .map(sentence -> PlainText.of(Advice.forPackages(sentence)))
                .toList();
    }
}
