package org.trimem.core.select;

import java.util.Arrays;
import java.util.List;

/** Which of the starts, embeddings and forms a fit may use. Each is a constant of an enum, and benchmarks switch them off. */
@FunctionalInterface
public interface Repertoire {
    /** All of them. */
    Repertoire WHOLE = choice -> true;

    /** Whether that one may be used. */
    boolean has(Enum<?> choice);

    /** Those of a kind that may be used, in their order. */
    default <E extends Enum<E>> List<E> of(Class<E> kind) {
        return Arrays.stream(kind.getEnumConstants()).filter(this::has).toList();
    }
}
