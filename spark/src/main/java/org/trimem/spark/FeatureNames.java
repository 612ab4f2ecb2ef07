package org.trimem.spark;

import java.io.Serializable;
import java.util.List;
import java.util.regex.Pattern;
import org.trimem.api.InputException;
import org.trimem.api.Units;
import org.trimem.api.Variable;

/**
 * The names that a fit knew its features by. The model file lacks those that were left out, and so cannot give positions.
 *
 * @param fitted every name in the fitted vector, in order; empty if it had none, or they were not saved
 */
record FeatureNames(List<String> fitted) implements Serializable {
    private static final Pattern NUMBERED = Pattern.compile("x\\d+");

    FeatureNames {
        fitted = List.copyOf(fitted);
    }

    /**
     * What the model calls that many cells of a new field: their own names if both sides have names, and else by position.
     *
     * @throws InputException if they go by position, and the fit had another number
     */
    List<String> of(Field field, int width, Units units) {
        List<String> known = fitted.isEmpty()
                ? units.columns().stream().map(Variable::column).toList()
                : fitted;
        List<String> own = field.cellNames();
        if (fitted.isEmpty() && areNumbered(known)) {
            return own.size() == width && areNumbered(own) ? own : Field.numbered("x", width);
        }
        if (own.size() == width) {
            return own;
        }
        if (width != known.size()) {
            throw new InputException("Column \"" + field.name() + "\" has " + width
                    + " cells with no names, but the model has " + known.size()
                    + " features. Give it all of them in their order, or name them with a VectorAssembler.");
        }
        return known;
    }

    private static boolean areNumbered(List<String> names) {
        return names.stream().allMatch(NUMBERED.asMatchPredicate());
    }
}
