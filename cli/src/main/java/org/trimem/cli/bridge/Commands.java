package org.trimem.cli.bridge;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trimem.api.Dataset;
import org.trimem.api.FitResult;
import org.trimem.api.InputException;
import org.trimem.api.WildCell;
import org.trimem.cli.chart.Picture;
import org.trimem.cli.command.FitArguments;
import org.trimem.cli.compare.Markers;
import org.trimem.cli.report.Convergence;
import org.trimem.cli.report.Report;
import org.trimem.cli.text.ProgressBar;
import org.trimem.cli.text.Summary;
import org.trimem.core.FittedModel;
import org.trimem.core.Plugins;
import org.trimem.io.ModelFiles;
import org.trimem.io.OutputFile;
import org.trimem.io.PlainText;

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
            case "show" -> show(ModelFiles.read(request.modelFile()));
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
                "columns", RowsFile.write(fit.predict(data).rows(), request.rowsFile()),
                "notes", plain(result.diagnostics().notes()),
                "warnings",
                        plain(Stream.concat(plugins.faults().stream(), result.diagnostics().warnings().stream())
                                .toList()));
    }

    private Map<String, Object> predict(Request request) throws IOException {
        FittedModel fit = restore(request);
        FittedModel.Prediction prediction = fit.predict(tableFor(fit, request));
        return Map.of(
                "columns", RowsFile.write(prediction.rows(), request.rowsFile()), "notes", plain(prediction.notes()));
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

    /** The summary, and for each cluster the pairs of a column that marks it and its contrast. */
    private static Map<String, Object> show(FitResult fit) {
        List<List<String>> markers = Markers.exist(fit) ? Markers.byCluster(fit) : List.of();
        return Map.of(
                "summary",
                Summary.of(fit),
                "markers",
                IntStream.range(0, markers.size())
                        .mapToObj(k -> {
                            Map<String, Double> contrasts = Markers.contrasts(fit, k);
                            return markers.get(k).stream()
                                    .map(name -> List.of(name, contrasts.getOrDefault(name, 0.0)))
                                    .toList();
                        })
                        .toList());
    }

    private static List<String> plain(List<String> sentences) {
        return sentences.stream()
                .map(sentence -> PlainText.of(Advice.forPackages(sentence)))
                .toList();
    }
}
