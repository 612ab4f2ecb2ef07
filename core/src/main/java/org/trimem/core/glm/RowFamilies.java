package org.trimem.core.glm;

import org.trimem.api.spi.Family;
import org.trimem.core.family.Lifetimes;
import org.trimem.core.family.Successes;
import org.trimem.core.table.RowFacts;

/**
 * A family as each row has it: with the row's own trials, or censored.
 *
 * @param family the response's
 * @param facts what the table says of the rows
 */
record RowFamilies(Family family, RowFacts facts) {
    /** That under which a row was observed. */
    Family observed(int row) {
        return family instanceof Lifetimes times && facts.events().length > 0 && facts.events()[row] == 0
                ? new Lifetimes(times.family(), true)
                : drawn(row);
    }

    /** That from which a row's response comes. */
    Family drawn(int row) {
        return facts.total(row) > 1 ? new Successes(facts.total(row)) : family;
    }
}
