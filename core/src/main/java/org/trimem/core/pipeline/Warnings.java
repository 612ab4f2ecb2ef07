package org.trimem.core.pipeline;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.trimem.core.engine.Schedule;
import org.trimem.core.estimator.Solution;
import org.trimem.core.score.Skill;
import org.trimem.core.select.Alternation;
import org.trimem.core.select.Ebic;
import org.trimem.core.table.Notes;
import org.trimem.core.table.TableDesign;
import org.trimem.numerics.Vectors;

/** The reasons to distrust a fit, in plain words. */
final class Warnings {
    /** The 95th percentile of χ² with one degree of freedom. */
    private static final double SIGNIFICANT = 3.84;

    private Warnings() {}

    static List<String> of(Solution solution, int flagged, int rows, Settings settings) {
        List<String> warnings = new ArrayList<>();
        boolean countFixed = settings.tolerance().orElse(settings.plain() ? 0 : 1) == 0;
        if (!solution.converged() && !countFixed) {
            warnings.add(unsettled(solution, settings));
        }
        if (solution.degenerate()) {
            warnings.add("A component collapsed onto too few rows, or has no spread."
                    + (solution.components() > 1
                            ? " Try fewer --components."
                            : " Check whether a column repeats the response."));
        }
        if (flagged > 0 && flagged >= Schedule.tolerated(settings.trim(), rows)) {
            warnings.add("The share of outliers reached --trim (" + settings.trim()
                    + "), so more bad rows may remain in the fit. Raise --trim, or try another model.");
        }
        return warnings;
    }

    /**
     * The warning about a regression that predicts held-out rows no better than their mean does. Its own cross-validation was tuned on
     * them, and must show more. A mixture, which has none, may be real though its mean is flat.
     */
    static Optional<String> ofSkill(Solution solution, Optional<Skill> folded, TableDesign design) {
        Skill validated = solution.checks().validated();
        double least = folded.isPresent() ? SIGNIFICANT : Ebic.ofValues(2, Vectors.sum(design.weights()));
        return !validated.scores().isEmpty()
                        && design.columns() > 0
                        && folded.orElse(validated).evidence() < least
                ? Optional.of(
                        "The fit predicts held-out rows no better than chance would, so do not read much into any selected column.")
                : Optional.empty();
    }

    /** More iterations help only a search that used up those it had. Otherwise it was a refit's EM that crept. */
    private static String unsettled(Solution solution, Settings settings) {
        boolean mixture = solution.components() > 1;
        if (solution.iterations() >= settings.iterations().orElse(Alternation.ROUNDS)) {
            return "The fit had not converged when it stopped, after " + Notes.count(solution.iterations(), "iteration")
                    + ". Try more --iterations" + (mixture ? ", or fewer --components." : ".");
        }
        return "The columns settled, but the estimates were still creeping, so the rows determine them poorly."
                + (mixture ? " Try fewer --components." : "");
    }
}
