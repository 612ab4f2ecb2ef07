package org.trimem.core.pipeline;

import java.util.List;
import java.util.Locale;
import org.trimem.api.Component;

/** Where a fit begins. */
public sealed interface Start {
    /** A start that needs no numbers from the user. */
    enum Rule implements Start {
        /** The model's own starts. */
        AUTO,
        /** Independent standard normal entries, as in the paper. */
        RANDOM;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /**
     * One vector, in the table's units.
     *
     * @param values one for each column
     */
    record Given(double[] values) implements Start {
        @Override
        public String toString() {
            return "given";
        }
    }

    /**
     * An earlier fit, whose columns are matched by name.
     *
     * @param components its components
     */
    record Saved(List<Component> components) implements Start {
        @Override
        public String toString() {
            return "saved";
        }
    }
}
