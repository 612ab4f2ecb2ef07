package org.trimem.core.plugin;

import java.net.URI;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import org.trimem.api.InputException;
import org.trimem.api.spi.Plugin;

/** The plugins that the service loader finds, by role and name. */
public final class Catalog {
    private final Map<Role<?>, List<Plugin>> plugins = new HashMap<>();

    private Catalog() {}

    /** The plugins on the module path or the class path. */
    public static Catalog installed() {
        Catalog catalog = new Catalog();
        for (Role<?> role : Role.ALL) {
            catalog.plugins.put(
                    role,
                    ServiceLoader.load(role.service()).stream()
                            .<Plugin>map(ServiceLoader.Provider::get)
                            .sorted(Comparator.comparing(Plugin::name))
                            .toList());
        }
        return catalog;
    }

    /** The plugins of one role, by name. */
    public <P extends Plugin> List<P> all(Role<P> role) {
        return plugins.getOrDefault(role, List.of()).stream()
                .map(role.service()::cast)
                .toList();
    }

    /**
     * The plugin of that name.
     *
     * @throws InputException if there is none, or more than one
     */
    public <P extends Plugin> P find(Role<P> role, String name) {
        List<P> found =
                all(role).stream().filter(plugin -> plugin.name().equals(name)).toList();
        if (found.isEmpty()) {
            throw InputException.unknown(
                    role.name(), name, all(role).stream().map(Plugin::name).toList());
        }
        if (found.size() > 1) {
            throw new InputException("The " + role.name() + " \"" + name + "\" is in both " + origin(found.get(0))
                    + " and " + origin(found.get(1)) + ". Remove one.");
        }
        return found.get(0);
    }

    /** The jar or folder that a plugin came from. */
    public static String origin(Plugin plugin) {
        CodeSource source = plugin.getClass().getProtectionDomain().getCodeSource();
        if (source == null || source.getLocation() == null) {
            return plugin.getClass().getName();
        }
        URI location = URI.create(source.getLocation().toString().replace(" ", "%20"));
        return "file".equals(location.getScheme()) ? Path.of(location).toString() : location.toString();
    }
}
