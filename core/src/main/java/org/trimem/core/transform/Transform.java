package org.trimem.core.transform;

import java.util.Arrays;
import java.util.Locale;
import org.trimem.api.InputException;

/** What is done to the cells before they are standardised. */
public enum Transform {
    /** Whichever of the others the cells call for. */
    AUTO,
    /** Nothing. */
    NONE,
    /** A logarithm. */
    LOG,
    /** Each row is brought to the mean depth, and then a logarithm is taken. */
    COUNTS;

    /** The transform that a user calls so. */
    public static Transform named(String name) {
        return Arrays.stream(values())
                .filter(transform -> transform.toString().equals(name))
                .findAny()
                .orElseThrow(() ->
                        new InputException("`transform` cannot be \"" + name + "\". Give auto, none, log or counts."));
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
