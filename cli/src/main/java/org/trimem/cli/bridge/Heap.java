package org.trimem.cli.bridge;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;

/** Hands most of a large table's memory back to the system, since the process may now sit idle for hours. */
final class Heap {
    /** Less is not worth a full collection, and the regrowth after it. */
    private static final long LARGE_BYTES = 512L << 20;

    private static final String MOST_FREE = "MaxHeapFreeRatio";

    private Heap() {}

    /** The limit on free space holds only for the moment, as it would slow a fit. */
    static void shrinkIfLarge() {
        Runtime runtime = Runtime.getRuntime();
        if (runtime.totalMemory() - runtime.freeMemory() > LARGE_BYTES) {
            HotSpotDiagnosticMXBean options = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
            String usual = options.getVMOption(MOST_FREE).getValue();
            options.setVMOption(MOST_FREE, "70");
            System.gc();
            options.setVMOption(MOST_FREE, usual);
        }
    }
}
