package org.trimem.core.plugin;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trimem.api.InputException;
import org.trimem.api.spi.Plugin;

/** The plugins that were found, by role and name, and those that could not be loaded. Immutable. */
public final class Catalog {
    private final List<Finding> findings;
    private final Set<Path> loaded;

    private Catalog(List<Finding> findings, Set<Path> loaded) {
        this.findings = List.copyOf(findings);
        this.loaded = Set.copyOf(loaded);
    }

    /** The plugins on the module path or the class path. */
    public static Catalog installed() {
        return new Catalog(
                Role.ALL.stream().flatMap(role -> Installed.find(role).stream()).toList(), Set.of());
    }

    /**
     * These plugins and those in a jar or a folder. What was loaded before, by whatever path, is passed over.
     *
     * @param version the running version of the API
     * @throws InputException if the path is not there, or cannot be listed
     */
    public Catalog with(Path path, String version) {
        Set<Path> seen = new HashSet<>(loaded);
        List<Bundle> fresh = Bundle.at(path).stream()
                .filter(bundle -> seen.add(bundle.identity()))
                .toList();
        return new Catalog(
                Stream.concat(findings.stream(), fresh.stream().flatMap(bundle -> bundle.load(version).stream()))
                        .toList(),
                seen);
    }

    /** The plugins of one role, by name. */
    public List<Finding.Usable> all(Role<?> role) {
        List<Finding.Usable> own = only(Finding.Usable.class)
                .filter(found -> found.role().equals(role))
                .toList();
        Set<String> taken = own.stream()
                .filter(found -> !(found.plugin() instanceof Replaceable))
                .map(Finding.Usable::name)
                .collect(Collectors.toSet());
        return own.stream()
                .filter(found -> !(found.plugin() instanceof Replaceable && taken.contains(found.name())))
                .sorted(Comparator.comparing(Finding.Usable::name))
                .toList();
    }

    /**
     * The plugin of that name.
     *
     * @throws InputException if there is none, or more than one
     */
    public <P extends Plugin> P find(Role<P> role, String name) {
        List<Finding.Usable> found = named(role, name);
        if (found.isEmpty()) {
            throw unknown(role, name);
        }
        if (found.size() > 1) {
            throw new InputException(clash(found));
        }
        return role.service().cast(found.get(0).plugin());
    }

    /** One sentence for each jar or plugin that could not be loaded, and for each name that several claim. */
    public List<String> faults() {
        Stream<String> clashes = only(Finding.Usable.class)
                .map(found -> named(found.role(), found.name()))
                .filter(rivals -> rivals.size() > 1)
                .map(Catalog::clash);
        return Stream.concat(only(Finding.Fault.class).map(Finding.Fault::sentence), clashes)
                .distinct()
                .toList();
    }

    private List<Finding.Usable> named(Role<?> role, String name) {
        return all(role).stream().filter(found -> found.name().equals(name)).toList();
    }

    private <F extends Finding> Stream<F> only(Class<F> kind) {
        return findings.stream().filter(kind::isInstance).map(kind::cast);
    }

    private InputException unknown(Role<?> role, String name) {
        InputException unknown = InputException.unknown(
                role.name(),
                name,
                all(role).stream().map(Finding.Usable::name).distinct().toList());
        String broken =
                only(Finding.Fault.class).map(Finding::origin).distinct().collect(Collectors.joining(" or "));
        return broken.isEmpty()
                ? unknown
                : new InputException(unknown.getMessage() + " It may be in " + broken + ", which failed to load.");
    }

    private static String clash(List<Finding.Usable> rivals) {
        Finding.Usable first = rivals.get(0);
        return "The " + first.role().name() + " \"" + first.name() + "\" is in "
                + rivals.stream().map(Finding::origin).collect(Collectors.joining(" and in "))
                + ". Keep one, and remove or rename the rest.";
    }
}
