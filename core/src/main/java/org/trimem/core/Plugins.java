package org.trimem.core;

import java.nio.file.Path;
import java.util.List;
import org.trimem.api.FitResult;
import org.trimem.api.InputException;
import org.trimem.api.spi.Family;
import org.trimem.api.spi.GradientModel;
import org.trimem.api.spi.Plugin;
import org.trimem.core.plan.Version;
import org.trimem.core.plugin.Catalog;
import org.trimem.core.plugin.Finding;
import org.trimem.core.plugin.Role;

/**
 * The plugins that can be chosen by name. Immutable.
 *
 * <pre>{@code
 * Plugins plugins = Plugins.installed().with(Path.of("plugins"));
 * plugins.faults().forEach(System.err::println);
 * Trimem.model("logistic").plugins(plugins).fit(data);
 * }</pre>
 */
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
     * These plugins and those at a path. It may be a jar, or a folder in which each jar is loaded on its own, and each
     * subfolder's jars together: a plugin with its dependencies. Jars may be modules or plain, and stay open while their
     * plugins are in use. What cannot be loaded is left out, and told by {@link #faults()}.
     *
     * <p>Loading runs the jars' code, with all the rights of this program.
     *
     * @throws InputException if the path is not there, or cannot be listed
     */
    public Plugins with(Path path) {
        return new Plugins(catalog.with(path, Version.NUMBER));
    }

    /**
     * One line for each jar or plugin that could not be loaded, and for each name that several plugins claim, with the
     * cause and what to do. Every other plugin works.
     */
    public List<String> faults() {
        return catalog.faults();
    }

    /** One plugin, and where it was found. */
    public static final class Entry {
        private final Finding.Usable found;

        private Entry(Finding.Usable found) {
            this.found = found;
        }

        /** Its kind: {@code model}, {@code family},  {@code aggregator} or {@code threshold}. */
        public String role() {
            return found.role().name();
        }

        /** The plugin, with its options at their defaults. */
        public Plugin plugin() {
            return found.plugin();
        }

        /** The jar or folder that it came from. */
        public String origin() {
            return found.origin();
        }
    }

    /** Every plugin, by role and then by name. */
    public List<Entry> list() {
        return Role.ALL.stream()
                .flatMap(role -> catalog.all(role).stream())
                .map(Entry::new)
                .toList();
    }

    /**
     * A saved result with its model, ready to predict.
     *
     * @throws InputException if its model or its family is not among these plugins
     */
    public FittedModel restore(FitResult result) {
        GradientModel model;
        Family family;
        try {
            model = catalog.find(Role.MODEL, result.model());
            family = FittedModel.family(result, () -> catalog);
        } catch (InputException e) {
            throw new InputException(e.getMessage() + " If the fit used a plugin, load its jar with `plugins`.", e);
        }
        return FittedModel.of(result, model, family);
    }

    Catalog catalog() {
        return catalog;
    }
}
