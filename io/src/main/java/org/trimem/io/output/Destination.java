package org.trimem.io.output;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/**
 * Where a path leads, once symbolic links are followed.
 *
 * @param path the end of the links; it need not exist
 */
public record Destination(Path path) {
    /** As many links as Linux follows. */
    private static final int MOST_LINKS = 40;

    /** Follows the links from {@code path}, but not into the file behind a descriptor such as {@code /dev/stdout}. */
    public static Destination of(Path path) throws IOException {
        Path current = path.toAbsolutePath();
        for (int links = 0; Files.isSymbolicLink(current) && !isDescriptor(current); links++) {
            if (links == MOST_LINKS) {
                throw new FileSystemException(path.toString(), null, "its symbolic links form a loop");
            }
            current = current.resolveSibling(Files.readSymbolicLink(current));
        }
        return new Destination(current);
    }

    /** Whether this is a pipe, a device or an open descriptor, which can be written to but not replaced. */
    public boolean isStream() {
        return isDescriptor(path) || (Files.exists(path) && !Files.isRegularFile(path));
    }

    /** Opens a {@linkplain #isStream() stream}. */
    public OutputStream open() throws IOException {
        if (isDescriptor(path) && path.endsWith("1")) {
            return borrow(FileDescriptor.out);
        }
        if (isDescriptor(path) && path.endsWith("2")) {
            return borrow(FileDescriptor.err);
        }
        return Files.newOutputStream(path, StandardOpenOption.WRITE, StandardOpenOption.APPEND);
    }

    private static boolean isDescriptor(Path path) {
        return path.toString().matches("/(dev|proc/self)/fd/\\d+");
    }

    /** Opened anew, a redirected stream would get a position of its own, and later printing would overwrite ours. */
    private static OutputStream borrow(FileDescriptor descriptor) {
        return new FilterOutputStream(new FileOutputStream(descriptor)) {
            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                out.write(bytes, offset, length);
            }

            @Override
            public void close() throws IOException {
                flush();
            }
        };
    }
}
