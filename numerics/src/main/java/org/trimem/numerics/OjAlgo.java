package org.trimem.numerics;

import org.ojalgo.matrix.store.RawStore;

/** The way into ojAlgo. */
final class OjAlgo {
    static {
        // Unless this is set before its first use, ojAlgo greets unfamiliar hardware on standard output.
        System.getProperties().putIfAbsent("shut.up.ojAlgo", "true");
    }

    private OjAlgo() {}

    /** A view of those rows, with no copy. */
    static RawStore wrap(double[][] rows) {
        return RawStore.wrap(rows);
    }
}
