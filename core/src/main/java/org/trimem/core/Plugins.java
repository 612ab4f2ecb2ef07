package org.trimem.core;

import java.util.List;
import org.trimem.api.FitResult;
import org.trimem.api.InputException;
import org.trimem.api.spi.Plugin;
import org.trimem.core.plugin.Catalog;
import org.trimem.core.plugin.Role;

/** The plugins that can be chosen by name. Immutable. */
public final class Plugins {
    private final Catalog catalog;

    private Plugins(Catalog catalog) {
        this.catalog = catalog;
    }

    /** The plugins on the module path or the class path. */
    public static Plugins installed() {
        return new Plugins(Catalog.installed());
    }

    /**
     * One plugin.
     *
     * @param role {@code model}, {@code aggregator} or {@code threshold}
     * @param plugin the plugin, with its options at their defaults
     * @param origin the jar or folder that it came from
     */
    public record Entry(String role, Plugin plugin, String origin) {}

    /** Every plugin, by role and then by name. */
    public List<Entry> list() {
        return Role.ALL.stream()
                .flatMap(role -> catalog.all(role).stream()
                        .map(plugin -> new Entry(role.name(), plugin, Catalog.origin(plugin))))
                .toList();
    }

    /**
     * A saved result with its model, ready to predict.
     *
     * @throws InputException if its model is not among these plugins
     */
    public FittedModel restore(FitResult result) {
        return FittedModel.of(result, catalog.find(Role.MODEL, result.model()));
    }

    Catalog catalog() {
        return catalog;
    }
}
