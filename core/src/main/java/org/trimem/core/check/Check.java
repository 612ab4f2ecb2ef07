package org.trimem.core.check;

import java.util.Optional;

/** Looks for one kind of fault, in a sample of the table or by at most one scan. */
@FunctionalInterface
interface Check {
    /** What is suspicious and what to do about it, if anything is. */
    Optional<String> warning(CheckedTable table);

    /** This check, and the other only if this finds nothing: for a fault that explains the other's symptoms. */
    default Check orElse(Check other) {
        return table -> warning(table).or(() -> other.warning(table));
    }
}
