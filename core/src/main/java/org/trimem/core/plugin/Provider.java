package org.trimem.core.plugin;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.Objects;
import org.trimem.api.TrimemException;

/**
 * A class that a jar declares as a plugin. It is made by the service loader's rules, but not by the service loader, which
 * ignores a module's {@code provides} when trimem runs on the class path.
 *
 * @param role the kind of plugin that it is declared as
 * @param className its binary name
 * @param jar the jar that declares it
 */
record Provider(Role<?> role, String className, Path jar) {
    /** The plugin, or why there is none. */
    Finding load(ClassLoader loader) {
        try {
            return Finding.Usable.vetted(role, role.service().cast(instantiate(loader)), jar.toString());
        } catch (ReflectiveOperationException | RuntimeException | Error e) {
            return Finding.Fault.ofClass(className, jar.toString(), e);
        }
    }

    String packageName() {
        return className.substring(0, Math.max(0, className.lastIndexOf('.')));
    }

    private Object instantiate(ClassLoader loader) throws ReflectiveOperationException {
        try {
            Class<?> type = Class.forName(className, false, loader);
            for (Method method : type.getMethods()) {
                if (isFactory(method) && method.getDeclaringClass().equals(type)) {
                    return Objects.requireNonNull(method.invoke(null), "provider() is null");
                }
            }
            if (!role.service().isAssignableFrom(type)) {
                throw new TrimemException("it does not implement "
                        + role.service().getName() + ". Declare it under the interface that it implements.");
            }
            return type.getConstructor().newInstance();
        } catch (ClassNotFoundException e) {
            throw new TrimemException("the jar declares this class but does not hold it. Correct the name.", e);
        } catch (NoSuchMethodException | IllegalAccessException | InstantiationException e) {
            throw new TrimemException(
                    "it cannot be constructed. Make it a public class with a public constructor of no arguments.", e);
        }
    }

    private static boolean isFactory(Method method) {
        return method.getName().equals("provider")
                && method.getParameterCount() == 0
                && Modifier.isStatic(method.getModifiers());
    }
}
