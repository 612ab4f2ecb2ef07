package org.trimem.core.plugin;

import java.net.URISyntaxException;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import org.trimem.api.spi.Plugin;

/** The plugins that the service loader finds on the module path or the class path. */
final class Installed {
    private static final String SOMEWHERE = "a jar on the module path or class path";

    private Installed() {}

    static List<Finding> find(Role<?> role) {
        List<Finding> findings = new ArrayList<>();
        Iterator<? extends Plugin> plugins = ServiceLoader.load(role.service()).iterator();
        while (true) {
            try {
                if (!plugins.hasNext()) {
                    return findings;
                }
                findings.add(vet(role, plugins.next()));
            } catch (ServiceConfigurationError | LinkageError e) {
                Finding fault = new Finding.Fault(
                        SOMEWHERE,
                        "Skipped a plugin in " + SOMEWHERE + " (" + e.getMessage() + "): " + Diagnosis.of(e));
                // The service loader tries to go on after a failure, but does not promise to get past it.
                if (findings.contains(fault)) {
                    return findings;
                }
                findings.add(fault);
            }
        }
    }

    private static Finding vet(Role<?> role, Plugin plugin) {
        String origin = origin(plugin.getClass());
        try {
            return Finding.Usable.vetted(role, plugin, origin);
        } catch (RuntimeException | Error e) {
            return Finding.Fault.ofClass(plugin.getClass().getName(), origin, e);
        }
    }

    /** The jar or folder that a class came from or, failing that, its name. */
    static String origin(Class<?> type) {
        CodeSource source = type.getProtectionDomain().getCodeSource();
        if (source == null || source.getLocation() == null) {
            return type.getName();
        }
        try {
            return source.getLocation().getProtocol().equals("file")
                    ? Path.of(source.getLocation().toURI()).toString()
                    : source.getLocation().toString();
        } catch (URISyntaxException | IllegalArgumentException e) {
            return source.getLocation().getPath();
        }
    }
}
