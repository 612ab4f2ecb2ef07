package org.trimem.api;

import org.jspecify.annotations.Nullable;

/** A failure whose message is one line, fit to show to a user as it is. */
public class TrimemException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** A failure with no underlying cause. */
    public TrimemException(String message) {
        super(message);
    }

    /** A failure that explains {@code cause}. */
    public TrimemException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
