package org.trimem.io.message;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.trimem.api.InputException;

/**
 * The file that a message is about. Every message is made here, so each names its file and is safe to print.
 *
 * @param name the file as the user knows it
 */
public record Origin(String name) {
    /** The file at that path, spelled as the user gave it. */
    public static Origin of(Path path) {
        return new Origin(path.toString());
    }

    /** A place within the file, such as "line 14". */
    public Origin at(String place) {
        return new Origin(name + ", " + place);
    }

    /** One line within the file, counted from 1. */
    public Origin atLine(long line) {
        return at("line " + line);
    }

    /** The sentences, after the name of the place that they are about. */
    public String say(String sentences) {
        return ControlCharacters.escape(name + ": " + sentences);
    }

    /** A refusal that says what is wrong here and what to do. */
    public InputException refuse(String sentences) {
        return refuse(sentences, null);
    }

    /** A refusal that explains {@code cause}. */
    public InputException refuse(String sentences, @Nullable Throwable cause) {
        return new InputException(say(sentences), cause);
    }

    /** The refusal of a file that could not be read. */
    public InputException unreadable(IOException cause) {
        if (cause instanceof NoSuchFileException) {
            return refuse("there is no such file. Check the path.", cause);
        }
        if (cause instanceof EOFException) {
            return refuse("the file is cut short. Copy or export it again.", cause);
        }
        return refuse("the file cannot be read (" + reason(cause) + "). Check it, or export it again.", cause);
    }

    /** The refusal of a file that could not be written. */
    public InputException unwritable(IOException cause) {
        return refuse("the file cannot be written (" + reason(cause) + "). Choose another path.", cause);
    }

    private static String reason(IOException cause) {
        if (cause instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (cause instanceof NoSuchFileException) {
            return "its folder does not exist";
        }
        String reason = cause instanceof FileSystemException failure ? failure.getReason() : cause.getMessage();
        return Objects.requireNonNullElse(reason, "the system gives no reason");
    }
}
