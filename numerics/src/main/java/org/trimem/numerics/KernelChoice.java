package org.trimem.numerics;

import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/**
 * The one place that picks the vector or the scalar kernels. Until the JIT compiler has compiled it, vector code is
 * some fifty times slower than a plain loop. So the scalar twins serve first, and a background thread hands over once
 * the vector kernels have proved faster. The two give the same bits, so no result depends on when.
 */
final class KernelChoice {
    /** A run that is over by then would lose more by compiling the vector kernels than it could gain. */
    private static final long DELAY_SECONDS = 8;

    /** The passes over this many cells take longer than that compiling does. */
    private static final long MANY_CELLS = 8_000_000;

    /** Adding up a vector's lanes costs as much as this many scalar steps. */
    private static final int SHORT = 64;

    private static final CountDownLatch NEEDED = new CountDownLatch(1);

    private static final Kernels SCALAR = new ScalarKernels();
    private static final Optional<Module> VECTOR_API = ModuleLayer.boot().findModule("jdk.incubator.vector");

    private static volatile Kernels current = SCALAR;

    static {
        if (VECTOR_API.isPresent()) {
            // A "requires static" would make javac warn of incubation in every module that depends on this one.
            KernelChoice.class.getModule().addReads(VECTOR_API.get());
            Thread thread = new Thread(KernelChoice::handOver, "trimem-kernels");
            thread.setDaemon(true);
            thread.start();
        }
    }

    private KernelChoice() {}

    static Kernels current() {
        return current;
    }

    /** The faster form for a sum of that many values. */
    static Kernels forLength(int length) {
        return length < SHORT ? SCALAR : current;
    }

    static void expect(long cells) {
        if (cells >= MANY_CELLS) {
            NEEDED.countDown();
        }
    }

    static String description() {
        return VECTOR_API.isEmpty()
                ? "scalar kernels (start Java with --add-modules jdk.incubator.vector for the vector ones)"
                : VectorKernels.suitThisProcessor()
                        ? "vector kernels (" + VectorKernels.bits() + " bits)"
                        : "scalar kernels (this processor's vectors are under 256 bits)";
    }

    private static void handOver() {
        try {
            var unused = NEEDED.await(DELAY_SECONDS, TimeUnit.SECONDS);
            if (VectorKernels.suitThisProcessor()) {
                current = KernelRace.winner(SCALAR, new VectorKernels());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
