package org.trimem.numerics;

import java.util.concurrent.atomic.AtomicBoolean;

/** The library behind {@link Spd} and {@link Eigen} takes a twentieth of a short run to load, which another core can do. */
public final class Decompositions {
    private static final AtomicBoolean ANNOUNCED = new AtomicBoolean();

    private Decompositions() {}

    /** Announces that some will be needed. The first call has the library loaded in the background. */
    public static void expect() {
        if (!ANNOUNCED.getAndSet(true)) {
            Thread thread = new Thread(() -> OjAlgo.wrap(new double[1][1]), "trimem-decompositions");
            thread.setDaemon(true);
            thread.start();
        }
    }
}
