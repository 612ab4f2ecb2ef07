package org.trimem.core.plugin;

import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleDescriptor;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.trimem.api.TrimemException;

/**
 * What a jar says of itself. Reading it runs none of its code.
 *
 * @param path where it is
 * @param module its descriptor, if it is a module
 * @param providers the plugins that it declares, in the descriptor or under {@code META-INF/services}
 */
record Jar(Path path, Optional<ModuleDescriptor> module, List<Provider> providers) {
    private static final String API_MODULE = "org.trimem.api";

    static Jar read(Path path) throws IOException {
        try (JarFile file = new JarFile(path.toFile(), true, ZipFile.OPEN_READ, Runtime.version())) {
            Optional<ModuleDescriptor> module = descriptor(file);
            List<Provider> providers = new ArrayList<>();
            for (Role<?> role : Role.ALL) {
                String service = role.service().getName();
                Stream<String> provided = module.stream()
                        .flatMap(descriptor -> descriptor.provides().stream())
                        .filter(provides -> provides.service().equals(service))
                        .flatMap(provides -> provides.providers().stream());
                Stream.concat(provided, listed(file, service))
                        .distinct()
                        .forEach(className -> providers.add(new Provider(role, className, path)));
            }
            return new Jar(path, module, List.copyOf(providers));
        }
    }

    /** Whether this is the API or the annotations that it exposes, of which a plugin must use the running copy. */
    boolean isApi() {
        return module.map(ModuleDescriptor::name)
                .filter(List.of(API_MODULE, "org.jspecify")::contains)
                .isPresent();
    }

    /**
     * Refuses a module that was compiled against a later API. The API only grows, so an earlier one will do.
     *
     * @throws TrimemException if the major or minor version that it records is above the running one
     */
    void checkApi(String running) {
        module.stream()
                .flatMap(descriptor -> descriptor.requires().stream())
                .filter(requires -> requires.name().equals(API_MODULE))
                .flatMap(requires -> requires.compiledVersion().stream())
                .filter(wanted -> release(wanted.toString()).compareTo(release(running)) > 0)
                .findAny()
                .ifPresent(wanted -> {
                    throw new TrimemException("it was built for version " + wanted + " of the trimem API, and this is "
                            + running + ". Upgrade trimem, or rebuild the plugin against " + running + ".");
                });
    }

    private static ModuleDescriptor.Version release(String version) {
        return ModuleDescriptor.Version.parse(version.replaceFirst("^(\\d+\\.\\d+).*", "$1"));
    }

    private static Optional<ModuleDescriptor> descriptor(JarFile file) throws IOException {
        JarEntry entry = file.getJarEntry("module-info.class");
        if (entry == null) {
            return Optional.empty();
        }
        try (InputStream bytes = file.getInputStream(entry)) {
            return Optional.of(ModuleDescriptor.read(bytes));
        }
    }

    private static Stream<String> listed(JarFile file, String service) throws IOException {
        JarEntry entry = file.getJarEntry("META-INF/services/" + service);
        if (entry == null) {
            return Stream.empty();
        }
        try (InputStream bytes = file.getInputStream(entry)) {
            return new String(bytes.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .map(line -> line.replaceFirst("#.*", "").strip())
                    .filter(line -> !line.isEmpty());
        }
    }
}
