package org.trimem.core;

import java.util.ArrayList;
import java.util.List;
import org.trimem.api.Column;
import org.trimem.api.Dataset;
import org.trimem.api.ModelState;
import org.trimem.core.study.Hindsight;
import org.trimem.numerics.Vectors;

/** The columns of a simulated table that say something further of each row: its trials, event, subject and gating. */
final class SimulatedRoles {
    private final List<Column> columns;
    private final ModelState.Roles names;

    /** With those events, if the recipe censors. */
    SimulatedRoles(Recipe recipe, Membership membership, double[] events) {
        names = new ModelState.Roles(
                recipe.trials > 0 ? "trials" : null,
                recipe.censoring > 0 ? "event" : null,
                recipe.rowsPerSubject > 1 ? "subject" : null,
                membership.variables());
        columns = new ArrayList<>(membership.gating());
        if (names.trials() != null) {
            columns.add(new Column.Numbers(names.trials(), Vectors.filled(recipe.rows, recipe.trials)));
        }
        if (names.event() != null) {
            columns.add(new Column.Numbers(names.event(), events));
        }
        if (names.subject() != null) {
            columns.add(membership.subjects(names.subject()));
        }
    }

    /** Their names, as the truth has them. */
    ModelState.Roles names() {
        return names;
    }

    /** A table of those columns, and of these in their roles. */
    Dataset table(List<Column> others) {
        List<Column> all = new ArrayList<>(others);
        all.addAll(columns);
        return Hindsight.withRoles(Dataset.of(all), names);
    }
}
