package org.trimem.core.select;

import java.util.stream.Stream;
import org.trimem.api.Parameters;

/** A fit that can be compared with others of the same rows. */
public interface Candidate {
    /** The estimate, in standard units. */
    Parameters parameters();

    /** The extended BIC: lower is better. NaN if the model has no likelihood. */
    double criterion();

    /** Whether a component has too few rows to be estimated, so that its likelihood means nothing. */
    boolean degenerate();

    /** Whether this is better than the other by more than that margin. Any sound fit beats a degenerate one. */
    default boolean beats(Candidate other, double margin) {
        return degenerate() == other.degenerate() ? criterion() < other.criterion() - margin : other.degenerate();
    }

    /** The best of some, of which there is at least one. Where only rounding parts two, the earlier is taken. */
    static <C extends Candidate> C best(Stream<C> candidates) {
        return candidates
                .reduce((best, next) -> next.beats(best, 1e-6) ? next : best)
                .orElseThrow();
    }
}
