package org.trimem.core.plan;

import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/**
 * Gets the {@link Plan} behind an exported description of a fit, without a public method on that description. As with
 * the JDK's shared secrets, the class hands over its accessor when it is initialised, which is before it has an instance.
 */
public final class Plans {
    private static final Map<Class<?>, Function<Object, Plan>> ACCESSORS = new ConcurrentHashMap<>();

    private Plans() {}

    /** Called from the static initialiser of a final class. */
    public static <T> void register(Class<T> type, Function<T, Plan> accessor) {
        ACCESSORS.put(type, accessor.compose(type::cast));
    }

    /**
     * The plan of a {@code Trimem}. This package cannot name that class, since it is used by it.
     *
     * @throws org.trimem.api.InputException if a name is unknown, or the options do not go together
     */
    public static Plan of(Object description) {
        return Objects.requireNonNull(ACCESSORS.get(description.getClass()), "Not the description of a fit")
                .apply(description);
    }
}
