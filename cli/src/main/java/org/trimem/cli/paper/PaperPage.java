package org.trimem.cli.paper;

import static j2html.TagCreator.a;
import static j2html.TagCreator.div;
import static j2html.TagCreator.each;
import static j2html.TagCreator.h2;
import static j2html.TagCreator.iff;
import static j2html.TagCreator.p;
import static j2html.TagCreator.section;
import static j2html.TagCreator.table;
import static j2html.TagCreator.tbody;
import static j2html.TagCreator.td;
import static j2html.TagCreator.text;
import static j2html.TagCreator.th;
import static j2html.TagCreator.thead;
import static j2html.TagCreator.tr;

import j2html.tags.DomContent;
import java.util.List;
import org.trimem.cli.page.Blocks;
import org.trimem.cli.page.Page;
import org.trimem.cli.study.Factor;
import org.trimem.cli.study.Levels;
import org.trimem.cli.study.Repeats;
import org.trimem.cli.study.RunRow;
import org.trimem.cli.words.Digits;
import org.trimem.core.Trimem;
import org.trimem.io.OutputFile;

/** The page of a reproduction: the verdicts at a glance, each claim with its evidence and figure, and the settings. */
final class PaperPage {
    private static final List<PaperModel> MODELS = List.of(PaperModel.values());

    private PaperPage() {}

    static OutputFile.Content of(List<Figure> figures, Effort effort, List<RunRow> runs) {
        return Page.of(
                "The paper's claims, measured",
                Blocks.paragraph(
                        "The paper is Wang, Guo, Li and Xu, “Robust High Dimensional Expectation Maximization"
                                + " Algorithm via Trimmed Hard Thresholding”. Each verdict below is computed from the runs, by the"
                                + " rule that stands beside it. ε is the share of bad rows, and the error is the distance from the true β*."),
                iff(
                        effort == Effort.QUICK,
                        Blocks.warning(
                                "This is a quick run, with " + effort.rows + " rows and "
                                        + Digits.count(effort.repeats, "run")
                                        + " for each point. Its verdicts say little of the paper: leave out --quick for those.")),
                overview(figures),
                each(figures, PaperPage::claim),
                settings(effort, runs));
    }

    private static DomContent overview(List<Figure> figures) {
        return div(table(
                        thead(tr(th("Claim"), each(MODELS, model -> th(model.title)))),
                        tbody(each(
                                figures,
                                figure -> tr(
                                        td(a(heading(figure)).withHref("#figure-" + figure.number())),
                                        each(figure.verdicts().values(), PaperPage::outcome))))))
                .withClass("scroll");
    }

    private static DomContent claim(Figure figure) {
        return section(
                        h2(heading(figure)),
                        Blocks.paragraph("It holds if " + figure.wording().rule() + "."),
                        table(tbody(each(
                                figure.verdicts().entrySet(),
                                entry -> tr(
                                        th(entry.getKey().title)
                                                .attr("scope", "row")
                                                .withClass("model"),
                                        outcome(entry.getValue()),
                                        td(entry.getValue().evidence()))))),
                        Blocks.figure(
                                figure.picture(),
                                "Figure " + figure.number(),
                                figure.wording().caption()),
                        p(
                                link(Figure.fileName(figure.number(), "png")),
                                text(" · "),
                                link(Figure.fileName(figure.number(), "csv"))))
                .withId("figure-" + figure.number());
    }

    private static DomContent settings(Effort effort, List<RunRow> runs) {
        Levels common = MODELS.get(0).algorithm(effort);
        return section(
                h2("Settings"),
                Blocks.paragraph(
                        "Unless a figure varies them, n = " + common.get(Factor.N) + ", d = " + common.get(Factor.D)
                                + ", s = " + common.get(Factor.SPARSITY) + " and the step is " + common.get(Factor.STEP)
                                + "; for missing covariates it is 0.05 in figure 2 and 0.08 in figure 4. A bad row has normal noise of"
                                + " variance 50·‖X‖∞ added. The paper leaves three things open: here β* has entries of ±1, Algorithm 1 runs"
                                + " the iterations below, or more with a shorter step, and it starts near β*, as in the authors' code. The gradients are"
                                + " the exact ones, which differ from those printed."),
                Blocks.numbers(
                        List.of("Model", "σ", "α", "Share of missing cells", "Iterations"),
                        MODELS.stream()
                                .map(model -> {
                                    Levels point = model.algorithm(effort);
                                    return List.of(
                                            model.title,
                                            point.get(Factor.SIGMA),
                                            point.get(Factor.TRIM),
                                            point.get(Factor.HOLES),
                                            point.get(Factor.MAX_ITERATIONS));
                                })
                                .toList()),
                p(
                        text("Each error is the median of " + Digits.count(effort.repeats, "run")
                                + ". A run that failed, as by diverging, counts"
                                + " as infinitely far off, and a point where half did is left out. Of "
                                + Digits.count(runs.size(), "run") + " by trimem " + Trimem.version() + ", "
                                + Digits.count(new Repeats(runs).failures()) + " failed. All are in "),
                        link(Reproduction.RUNS_FILE),
                        text(".")));
    }

    private static String heading(Figure figure) {
        return figure.number() + ". " + figure.wording().claim();
    }

    private static DomContent outcome(Experiment.Verdict verdict) {
        return verdict.holds()
                ? td("holds").withClass("holds")
                : td("does not hold").withClass("fails");
    }

    private static DomContent link(String file) {
        return a(file).withHref(file);
    }
}
