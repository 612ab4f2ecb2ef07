package org.trimem.io.output;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;

/** A hidden file beside a target. It either takes the target's place in one step, or vanishes. */
public final class Draft implements AutoCloseable {
    private final Path target;
    private final Path path;
    private final FileChannel channel;

    private Draft(Path target, Path path, FileChannel channel) {
        this.target = target;
        this.path = path;
        this.channel = channel;
    }

    /** An empty draft of {@code target}, which is no symbolic link. */
    public static Draft of(Path target) throws IOException {
        // Files.createTempFile would leave the result readable by its owner alone.
        String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
        Path path = target.resolveSibling(".trimem-" + unique + ".tmp");
        return new Draft(target, path, OpenDrafts.create(path));
    }

    /** Where the content goes, once the draft has the permissions of any file that it is to replace. */
    public OutputStream stream() throws IOException {
        PosixFileAttributeView earlier = Files.getFileAttributeView(target, PosixFileAttributeView.class);
        if (earlier != null && Files.exists(target)) {
            var permissions = earlier.readAttributes().permissions();
            if (!permissions.equals(Files.getPosixFilePermissions(path))) {
                Files.setPosixFilePermissions(path, permissions);
            }
        }
        return Channels.newOutputStream(channel);
    }

    /** Puts the content on the disk, which may only now turn out to be full. */
    public void finish() throws IOException {
        channel.force(false);
        channel.close();
    }

    /** Replaces the target with the finished draft. */
    public void publish() throws IOException {
        Files.move(path, target, StandardCopyOption.ATOMIC_MOVE);
    }

    @Override
    public void close() throws IOException {
        try {
            channel.close();
        } finally {
            OpenDrafts.discard(path);
        }
    }
}
