package org.trimem.core.plugin;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.trimem.api.InputException;
import org.trimem.api.spi.Aggregator;
import org.trimem.api.spi.Family;
import org.trimem.api.spi.GradientModel;
import org.trimem.api.spi.Option;
import org.trimem.api.spi.Plugin;
import org.trimem.api.spi.ThresholdPolicy;

/**
 * One of the four kinds of plugin.
 *
 * @param name the word for it on the command line
 * @param service its interface
 * @param configurer gives a plugin its settings
 * @param <P> the interface
 */
public record Role<P extends Plugin>(String name, Class<P> service, BiFunction<P, Map<String, String>, P> configurer) {
    /** The models. */
    public static final Role<GradientModel> MODEL = new Role<>("model", GradientModel.class, GradientModel::configure);
    /** The families. */
    public static final Role<Family> FAMILY = new Role<>("family", Family.class, Family::configure);

    /** The aggregators. */
    public static final Role<Aggregator> AGGREGATOR = new Role<>("aggregator", Aggregator.class, Aggregator::configure);
    /** The threshold policies. */
    public static final Role<ThresholdPolicy> THRESHOLD =
            new Role<>("threshold", ThresholdPolicy.class, ThresholdPolicy::configure);
    /** All four. */
    public static final List<Role<?>> ALL = List.of(MODEL, FAMILY, AGGREGATOR, THRESHOLD);

    /** Of settings keyed {@code role.key}, this role's, keyed {@code key}. */
    public Map<String, String> settingsIn(Map<String, String> all) {
        Map<String, String> own = new TreeMap<>();
        all.forEach((key, value) -> {
            if (key.startsWith(name + ".")) {
                own.put(key.substring(name.length() + 1), value);
            }
        });
        return own;
    }

    /**
     * The plugin with this role's settings, in a form that {@link Blame} can name.
     *
     * @throws InputException if it lacks such an option, or the option such a value
     */
    public P configure(P plugin, Map<String, String> all) {
        Map<String, String> settings = settingsIn(all);
        List<String> known = plugin.options().stream().map(Option::key).toList();
        for (String key : settings.keySet()) {
            if (!known.contains(key)) {
                throw InputException.unknown("option of " + name + " \"" + plugin.name() + "\" named", key, known);
            }
        }
        plugin.options().forEach(option -> option.valueIn(settings));
        P configured = settings.isEmpty()
                ? plugin
                : Blame.among(plugin).during(() -> configurer.apply(plugin, Collections.unmodifiableMap(settings)));
        return Blame.traceable(configured, service);
    }

    // Written out, since a record's generated methods are linked on first use, which a short run would feel.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Role<?> role && role.service == service;
    }

    @Override
    public int hashCode() {
        return service.hashCode();
    }
}
