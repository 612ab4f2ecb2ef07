package org.trimem.core.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.trimem.core.plugin.Workshop.aggregator;

import java.io.File;
import java.io.IOException;
import java.lang.module.ModuleFinder;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trimem.api.InputException;
import org.trimem.api.spi.Aggregator;
import org.trimem.core.Plugins;

class LoadingTest {
    private static final String VERSION = "1.2.0";
    private static final String MODULE =
            "module demo { requires org.trimem.api; %s provides org.trimem.api.spi.Aggregator with demo.Demo; }";

    @TempDir
    private Path scratch;

    @TempDir
    private Path folder;

    private Workshop plain(String name, String result, String members) throws IOException {
        return new Workshop(scratch).source(aggregator(name, result, members)).declaring("demo.Demo");
    }

    private Workshop modular(String name, String result, String requires) throws IOException {
        return new Workshop(scratch).source(aggregator(name, result, "")).module(MODULE.formatted(requires));
    }

    private Workshop library(int answer) throws IOException {
        return new Workshop(scratch)
                .source("package lib; public class Lib { public static int get() { return " + answer + "; } }");
    }

    private Catalog load() {
        return Catalog.installed().with(folder, VERSION);
    }

    private static double answer(Catalog catalog, String name) {
        return catalog.find(Role.AGGREGATOR, name).aggregate(new double[1], 0);
    }

    /** The one fault in the folder, which must not keep a sound jar beside it from working. */
    private String fault() throws IOException {
        plain("sound", "1", "").compile().pack(folder.resolve("sound.jar"));
        Catalog catalog = load();
        assertThat(answer(catalog, "sound")).isEqualTo(1);
        assertThat(catalog.faults()).singleElement().asString().hasLineCount(1).contains("bad.jar");
        return catalog.faults().get(0);
    }

    @Test
    void loadsAPlainJarWhoseNameIsNoModuleName() throws IOException {
        Path jar = plain("seven", "7", "").compile().pack(folder.resolve("my native #1.jar"));

        assertThat(Plugins.installed().with(jar).list())
                .filteredOn(entry -> entry.plugin().name().equals("seven"))
                .extracting(Plugins.Entry::origin)
                .containsExactly(jar.toString());
    }

    @Test
    void loadsAModuleThatDeclaresItsPluginOnlyInItsDescriptor() throws IOException {
        modular("seven", "7", "").compile().pack(folder.resolve("demo.jar"));

        assertThat(answer(load(), "seven")).isEqualTo(7);
    }

    @Test
    void callsAProviderMethodInPlaceOfTheConstructor() throws IOException {
        plain("seven", "7", "private Demo() {} public static Demo provider() { return new Demo(); }")
                .compile()
                .pack(folder.resolve("demo.jar"));

        assertThat(answer(load(), "seven")).isEqualTo(7);
    }

    @Test
    void eachSubfolderHasItsOwnVersionOfADependency() throws IOException {
        for (int version : new int[] {1, 2}) {
            Path own = folder.resolve("v" + version);
            Path library = library(version).compile().pack(own.resolve("lib.jar"));
            plain("v" + version, "lib.Lib.get()", "").against(library).compile().pack(own.resolve("demo.jar"));
        }
        Catalog catalog = load();

        assertThat(List.of(answer(catalog, "v1"), answer(catalog, "v2"))).containsExactly(1.0, 2.0);
    }

    @Test
    void aPluginsCopyOfALibraryWinsOverOurs() throws IOException {
        plain("own", "com.google.common.base.Ascii.OWN()", "")
                .source("package com.google.common.base; public class Ascii { public static int OWN() { return 5; } }")
                .compile()
                .pack(folder.resolve("demo.jar"));

        assertThat(answer(load(), "own")).isEqualTo(5);
    }

    @Test
    void onTheModulePathAModuleGetsALayerAndAMissingModuleIsNamed() throws Exception {
        Path library =
                library(3).module("module lib { exports lib; }").compile().pack(folder.resolve("whole/lib.jar"));
        Workshop plugin = modular("three", "lib.Lib.get()", "requires lib;")
                .against(library)
                .compile();
        plugin.pack(folder.resolve("whole/demo.jar"));
        plugin.pack(folder.resolve("alone.jar"));

        Class<?> type = trimemAsModules().loadClass(Plugins.class.getName());
        Object plugins = type.getMethod("with", Path.class)
                .invoke(type.getMethod("installed").invoke(null), folder);

        Object entry = ((List<?>) type.getMethod("list").invoke(plugins)).get(0);
        Object loaded = entry.getClass().getMethod("plugin").invoke(entry);
        assertThat(loaded.getClass().getModule().getName()).isEqualTo("demo");
        assertThat((List<?>) type.getMethod("faults").invoke(plugins))
                .anySatisfy(fault -> assertThat(fault).asString().contains("alone.jar", "Module lib not found"));
    }

    private static ClassLoader trimemAsModules() {
        ModuleFinder finder =
                ModuleFinder.of(Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                        .map(Path::of)
                        .toArray(Path[]::new));
        ModuleLayer boot = ModuleLayer.boot();
        return boot.defineModulesWithOneLoader(
                        boot.configuration().resolve(finder, ModuleFinder.of(), Set.of("org.trimem.core")),
                        ClassLoader.getPlatformClassLoader())
                .findLoader("org.trimem.core");
    }

    @Test
    void aJarThatIsReachedTwiceIsLoadedOnce() throws IOException {
        plain("seven", "7", "").compile().pack(folder.resolve("demo.jar"));

        assertThat(answer(load().with(folder.resolve("./demo.jar"), VERSION), "seven"))
                .isEqualTo(7);
    }

