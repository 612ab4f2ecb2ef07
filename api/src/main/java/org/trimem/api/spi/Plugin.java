package org.trimem.api.spi;

import java.util.List;

/** What every plugin says of itself. Help, validation and {@code trimem plugins} come from it. */
public interface Plugin {
    /** The name that users choose it by. A lambda or anonymous class may leave it at {@code custom}. */
    default String name() {
        return "custom";
    }

    /** One line on what it does. */
    default String summary() {
        return "";
    }

    /** The options that {@code --set} may give it. */
    default List<Option<?>> options() {
        return List.of();
    }
}
