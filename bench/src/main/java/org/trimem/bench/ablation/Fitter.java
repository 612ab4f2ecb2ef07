package org.trimem.bench.ablation;

import java.util.List;
import org.trimem.api.Dataset;
import org.trimem.api.FitResult;
import org.trimem.api.RowResult;
import org.trimem.core.Trimem;
import org.trimem.core.plan.Plan;
import org.trimem.core.scan.ColumnStore;
import org.trimem.core.select.Repertoire;

/**
 * Fits on one thread, since the cases run side by side.
 *
 * @param repertoire what the fits may use
 */
record Fitter(Repertoire repertoire) {
    FitResult fit(Trimem description, Dataset table) {
        return Plan.of(description).using(repertoire).fit(table, ColumnStore.inMemory(1));
    }

    /** What the fit of one table says of another's rows. */
    List<RowResult> predict(Trimem description, Dataset fitted, Dataset judged) {
        return Plan.of(description).judge(fit(description, fitted)).rows(judged, ColumnStore.inMemory(1));
    }
}
