package org.trimem.core.plugin;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.trimem.api.InputException;
import org.trimem.api.TrimemException;

/**
 * Jars that are loaded together, apart from all others.
 *
 * @param location one jar, or a subfolder that holds a plugin and its dependencies
 */
record Bundle(Path location) {
    /**
     * The bundles at a path: the jar itself, or a folder's jars and subfolders by name. Hidden entries are passed over.
     *
     * @throws InputException if the path is not there, or cannot be listed
     */
    static List<Bundle> at(Path path) {
        // The empty path means the working directory, which an unset shell variable must not load.
        if (path.toString().isEmpty() || !Files.exists(path)) {
            throw new InputException("There are no plugins at \"" + path + "\". Give a jar, or a folder of jars.");
        }
        if (!Files.isDirectory(path)) {
            return List.of(new Bundle(path.toAbsolutePath()));
        }
        try {
            return entries(path.toAbsolutePath()).stream()
                    .filter(entry -> isJar(entry) || Files.isDirectory(entry))
                    .map(Bundle::new)
                    .toList();
        } catch (IOException e) {
            throw new InputException("The plugin folder " + path + " cannot be listed. Check its permissions.", e);
        }
    }

    /** The same for every path that leads here. */
    Path identity() {
        try {
            return location.toRealPath();
        } catch (IOException e) {
            return location;
        }
    }

    /** Each plugin, or why it cannot be used. A subfolder without jars is no bundle, and yields nothing. */
    List<Finding> load(String apiVersion) {
        Path atFault = location;
        try {
            List<Jar> jars = new ArrayList<>();
            for (Path path : jarPaths()) {
                atFault = path;
                Jar jar = Jar.read(path);
                jar.checkApi(apiVersion);
                jars.add(jar);
            }
            atFault = location;
            return jars.isEmpty() ? List.of() : load(jars);
        } catch (IOException | RuntimeException | LinkageError e) {
            return List.of(Finding.Fault.ofWhole(atFault.toString(), e));
        }
    }

    private static List<Finding> load(List<Jar> jars) throws IOException {
        List<Provider> providers =
                jars.stream().flatMap(jar -> jar.providers().stream()).toList();
        if (providers.isEmpty()) {
            throw new TrimemException("it declares no plugin. Name its classes under META-INF/services or in"
                    + " module-info.java; if it is a plugin's dependency, put the two in a subfolder of their own.");
        }
        ClassLoader loader =
                Isolation.loaderOf(jars.stream().filter(jar -> !jar.isApi()).toList());
        return providers.stream().map(provider -> provider.load(loader)).toList();
    }

    private List<Path> jarPaths() throws IOException {
        return Files.isDirectory(location)
                ? entries(location).stream().filter(Bundle::isJar).toList()
                : List.of(location);
    }

    private static List<Path> entries(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.filter(entry -> !String.valueOf(entry.getFileName()).startsWith("."))
                    .sorted()
                    .toList();
        }
    }

    private static boolean isJar(Path path) {
        return path.toString().toLowerCase(Locale.ROOT).endsWith(".jar");
    }
}
