package org.trimem.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Objects;
import org.trimem.api.InputException;
import org.trimem.io.message.Origin;
import org.trimem.io.output.Destination;
import org.trimem.io.output.Draft;

/**
 * A file that is checked before the work starts, and then written whole or not at all. Immutable.
 *
 * <p>A symbolic link is followed, and a file that is replaced keeps its permissions. A pipe or a device, such as
 * {@code /dev/stdout}, cannot be replaced, so it gets the text as it comes.
 */
public final class OutputFile {
    private final Origin origin;
    private final Destination destination;

    private OutputFile(Origin origin, Destination destination) {
        this.origin = origin;
        this.destination = destination;
    }

    /** The text of a file. */
    @FunctionalInterface
    public interface Content {
        /** Writes all of the text. There is no need to flush or close {@code out}. */
        void writeTo(Writer out) throws IOException;
    }

    /**
     * The output at that path, which is checked now and left as it is.
     *
     * @param inputs the files that it must not overwrite, under any name; they need not exist
     * @throws InputException if the path cannot be written, or leads to one of the inputs
     */
    public static OutputFile at(Path path, Collection<Path> inputs) {
        Origin origin = Origin.of(path);
        if (Files.isDirectory(path)) {
            throw origin.refuse("this is a folder. Name a file to write.");
        }
        try {
            Destination destination = Destination.of(path);
            for (Path input : inputs) {
                if (Files.isRegularFile(path) && Files.exists(input) && Files.isSameFile(path, input)) {
                    throw origin.refuse("writing here would overwrite the input " + input + ". Choose another path.");
                }
            }
            rehearse(destination);
            return new OutputFile(origin, destination);
        } catch (IOException e) {
            throw origin.unwritable(e);
        }
    }

    /**
     * Writes the content as UTF-8. If that fails or the program is stopped, an earlier file stays intact and no other is
     * left behind.
     *
     * @throws InputException if the file cannot be written
     */
    public void write(Content content) {
        publish(stream -> encode(content, stream));
    }

    /**
     * Writes these bytes, in the same way.
     *
     * @throws InputException if the file cannot be written
     */
    public void writeBytes(byte[] bytes) {
        publish(stream -> stream.write(bytes));
    }

    private interface Bytes {
        void writeTo(OutputStream stream) throws IOException;
    }

    private void publish(Bytes bytes) {
        try {
            if (destination.isStream()) {
                try (OutputStream stream = destination.open()) {
                    bytes.writeTo(stream);
                }
            } else {
                try (Draft draft = Draft.of(destination.path())) {
                    bytes.writeTo(draft.stream());
                    draft.publish();
                }
            }
        } catch (IOException e) {
            throw origin.unwritable(e);
        } catch (UncheckedIOException e) {
            throw origin.unwritable(Objects.requireNonNull(e.getCause()));
        }
    }

    /** Permissions do not tell of a read-only disk or a name that is too long; trying does. */
    private static void rehearse(Destination destination) throws IOException {
        Path path = destination.path();
        if (!Files.notExists(path)) {
            Path existing = destination.isStream() ? path : path.toRealPath();
            if (!Files.isWritable(existing)) {
                throw new AccessDeniedException(path.toString());
            }
        }
        if (!destination.isStream()) {
            Draft.of(path).close();
        }
    }

    private static void encode(Content content, OutputStream stream) throws IOException {
        Writer out = new BufferedWriter(new OutputStreamWriter(stream, UTF_8)) {
            @Override
            public void close() throws IOException {
                flush();
            }
        };
        content.writeTo(out);
        out.flush();
    }
}
