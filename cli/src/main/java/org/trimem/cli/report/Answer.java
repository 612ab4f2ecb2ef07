package org.trimem.cli.report;

import static j2html.TagCreator.each;

import j2html.tags.DomContent;
import java.util.List;
import org.trimem.api.Diagnostics;
import org.trimem.api.FitResult;
import org.trimem.cli.page.Blocks;
import org.trimem.cli.words.ClusterWords;
import org.trimem.cli.words.Digits;
import org.trimem.cli.words.DiscoveryWords;
import org.trimem.cli.words.SkillWords;

/** The opening of a report: what was found, how far to trust it, and what to look at. */
final class Answer {
    /** Discoveries that are named: a few lines of them, so that the picture stays on the first screen. */
    private static final int NAMED = 25;

    private Answer() {}

    static DomContent of(FitResult fit) {
        Diagnostics diagnostics = fit.diagnostics();
        List<String> trust = SkillWords.of(fit);
        return each(
                each(DiscoveryWords.of(fit, NAMED).stream().map(Blocks::lead)),
                trust.isEmpty() ? each() : Blocks.paragraph(String.join(" ", trust)),
                each(ClusterWords.of(fit), Blocks::paragraph),
                each(diagnostics.warnings(), warning -> Blocks.warning("Warning: " + warning)),
                Blocks.paragraph(sizes(fit)),
                diagnostics.suspectGroups().isEmpty()
                        ? each()
                        : Blocks.paragraph("Suspect groups: " + String.join(", ", diagnostics.suspectGroups())));
    }

    private static String sizes(FitResult fit) {
        int columns = fit.state().units().columns().size();
        return (columns == 0
                        ? "No columns, "
                        : Digits.count(fit.selected().size()) + " of " + Digits.count(columns, "column")
                                + " selected, ")
                + Digits.count(fit.outliers().size()) + " of "
                + Digits.count(fit.diagnostics().rowsUsed(), "row")
                + " set aside.";
    }
}
