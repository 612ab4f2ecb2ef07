package org.trimem.core.estimator;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.trimem.api.InputException;
import org.trimem.api.Parameters;
import org.trimem.api.Progress;
import org.trimem.core.select.Alternation;
import org.trimem.core.select.ComponentRange;
import org.trimem.core.table.Notes;

/**
 * How an estimator is to search.
 *
 * @param components the numbers of components to choose from
 * @param start the user's start, in standard units; it has no dense value but the shares, the intercepts and σ
 * @param alternation the rounds of nominating and refitting
 * @param step the engine's step on a plugin's own gradients
 * @param progress who hears how far the fit has come
 */
public record Search(
        ComponentRange components,
        Optional<IntFunction<Parameters>> start,
        Alternation alternation,
        double step,
        Consumer<Progress> progress) {
    /** The most columns of a fit that is not shrunk. It forms matrices of that size. */
    private static final int MOST_COLUMNS = 1000;

    /**
     * Those columns, if a refit can take them.
     *
     * @throws InputException if they are too many
     */
    public static int[] checked(int[] columns) {
        if (columns.length > MOST_COLUMNS) {
            throw new InputException(
                    "The refit takes at most " + MOST_COLUMNS + " columns, and was given " + columns.length
                            + ". Use a lower `sparsity`, a sparser `start` or `threshold` hard, or else `plain`.");
        }
        return columns;
    }

    /** Tells the listener that this many components are being fitted. */
    public void announce(int count) {
        progress.accept(
                new Progress(components.most() > 1 ? "Fitting " + Notes.count(count, "component") : "Fitting", 0));
    }

    /** The usual search for that many components, which nobody listens to. */
    public static Search silent(int components) {
        return new Search(ComponentRange.of(components), Optional.empty(), Alternation.silent(), 1, progress -> {});
    }
}
