package org.trimem.io.output;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashSet;
import java.util.Set;

/**
 * The drafts to delete should the program be stopped. Unlike {@link java.io.File#deleteOnExit()}, it forgets those that
 * are done, so a long-lived program does not leak.
 */
final class OpenDrafts {
    private static final Set<Path> PATHS = new HashSet<>();
    private static boolean hooked;
    private static boolean stopping;

    private OpenDrafts() {}

    static synchronized FileChannel create(Path path) throws IOException {
        if (!hooked) {
            hook();
        }
        if (stopping) {
            throw new IOException("the program is stopping");
        }
        FileChannel channel = FileChannel.open(path, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
        PATHS.add(path);
        return channel;
    }

    static synchronized void discard(Path path) throws IOException {
        PATHS.remove(path);
        Files.deleteIfExists(path);
    }

    private static void hook() {
        try {
            Runtime.getRuntime().addShutdownHook(new Thread(OpenDrafts::discardAll, "trimem-drafts"));
            hooked = true;
        } catch (IllegalStateException shutdownHasBegun) {
            stopping = true;
        }
    }

    private static synchronized void discardAll() {
        stopping = true;
        // File.delete does not throw, and at shutdown nobody is left to tell of a failure.
        PATHS.removeIf(path -> path.toFile().delete());
    }
}
