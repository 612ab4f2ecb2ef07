package org.trimem.cli.words;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.trimem.api.FitResult;
import org.trimem.api.HeldOut;

/** How well a regression predicts rows that it has not seen, in sentences. No figure here comes from fitted rows. */
public final class SkillWords {
    private static final String AUC = "auc";
    private static final String ACCURACY = "accuracy";
    private static final String RMSE = "rmse";

    private SkillWords() {}

    /** The held-out scores beside those of no columns, or else the scores of the fit's own cross-validation. */
    public static List<String> of(FitResult fit) {
        HeldOut heldOut = fit.uncertainty().heldOut();
        if (heldOut != null) {
            return List.of(
                    "On held-out rows (" + Digits.count(heldOut.folds(), "fold") + "): " + of(heldOut.scores()) + ".",
                    "A model with no columns gets: " + of(heldOut.withoutColumns()) + ".");
        }
        Map<String, Double> validated = fit.uncertainty().validated();
        if (!validated.isEmpty()) {
            return List.of(
                    "In the fit's own cross-validation: " + of(validated) + ".",
                    "The fit was tuned on those rows, so expect less of new ones; --folds 5 measures that.");
        }
        return fit.response().isEmpty() || fit.selected().isEmpty()
                ? List.of()
                : List.of("How well it predicts new rows was not measured.");
    }

    private static String of(Map<String, Double> scores) {
        boolean classes = scores.containsKey(AUC) || scores.containsKey(ACCURACY);
        return scores.entrySet().stream()
                .map(score -> switch (score.getKey()) {
                    case HeldOut.EXPLAINED -> (classes ? "Brier skill " : "R-squared ") + hundredths(score.getValue());
                    case AUC -> "AUC " + hundredths(score.getValue());
                    case RMSE -> "RMSE " + Digits.of(score.getValue());
                    default -> score.getKey() + " " + hundredths(score.getValue());
                })
                .collect(Collectors.joining(", "));
    }

    private static String hundredths(double score) {
        return Double.isFinite(score)
                ? String.format(Locale.ROOT, "%.2f", score).replace("-0.00", "0.00")
                : "unknown";
    }
}
