package org.trimem.cli.report;

import static j2html.TagCreator.each;
import static j2html.TagCreator.iff;

import j2html.tags.DomContent;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.trimem.api.Dataset;
import org.trimem.api.Diagnostics;
import org.trimem.api.FitResult;
import org.trimem.api.Provenance;
import org.trimem.api.RowResult;
import org.trimem.cli.compare.Comparison;
import org.trimem.cli.page.Blocks;
import org.trimem.cli.page.Page;
import org.trimem.cli.words.ClusterWords;
import org.trimem.cli.words.Digits;
import org.trimem.core.FittedModel;
import org.trimem.io.OutputFile;

/** The report of one fit. What the fit can say of its rows decides the picture. */
public final class Report {
    private Report() {}

    /**
     * The page. Beyond a few passes over the rows' results, its size and its cost do not grow with the table.
     *
     * @param data the table that was fitted
     * @param rows what the fit says of each of its rows
     * @param convergence the listener of that fit's iterations
     * @param comparison a known label against its components, if there is one
     */
    public static OutputFile.Content of(
            FittedModel model,
            Dataset data,
            List<RowResult> rows,
            Convergence convergence,
            Optional<Comparison> comparison) {
        FitResult fit = model.result();
        Sample sample = new Sample(fit, data, rows);
        return Page.of(
                fit.model() + fit.response().map(name -> " of " + name).orElse("") + " in "
                        + withoutFolders(data.source().name()),
                overview(fit, rows, sample),
                fit.response().isPresent() ? Regression.section(fit, sample) : Clusters.section(fit, sample),
                Curves.section(model, sample),
                each(comparison.stream().map(KnownLabel::section)),
                Estimates.section(fit),
                SetAside.section(fit, data, rows, sample),
                Sizes.section(fit, sample.components()),
                convergence.section(fit),
                provenance(fit, data));
    }

    private static String withoutFolders(String name) {
        return name.substring(name.lastIndexOf(File.separatorChar) + 1);
    }

    private static DomContent overview(FitResult fit, List<RowResult> rows, Sample sample) {
        Diagnostics diagnostics = fit.diagnostics();
        return each(
                Blocks.paragraph((sample.components() > 1 || fit.response().isEmpty()
                                ? Digits.count(sample.components(), "component") + ", "
                                : "")
                        + Digits.count(fit.selected().size())
                        + " of " + Digits.count(fit.state().units().columns().size(), "column") + " selected, "
                        + Digits.count(fit.outliers().size()) + " of " + Digits.count(diagnostics.rowsUsed(), "row")
                        + " set aside."),
                iff(
                        !diagnostics.suspectGroups().isEmpty(),
                        Blocks.paragraph("Suspect groups: " + String.join(", ", diagnostics.suspectGroups()))),
                each(ClusterWords.of(fit), Blocks::paragraph),
                each(diagnostics.warnings(), warning -> Blocks.warning("Warning: " + warning)),
                Choices.table(fit, rows),
                each(diagnostics.notes(), note -> Blocks.paragraph("Note: " + note)));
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
