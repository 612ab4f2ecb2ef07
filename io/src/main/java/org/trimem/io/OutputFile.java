package org.trimem.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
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
        writeAll(Map.of(this, content));
    }

    /**
     * Writes several files, in the map's order. None takes the place of an earlier file until all are on the disk.
     *
     * @throws InputException if one cannot be written
     */
    public static void writeAll(Map<OutputFile, Content> files) {
        Map<OutputFile, Bytes> encoded = new LinkedHashMap<>();
        files.forEach((file, content) -> encoded.put(file, stream -> encode(content, stream)));
        publish(encoded);
    }

    /**
     * Writes these bytes, in the same way.
     *
     * @throws InputException if the file cannot be written
     */
    public void writeBytes(byte[] bytes) {
        publish(Map.of(this, stream -> stream.write(bytes)));
    }

    private interface Bytes {
        void writeTo(OutputStream stream) throws IOException;
    }

    private interface Step {
        void run() throws IOException;
    }

    private static void publish(Map<OutputFile, Bytes> files) {
        Map<OutputFile, Draft> drafts = new LinkedHashMap<>();
        try {
            files.forEach((file, bytes) -> file.attempt(() -> file.prepare(bytes, drafts)));
            drafts.forEach((file, draft) -> file.attempt(draft::publish));
        } finally {
            drafts.forEach((file, draft) -> file.attempt(draft::close));
        }
    }

    /** Writes a stream at once, and any other file to a draft, which joins the others. */
    private void prepare(Bytes bytes, Map<OutputFile, Draft> drafts) throws IOException {
        if (destination.isStream()) {
            try (OutputStream stream = destination.open()) {
                bytes.writeTo(named(stream));
            }
        } else {
            Draft draft = Draft.of(destination.path());
            drafts.put(this, draft);
            bytes.writeTo(named(draft.stream()));
            draft.finish();
        }
    }

    /** The stream's failures name this file, however the content's writer would have put them. */
    private OutputStream named(OutputStream stream) {
        return new FilterOutputStream(stream) {
            @Override
            public void write(byte[] bytes, int offset, int length) {
                attempt(() -> out.write(bytes, offset, length));
            }
        };
    }

    private void attempt(Step step) {
        try {
            step.run();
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