    @Test
    void aNameInTwoJarsIsRefusedWithBoth() throws IOException {
        Workshop twin = plain("twin", "1", "").compile();
        twin.pack(folder.resolve("a.jar"));
        twin.pack(folder.resolve("b.jar"));
        Catalog catalog = load();

        assertThatThrownBy(() -> answer(catalog, "twin"))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("a.jar", "b.jar");
        assertThat(catalog.faults()).singleElement().asString().contains("a.jar", "b.jar");
    }

    @Test
    void anUnknownNameGetsTheNearestAndTheJarsThatFailed() throws IOException {
        Files.writeString(folder.resolve("bad.jar"), "not a zip");

        assertThatThrownBy(() -> load().find(Role.THRESHOLD, "hart"))
                .hasMessageContainingAll("Did you mean \"hard\"", "soft", "bad.jar");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "no-such-folder"})
    void refusesAPathThatNamesNothing(String path) {
        assertThatThrownBy(() -> Plugins.installed().with(Path.of(path)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("no plugins at \"" + path + "\"");
    }

    @Test
    void passesOverHiddenFilesOtherFilesAndEmptyFolders() throws IOException {
        Files.writeString(folder.resolve("._demo.jar"), "a resource fork");
        Files.writeString(folder.resolve("README.txt"), "words");
        Files.createDirectory(folder.resolve("empty"));

        assertThat(load().faults()).isEmpty();
    }

    @Test
    void namesACorruptJar() throws IOException {
        Files.writeString(folder.resolve("bad.jar"), "not a zip");

        assertThat(fault()).contains("cannot be read as a jar");
    }

    @ParameterizedTest
    @ValueSource(strings = {"demo/Demo.class", "module-info.class"})
    void namesTheJavaThatAJarNeeds(String classFile) throws IOException {
        modular("late", "1", "")
                .compile()
                .patch(classFile, bytes -> {
                    bytes[7] = 44 + 80;
                    return bytes;
                })
                .pack(folder.resolve("bad.jar"));

        assertThat(fault()).contains("built for Java 80");
    }

    @ParameterizedTest
    @CsvSource({"1.1.0, true", "1.2.9-SNAPSHOT, true", "1.10.0, false", "2.0, false"})
    void takesAModuleOnlyIfItsApiIsNoLaterRelease(String version, boolean taken) throws IOException {
        Path api = new Workshop(scratch)
                .source("package org.trimem.api.spi; public interface Aggregator {}")
                .module("module org.trimem.api { exports org.trimem.api.spi; }")
                .compile("--module-version", version)
                .pack(scratch.resolve("api.jar"));
        modular("versioned", "4", "").against(api).compile().pack(folder.resolve("bad.jar"));

        if (taken) {
            assertThat(answer(load(), "versioned")).isEqualTo(4);
        } else {
            assertThat(fault()).contains("version " + version + " of the trimem API", VERSION);
        }
    }

    @Test
    void namesAPlainJarThatImplementsAnotherApi() throws IOException {
        new Workshop(scratch)
                .source("package org.trimem.api.spi; public interface Aggregator {}")
                .source("package demo; public class Demo implements org.trimem.api.spi.Aggregator {}")
                .declaring("demo.Demo")
                .compile()
                .pack(folder.resolve("bad.jar"));

        assertThat(fault()).contains("another version of the trimem API", "aggregate");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x      | public Demo() { throw new IllegalStateException("no\\nlicence"); } | IllegalStateException: no licence
            x      | static { if (true) throw new ArithmeticException("odd"); }        | ArithmeticException: odd
            x      | static { if (true) throw new AssertionError("odd"); }             | AssertionError: odd
            x      | public Demo(int size) {}                                          | public constructor
            x      | public String summary() { return null; }                          | summary() is null
            custom | ''                                                                | Override name()
            """)
    void namesAPluginThatCannotBeMade(String name, String members, String cause) throws IOException {
        plain(name, "1", members).compile().pack(folder.resolve("bad.jar"));

        assertThat(fault()).contains("demo.Demo", cause);
    }

    @Test
    void namesAMissingDependency() throws IOException {
        Path library = library(1).compile().pack(scratch.resolve("lib.jar"));
        plain("needy", "value", "int value = lib.Lib.get();")
                .against(library)
                .compile()
                .pack(folder.resolve("bad.jar"));

        assertThat(fault()).contains("lib.Lib", "subfolder");
    }

    @Test
    void namesAJarThatDeclaresNothing() throws IOException {
        library(1).compile().pack(folder.resolve("bad.jar"));

        assertThat(fault()).contains("declares no plugin");
    }

    @Test
    void aMisspeltClassSparesTheRestOfItsJar() throws IOException {
        plain("seven", "7", "").declaring("demo.Dmeo", "demo.Demo").compile().pack(folder.resolve("bad.jar"));

        assertThat(fault()).contains("demo.Dmeo", "does not hold it");
        assertThat(answer(load(), "seven")).isEqualTo(7);
    }

    @Test
    void aFaultOnTheClassPathSparesTheRest() throws IOException {
        Path jar = plain("seven", "7", "")
                .declaring("demo.Dmeo", "demo.Demo")
                .compile()
                .pack(folder.resolve("demo.jar"));
        ClassLoader original = Thread.currentThread().getContextClassLoader();
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {jar.toUri().toURL()}, Aggregator.class.getClassLoader())) {
            Thread.currentThread().setContextClassLoader(loader);
            Catalog catalog = Catalog.installed();

            assertThat(catalog.faults()).singleElement().asString().contains("demo.Dmeo");
            assertThat(answer(catalog, "seven")).isEqualTo(7);
        } finally {
            Thread.currentThread().setContextClassLoader(original);
        }
    }
}
