package org.trimem.cli.report;

import static j2html.TagCreator.each;

import j2html.tags.DomContent;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.trimem.api.Column;
import org.trimem.api.Dataset;
import org.trimem.api.FitResult;
import org.trimem.api.Provenance;
import org.trimem.api.RowResult;
import org.trimem.cli.compare.Comparison;
import org.trimem.cli.page.Blocks;
import org.trimem.cli.page.Page;
import org.trimem.cli.words.Digits;
import org.trimem.cli.words.Heading;
import org.trimem.cli.words.ResponseKind;
import org.trimem.core.FittedModel;
import org.trimem.io.OutputFile;

/** The report of one fit. It opens with the answer, and the kind of response decides the pictures. */
public final class Report {
    private Report() {}

    /**
     * The page. Beyond a few passes over the rows' results, its size and its cost do not grow with the table.
     *
     * @param data the table that was fitted
     * @param rows what the fit says of each of its rows
     * @param convergence the listener of that fit's iterations
     * @param labels each row's known label, if there is one
     */
    public static OutputFile.Content of(
            FittedModel model,
            Dataset data,
            List<RowResult> rows,
            Convergence convergence,
            Optional<Column.Text> labels) {
        FitResult fit = model.result();
        Sample sample = new Sample(fit, data, rows);
        return Page.of(
                Heading.of(fit) + " in " + withoutFolders(data.source().name()),
                Answer.of(fit),
                Effects.section(fit),
                picture(fit, rows, sample, labels),
                Curves.section(model, sample),
                each(labels.stream().map(known -> KnownLabel.section(Comparison.of(known, rows)))),
                Estimates.section(fit),
                Estimates.gating(fit),
                SetAside.section(fit, data, rows, sample),
                Blocks.section("Form of the fit", Choices.table(fit, rows, sample.components())),
                Sizes.section(fit, sample.components()),
                convergence.section(fit),
                provenance(fit, data),
                notes(fit.diagnostics().notes()));
    }

    private static DomContent picture(
            FitResult fit, List<RowResult> rows, Sample sample, Optional<Column.Text> labels) {
        return switch (ResponseKind.of(fit)) {
            case NONE -> Clusters.section(fit, sample, labels);
            case NUMBER -> Regression.section(fit, sample);
            case CLASSES -> Confusion.section(fit, rows, sample);
            case TIME -> Survival.section(fit, sample);
            case SUCCESSES -> new Chances(fit, sample).ofSuccesses();
        };
    }

    private static String withoutFolders(String name) {
        return name.substring(name.lastIndexOf(File.separatorChar) + 1);
    }

    private static DomContent notes(List<String> notes) {
        return notes.isEmpty() ? each() : Blocks.section("Notes", each(notes, Blocks::paragraph));
    }

    private static DomContent provenance(FitResult fit, Dataset data) {
        Provenance provenance = fit.provenance();
        List<List<String>> facts = new ArrayList<>();
        facts.add(List.of("table", data.source().name()));
        if (!provenance.inputSha256().isEmpty()) {
            facts.add(List.of("SHA-256", provenance.inputSha256()));
        }
        facts.add(List.of("trimem", provenance.version()));
        facts.add(List.of("model", fit.model()));
        provenance.options().forEach((option, value) -> facts.add(List.of(option, value)));
        facts.add(List.of("seed", Long.toString(provenance.seed())));
        facts.add(List.of(
                "seconds",
                Digits.of(provenance.readSeconds(), 2) + " to read, " + Digits.of(provenance.fitSeconds(), 2)
                        + " to fit"));
        return Blocks.section("Provenance", Blocks.facts(facts));
    }
}
