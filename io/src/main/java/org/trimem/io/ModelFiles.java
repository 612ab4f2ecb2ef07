package org.trimem.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.trimem.api.FitResult;
import org.trimem.api.InputException;
import org.trimem.io.content.Bytes;
import org.trimem.io.content.Input;
import org.trimem.io.content.Text;
import org.trimem.io.message.Origin;
import org.trimem.io.model.ModelDecoder;
import org.trimem.io.model.ModelEncoder;
import org.trimem.io.model.StartFile;
import org.trimem.io.table.Limits;

/** Saves and opens fitted models, as JSON. */
public final class ModelFiles {
    private ModelFiles() {}

    /**
     * The text of the model file, which ends with a line break and is safe to print on a terminal. A number that is not
     * finite is written as null.
     */
    public static String toJson(FitResult fit) {
        StringWriter text = new StringWriter();
        try {
            ModelEncoder.write(fit, text);
        } catch (IOException e) {
            throw new UncheckedIOException("A StringWriter does not fail", e);
        }
        return text.toString();
    }

    /**
     * Saves the fit, whole or not at all.
     *
     * @throws InputException if the file cannot be written
     */
    public static void write(FitResult fit, Path path) {
        OutputFile.at(path, List.of()).write(out -> ModelEncoder.write(fit, out));
    }

    /**
     * Opens a saved fit, which equals the one that was saved, but that an infinite estimate comes back as NaN.
     * Keys that this version does not know are ignored.
     *
     * @throws InputException if the file is unreadable, damaged, inconsistent or of a newer format
     */
    public static FitResult read(Path path) {
        return open(path, (bytes, origin) -> {
            try (InputStream in = bytes.open()) {
                return ModelDecoder.read(in, origin);
            }
        });
    }

    /**
     * Reads a start from a text file with one number for each column, between any white space or commas. Lines that
     * begin with {@code #} are comments.
     *
     * @throws InputException if the file is unreadable, or holds no number or anything but finite numbers
     */
    public static double[] readStart(Path path) {
        return open(path, (bytes, origin) -> StartFile.read(Text.of(bytes, null), origin));
    }

    /**
     * Whether a start is meant for {@link #read} and not for {@link #readStart}. Only its first character is looked at,
     * so a damaged model file still counts. A pipe does not, since looking would use it up.
     *
     * @throws InputException if the file is unreadable
     */
    public static boolean isModelFile(Path path) {
        boolean pipe = Files.exists(path) && !Files.isRegularFile(path) && !Files.isDirectory(path);
        return !pipe && open(path, (bytes, origin) -> StartFile.opensAsJson(Text.of(bytes, null)));
    }

    private static <T> T open(Path path, Parser<T> parser) {
        Origin origin = Origin.of(path);
        try (Input input = Input.of(path)) {
            return parser.parse(input.bytes(), origin);
        } catch (IOException e) {
            throw origin.unreadable(e);
        } catch (OutOfMemoryError e) {
            throw Limits.heapTooSmall(0, origin, e);
        }
    }

    @FunctionalInterface
    private interface Parser<T> {
        T parse(Bytes bytes, Origin origin) throws IOException;
    }
}
