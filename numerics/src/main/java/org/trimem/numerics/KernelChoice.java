package org.trimem.numerics;

import java.util.Optional;

/** The one place that picks the vector or the scalar kernels. */
final class KernelChoice {
    static final Kernels KERNELS = choose();

    private KernelChoice() {}

    private static Kernels choose() {
        Optional<Module> vectorApi = ModuleLayer.boot().findModule("jdk.incubator.vector");
        if (vectorApi.isEmpty()) {
            return new ScalarKernels("start Java with --add-modules jdk.incubator.vector for the vector ones");
        }
        // A "requires static" would make javac warn of incubation in every module that depends on this one.
        KernelChoice.class.getModule().addReads(vectorApi.get());
        return VectorKernels.lanes() < 2
                ? new ScalarKernels("this processor has no vector instructions for doubles")
                : new VectorKernels();
    }
}
