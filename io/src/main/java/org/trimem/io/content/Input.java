package org.trimem.io.content;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A file or a stream, held open so that it can be read more than once and by several threads.
 *
 * @param bytes its content, as it is stored
 * @param size the number of those bytes
 * @param holder what keeps them
 * @param file the regular file that they are, if they are one
 */
public record Input(
        Bytes bytes, long size, Closeable holder, @Nullable Path file) implements Closeable {
    /** A longer stream goes to a temporary file, and leaves the heap to the table. */
    private static final int MOST_IN_MEMORY = 8 << 20;

    /** The file at that path, which may be a pipe. */
    public static Input of(Path path) throws IOException {
        if (Files.isDirectory(path)) {
            throw new FileSystemException(path.toString(), null, "it is a folder");
        }
        if (Files.isRegularFile(path)) {
            long size = Files.size(path);
            return of(FileChannel.open(path), size, path);
        }
        try (InputStream pipe = Files.newInputStream(path)) {
            return of(pipe);
        }
    }

    /** The rest of the stream, which is left open. */
    public static Input of(InputStream in) throws IOException {
        byte[] start = in.readNBytes(MOST_IN_MEMORY);
        if (start.length < MOST_IN_MEMORY) {
            return new Input(() -> new ByteArrayInputStream(start), start.length, () -> {}, null);
        }
        FileChannel spool = FileChannel.open(Files.createTempFile("trimem-", ".tmp"), READ, WRITE, DELETE_ON_CLOSE);
        try {
            OutputStream out = Channels.newOutputStream(spool);
            out.write(start);
            return of(spool, start.length + in.transferTo(out), null);
        } catch (IOException | RuntimeException e) {
            spool.close();
            throw e;
        }
    }

    private static Input of(FileChannel channel, long size, @Nullable Path file) {
        return new Input(() -> new Cursor(channel), size, channel, file);
    }

    @Override
    public void close() throws IOException {
        holder.close();
    }

    /** A position of its own in a shared channel. */
    private static final class Cursor extends BlockInputStream {
        private final FileChannel channel;
        private long position;

        Cursor(FileChannel channel) {
            this.channel = channel;
        }

        @Override
        public int read(byte[] target, int offset, int length) throws IOException {
            int count = channel.read(ByteBuffer.wrap(target, offset, length), position);
            position += Math.max(count, 0);
            return count;
        }
    }
}
