package org.trimem.core.plan;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.trimem.api.spi.Plugin;
import org.trimem.core.plugin.Catalog;
import org.trimem.core.plugin.Role;

/**
 * The plugins that a fit was told to use, not yet looked up.
 *
 * @param catalog where names are looked up
 * @param chosen how to find the plugin of each role that has one
 * @param settings the plugins' options, keyed {@code role.key}
 */
public record Parts(
        Supplier<Catalog> catalog, Map<Role<?>, Function<Catalog, Plugin>> chosen, Map<String, String> settings) {
    /** The default aggregator and policy, among the installed plugins. */
    public static Parts defaults() {
        return new Parts(Catalog::installed, Map.of(), Map.of())
                .named(Role.AGGREGATOR, "trimmed-mean")
                .named(Role.THRESHOLD, "hard");
    }

    /** These parts with the plugin of that name in that role. */
    public Parts named(Role<?> role, String name) {
        return new Parts(catalog, with(chosen, role, known -> known.find(role, name)), settings);
    }

    /** These parts with that plugin in that role. */
    public <P extends Plugin> Parts given(Role<P> role, P plugin) {
        return new Parts(catalog, with(chosen, role, known -> plugin), settings);
    }

    /** These parts with their names looked up there. */
    public Parts among(Catalog known) {
        return new Parts(() -> known, chosen, settings);
    }

    /** These parts with one more option. */
    public Parts set(String key, String value) {
        return new Parts(catalog, chosen, with(settings, key, value));
    }

    /** The plugin of that role with its options, if one was chosen. */
    <P extends Plugin> Optional<P> find(Role<P> role, Catalog known) {
        return Optional.ofNullable(chosen.get(role))
                .map(choice -> role.configure(role.service().cast(choice.apply(known)), settings));
    }

    private static <K, V> Map<K, V> with(Map<K, V> map, K key, V value) {
        Map<K, V> changed = new HashMap<>(map);
        changed.put(key, value);
        return Map.copyOf(changed);
    }
}
