package org.trimem.cli.report;

import java.util.List;
import org.trimem.api.FitResult;
import org.trimem.api.HeldOut;
import org.trimem.api.RowResult;

/** What the pictures of a regression's fit take for each row's prediction: the held-out one, wherever there is one. */
final class Predictions {
    private final List<Double> heldOut;

    Predictions(FitResult fit) {
        HeldOut folds = fit.uncertainty().heldOut();
        heldOut = folds == null ? List.of() : folds.predictions();
    }

    boolean areHeldOut() {
        return !heldOut.isEmpty();
    }

    /** The prediction that does not use the row's response; NaN if there is none. */
    double of(RowResult row) {
        return areHeldOut() ? heldOut.get(row.row() - 1) : row.predicted().orElse(Double.NaN);
    }

    /** The word for them. */
    String adjective() {
        return areHeldOut() ? "held-out" : "fitted";
    }

    /** What a caption must add about them, with a space before it. */
    String caveat() {
        return areHeldOut()
                ? " Each row was predicted by a fit that left it out."
                : " The fit has seen these rows, so this flatters it; --folds 5 draws held-out predictions.";
    }
}
