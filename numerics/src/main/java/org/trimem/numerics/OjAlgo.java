package org.trimem.numerics;

import org.ojalgo.matrix.decomposition.Cholesky;
import org.ojalgo.matrix.decomposition.Eigenvalue;
import org.ojalgo.matrix.store.RawStore;

/** The way into ojAlgo. */
final class OjAlgo {
    static {
        // Unless this is set before its first use, ojAlgo greets unfamiliar hardware on standard output.
        System.getProperties().putIfAbsent("shut.up.ojAlgo", "true");
        // Its classes initialise each other in circles, so one thread must get through them before any other enters.
        RawStore small = RawStore.wrap(new double[][] {{2, 1}, {1, 2}});
        Cholesky.R064.make(small).decompose(small);
        Eigenvalue.R064.make(small, true).decompose(small);
    }

    private OjAlgo() {}

    /** A view of those rows, with no copy. */
    static RawStore wrap(double[][] rows) {
        return RawStore.wrap(rows);
    }
}
