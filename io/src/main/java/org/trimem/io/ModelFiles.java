package org.trimem.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.trimem.api.FitResult;
import org.trimem.api.InputException;
import org.trimem.io.message.Origin;
import org.trimem.io.model.ModelDecoder;
import org.trimem.io.model.ModelEncoder;

/** Saves and opens fitted models, as JSON. */
public final class ModelFiles {
    private ModelFiles() {}

    /** The text of the model file. It ends with a line break. */
    public static String toJson(FitResult fit) {
        StringWriter text = new StringWriter();
        try {
            ModelEncoder.write(fit, text);
        } catch (IOException e) {
            throw new UncheckedIOException("A StringWriter does not fail", e);
        }
        return text.toString();
    }

    /** Saves the fit, whole or not at all. */
    public static void write(FitResult fit, Path path) {
        OutputFile.at(path, List.of()).write(out -> ModelEncoder.write(fit, out));
    }

    /**
     * Opens a saved fit.
     *
     * @throws InputException if the file is unreadable, damaged or of a newer format
     */
    public static FitResult read(Path path) {
        try (InputStream in = Files.newInputStream(path)) {
            return ModelDecoder.read(in, Origin.of(path));
        } catch (IOException e) {
            throw Origin.of(path).unreadable(e);
        }
    }

    /** The numbers of a text file, between white space or commas. */
    public static double[] readStart(Path path) {
        try {
            return Arrays.stream(text(path).split("[\\s,]+"))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
        } catch (NumberFormatException e) {
            throw Origin.of(path).refuse("a start holds numbers only.", e);
        }
    }

    /** Whether the file starts as a model file does. */
    public static boolean isModelFile(Path path) {
        return text(path).startsWith("{");
    }

    private static String text(Path path) {
        try {
            return Files.readString(path).strip();
        } catch (IOException e) {
            throw Origin.of(path).unreadable(e);
        }
    }
}
