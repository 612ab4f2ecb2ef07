package org.trimem.io;

import java.io.IOException;
import java.nio.file.Path;

/** Starts a JVM on the tests' class path, for behaviour that belongs to a whole process. */
final class ChildJvm {
    private ChildJvm() {}

    /** Runs that class with a heap such as {@code 64m}. Its standard error joins its output. */
    static Process start(String heap, Class<?> main, Path argument) throws IOException {
        return new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx" + heap,
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        main.getName(),
                        argument.toString())
                .redirectErrorStream(true)
                .start();
    }
}
