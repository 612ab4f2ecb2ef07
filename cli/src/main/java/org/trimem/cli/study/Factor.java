package org.trimem.cli.study;

import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;

/** Something that a study may vary. Each is a column of its CSV, in this order and under this name in lower case. */
public enum Factor {
    MODEL,
    N,
    D,
    SPARSITY,
    COMPONENTS,
    SIGNAL,
    SIGMA,
    HOLES,
    CORRUPTION,
    EPSILON,
    FIT_MODEL,
    METHOD,
    AGGREGATOR,
    THRESHOLD,
    START,
    TRIM,
    STEP,
    MAX_ITERATIONS,
    OPTIONS;

    /** Those that decide the table; the others decide how it is fitted. */
    static Set<Factor> ofTable() {
        return EnumSet.range(MODEL, EPSILON);
    }

    /** Its name in the CSV. */
    public String column() {
        return name().toLowerCase(Locale.ROOT);
    }

    boolean numeric() {
        return switch (this) {
            case MODEL, CORRUPTION, FIT_MODEL, METHOD, AGGREGATOR, THRESHOLD, START, OPTIONS -> false;
            default -> true;
        };
    }
}
