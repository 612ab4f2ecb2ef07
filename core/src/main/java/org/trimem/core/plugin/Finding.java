package org.trimem.core.plugin;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Objects;
import org.trimem.api.TrimemException;
import org.trimem.api.spi.GradientModel;
import org.trimem.api.spi.Plugin;

/** What came of an attempt to load a plugin. */
public sealed interface Finding {
    /** The jar or folder that was tried. */
    String origin();

    /**
     * A plugin that can be chosen.
     *
     * @param role its kind
     * @param name the name that it gave
     * @param plugin the plugin, with its options at their defaults
     * @param origin where it came from
     */
    record Usable(Role<?> role, String name, Plugin plugin, String origin) implements Finding {
        /** Asks a plugin for all that it says of itself, so that it fails now and not in the middle of a listing. */
        static Usable vetted(Role<?> role, Plugin plugin, String origin) {
            for (Method method : plugin.getClass().getMethods()) {
                if (Modifier.isAbstract(method.getModifiers())) {
                    throw new AbstractMethodError("it lacks the method " + method.getName());
                }
            }
            String name = Objects.requireNonNull(plugin.name(), "name() is null");
            if (name.isBlank() || name.equals(new Plugin() {}.name())) {
                throw new TrimemException("it has no name to be chosen by. Override name().");
            }
            Objects.requireNonNull(plugin.summary(), "summary() is null");
            List.copyOf(plugin.options()).forEach(option -> Objects.requireNonNull(option.key(), "a key is null"));
            if (plugin instanceof GradientModel model) {
                Objects.requireNonNull(model.traits(), "traits() is null");
            }
            return new Usable(role, name, plugin, origin);
        }
    }

    /**
     * A jar, or one plugin in it, that could not be loaded.
     *
     * @param origin where it is
     * @param sentence what failed, why, and what to do
     */
    record Fault(String origin, String sentence) implements Finding {
        static Fault ofWhole(String origin, Throwable failure) {
            return new Fault(origin, "Skipped " + origin + ": " + Diagnosis.of(failure));
        }

        static Fault ofClass(String className, String origin, Throwable failure) {
            return new Fault(origin, "Skipped " + className + " in " + origin + ": " + Diagnosis.of(failure));
        }
    }
}
