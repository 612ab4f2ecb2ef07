package org.trimem.core.plugin;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BiPredicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trimem.api.TrimemException;
import org.trimem.api.spi.Plugin;

/**
 * Names the plugin that a failure came from. It reads the stack trace, so a call to a plugin costs nothing until one
 * fails, and an ability that is added later is covered too.
 */
public final class Blame {
    private final List<Plugin> suspects;

    private Blame(List<Plugin> suspects) {
        this.suspects = suspects;
    }

    /** Blame among these plugins, as {@link Role#configure} returned them. */
    public static Blame among(Plugin... suspects) {
        return new Blame(List.of(suspects));
    }

    /**
     * The result of some work. A failure that is already in words, a cancellation, and a failure outside the plugins pass
     * unchanged.
     *
     * @throws TrimemException if a plugin throws; the cause is what it threw
     */
    public <T> T during(Supplier<T> work) {
        try {
            return work.get();
        } catch (TrimemException | CancellationException e) {
            throw e;
        } catch (Exception | LinkageError | AssertionError | StackOverflowError e) {
            Optional<Plugin> culprit = culprit(e.getStackTrace());
            if (culprit.isEmpty()) {
                throw e;
            }
            throw new TrimemException(describe(culprit.get()) + " failed: " + Diagnosis.of(e), e);
        }
    }

    /** The plugin itself or, since a lambda leaves no frame of its own class, a proxy that does. */
    static <P extends Plugin> P traceable(P plugin, Class<P> service) {
        Class<?> type = plugin.getClass();
        if (!type.isHidden()) {
            return plugin;
        }
        return service.cast(Proxy.newProxyInstance(
                type.getClassLoader(), type.getInterfaces(), (proxy, method, arguments) -> {
                    try {
                        method.trySetAccessible();
                        return method.invoke(plugin, arguments);
                    } catch (InvocationTargetException e) {
                        throw e.getCause();
                    }
                }));
    }

    private Optional<Plugin> culprit(StackTraceElement[] trace) {
        List<String> callees = Arrays.stream(trace)
                .takeWhile(frame -> !(frame.getClassName().equals(Blame.class.getName())
                        && frame.getMethodName().equals("during")))
                .map(StackTraceElement::getClassName)
                .toList();
        // A worker's trace may hold only a function that the plugin handed over, from some class beside its own.
        boolean onWorker = callees.size() == trace.length;
        return innermost(callees, Blame::isPartOf)
                .or(() -> onWorker ? innermost(callees, Blame::isBeside) : Optional.empty());
    }

    private Optional<Plugin> innermost(List<String> callees, BiPredicate<String, Class<?>> belongs) {
        return callees.stream()
                .flatMap(callee -> suspects.stream().filter(plugin -> belongs.test(callee, plugin.getClass())))
                .findFirst();
    }

    private static boolean isPartOf(String callee, Class<?> plugin) {
        return Stream.<Class<?>>iterate(plugin, type -> type != Object.class, Class::getSuperclass)
                .map(Class::getName)
                .anyMatch(name -> callee.equals(name) || callee.startsWith(name + "$"));
    }

    private static boolean isBeside(String callee, Class<?> plugin) {
        return callee.startsWith(plugin.getPackageName() + ".");
    }

    private static String describe(Plugin plugin) {
        String roles = Role.ALL.stream()
                .filter(role -> role.service().isInstance(plugin))
                .map(Role::name)
                .collect(Collectors.joining(" and "));
        String origin = plugin instanceof Proxy ? "" : " from " + Installed.origin(plugin.getClass());
        return "The " + roles + " \"" + plugin.name() + "\"" + origin;
    }
}
