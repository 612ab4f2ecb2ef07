package org.trimem.core;

import org.trimem.api.InputException;

/** Refusals of a value that is out of range, which name the setting in backquotes. */
final class Require {
    private Require() {}

    static void that(boolean holds, String option, Object value, String wanted) {
        if (!holds) {
            throw new InputException(option + " cannot be " + value + ". Give " + wanted + ".");
        }
    }

    static void positive(String option, int value) {
        that(value >= 1, option, value, "a number from 1");
    }

    static void positive(String option, double value) {
        that(value > 0 && Double.isFinite(value), option, value, "a number over 0");
    }
}
