package org.trimem.testkit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.trimem.api.spi.Option;
import org.trimem.api.spi.Plugin;
import org.trimem.core.Plugins;

/** What is asked of a plugin of any kind. */
final class Manners {
    private Manners() {}

    static void assertDescribesItself(Plugin plugin) {
        assertTrue(
                plugin.name().matches("[a-z0-9]+(-[a-z0-9]+)*")
                        && !plugin.name().equals(new Plugin() {}.name()),
                () -> "name() is \"" + plugin.name() + "\"; give lower-case words of its own, joined by hyphens");
        assertEquals(1, plugin.summary().lines().count(), "The lines of summary()");
        Map<String, String> defaults = new HashMap<>();
        plugin.options().forEach(option -> defaults.put(option.key(), String.valueOf(option.defaultValue())));
        assertEquals(plugin.options().size(), defaults.size(), "The distinct keys of options()");
        for (Option<?> option : plugin.options()) {
            assertEquals(option.defaultValue(), option.valueIn(defaults), "The default of " + option.key());
        }
    }

    static void assertInstalled(Plugin plugin, Class<? extends Plugin> service) {
        Plugins plugins = Plugins.installed();
        long found = plugins.list().stream()
                .map(Plugins.Entry::plugin)
                .filter(other -> service.isInstance(other) && other.name().equals(plugin.name()))
                .count();
        assertEquals(
                1,
                found,
                () -> "Exactly one plugin must be found as \"" + plugin.name() + "\". Name its class in"
                        + " META-INF/services/" + service.getName() + ", and in module-info.java if there is one. "
                        + String.join(" ", plugins.faults()));
    }

    /** Holds the answers of calls from several threads against those of calls made one by one. */
    static <T> void assertKeepsNoState(List<T> inputs, Function<T, double[]> call) {
        List<double[]> alone = inputs.stream().map(call).map(double[]::clone).toList();
        List<double[]> together = inputs.parallelStream().map(call).toList();
        for (int i = 0; i < inputs.size(); i++) {
            assertArrayEquals(
                    alone.get(i),
                    together.get(i),
                    "A repeated call gave another answer; keep no state or scratch array");
        }
    }
}
