package org.trimem.cli.words;

import org.trimem.api.FitResult;
import org.trimem.api.ModelState;
import org.trimem.api.Variable;

/** What a fit's response is, which decides the words and the pictures that suit it. */
public enum ResponseKind {
    /** The fit has none. */
    NONE,
    /** A number, or a yes or no. */
    NUMBER,
    /** One of several classes, which are then the fit's components. */
    CLASSES,
    /** A time that may be censored. */
    TIME,
    /** Successes out of trials. */
    SUCCESSES;

    /** That of a fit. */
    public static ResponseKind of(FitResult fit) {
        Variable response = fit.state().units().response();
        ModelState.Roles roles = fit.state().roles();
        if (response == null) {
            return NONE;
        }
        if (!response.classes().isEmpty()) {
            return CLASSES;
        }
        if (roles.event() != null) {
            return TIME;
        }
        return roles.trials() == null ? NUMBER : SUCCESSES;
    }
}
