package org.trimem.api;

import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** A table, file or option that cannot be used. The message says what, where and what to do. It names a setting in
 * backquotes, such as {@code `trim`}, for a front end to spell in its own way. */
public final class InputException extends TrimemException {
    private static final long serialVersionUID = 1L;

    /** A refusal with no underlying cause. */
    public InputException(String message) {
        super(message);
    }

    /** A refusal that explains {@code cause}. */
    public InputException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }

    /**
     * The refusal of a name that is not among the known ones. It suggests the nearest and lists the first few.
     *
     * @param kind what the name should stand for, such as "column"
     */
    public static InputException unknown(String kind, String name, Collection<String> known) {
        return new InputException("There is no " + kind + " \"" + name + "\". " + Suggestions.of(name, known));
    }
}
