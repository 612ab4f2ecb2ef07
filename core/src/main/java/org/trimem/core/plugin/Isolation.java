package org.trimem.core.plugin;

import java.io.IOException;
import java.lang.module.Configuration;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import org.trimem.api.spi.Plugin;

/** Gives a bundle's classes a space of their own, in which its dependencies win over trimem's and the API is shared. */
final class Isolation {
    private static final Module API = Plugin.class.getModule();

    private Isolation() {}

    /** A module layer's loader if trimem and all the jars are modules, and otherwise a plain one. */
    static ClassLoader loaderOf(List<Jar> jars) throws IOException {
        List<String> modules = jars.stream()
                .flatMap(jar -> jar.module().stream())
                .map(ModuleDescriptor::name)
                .toList();
        if (API.isNamed() && modules.size() == jars.size()) {
            return inLayer(jars, modules);
        }
        URL[] urls = new URL[jars.size()];
        for (int i = 0; i < urls.length; i++) {
            urls[i] = jars.get(i).path().toUri().toURL();
        }
        return new OwnClassesFirst(urls);
    }

    private static ClassLoader inLayer(List<Jar> jars, List<String> modules) {
        ModuleLayer parent = API.getLayer();
        ModuleFinder finder = ModuleFinder.of(jars.stream().map(Jar::path).toArray(Path[]::new));
        Configuration configuration = parent.configuration().resolve(finder, ModuleFinder.of(), modules);
        ModuleLayer.Controller controller =
                ModuleLayer.defineModulesWithOneLoader(configuration, List.of(parent), API.getClassLoader());
        // A provider need not be exported, but it is constructed from here.
        for (Module module : controller.layer().modules()) {
            jars.stream()
                    .flatMap(jar -> jar.providers().stream())
                    .map(Provider::packageName)
                    .filter(module.getPackages()::contains)
                    .forEach(name -> controller.addExports(module, name, Isolation.class.getModule()));
        }
        return controller.layer().findLoader(modules.get(0));
    }

    private static final class OwnClassesFirst extends URLClassLoader {
        /** Always the running copies, even if a jar has packed its own. */
        private static final List<String> SHARED = List.of("java.", "org.trimem.api.");

        static {
            registerAsParallelCapable();
        }

        OwnClassesFirst(URL[] jars) {
            super(jars, API.getClassLoader());
        }

        @Override
        protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            synchronized (getClassLoadingLock(name)) {
                boolean own = findLoadedClass(name) == null
                        && SHARED.stream().noneMatch(name::startsWith)
                        && findResource(name.replace('.', '/') + ".class") != null;
                return own ? findClass(name) : super.loadClass(name, resolve);
            }
        }
    }
}
