package org.trimem.core.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.trimem.api.spi.Aggregator;

/** Builds one jar from source, as a plugin's author would. */
final class Workshop {
    private static final Pattern TYPE = Pattern.compile("(?:class|interface) (\\w+)");

    private final Path sources;
    private final Path classes;
    private final List<String> files = new ArrayList<>();
    private final List<String> dependencies =
            new ArrayList<>(List.of(Installed.origin(Aggregator.class), Installed.origin(NullMarked.class)));
    private boolean modular;

    Workshop(Path scratch) throws IOException {
        sources = Files.createTempDirectory(scratch, "sources");
        classes = Files.createTempDirectory(scratch, "classes");
    }

    /** The source of the aggregator {@code demo.Demo}. */
    static String aggregator(String name, String result, String members) {
        return """
                package demo;
                public class Demo implements org.trimem.api.spi.Aggregator {
                    public String name() { return "%s"; }
                    public double aggregate(double[] values, int tolerated) { return %s; }
                    %s
                }""".formatted(name, result, members);
    }

    Workshop source(String code) throws IOException {
        String type = TYPE.matcher(code).results().findFirst().orElseThrow().group(1);
        files.add(Files.writeString(sources.resolve(type + ".java"), code).toString());
        return this;
    }

    Workshop module(String declaration) throws IOException {
        modular = true;
        files.add(Files.writeString(sources.resolve("module-info.java"), declaration)
                .toString());
        return this;
    }

    /** Compiles against that jar too, and ahead of the real API. */
    Workshop against(Path jar) {
        dependencies.add(0, jar.toString());
        return this;
    }

    Workshop declaring(String... aggregators) throws IOException {
        Path services = Files.createDirectories(classes.resolve("META-INF/services"));
        Files.writeString(services.resolve(Aggregator.class.getName()), "# Plugins\n" + String.join("\n", aggregators));
        return this;
    }

    Workshop compile(String... options) {
        List<String> arguments = new ArrayList<>(List.of(options));
        arguments.addAll(List.of("-proc:none", "-d", classes.toString()));
        arguments.addAll(List.of(modular ? "-p" : "-cp", String.join(File.pathSeparator, dependencies)));
        arguments.addAll(files);
        javac(arguments.toArray(String[]::new));
        return this;
    }

    Workshop patch(String classFile, UnaryOperator<byte[]> change) throws IOException {
        Path file = classes.resolve(classFile);
        Files.write(file, change.apply(Files.readAllBytes(file)));
        return this;
    }

    /** Packs the files as they are; the jar tool would refuse a descriptor of a later Java. */
    Path pack(Path jar) throws IOException {
        Files.createDirectories(jar.getParent());
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar));
                Stream<Path> tree = Files.walk(classes)) {
            for (Path file : tree.filter(Files::isRegularFile).toList()) {
                out.putNextEntry(
                        new JarEntry(classes.relativize(file).toString().replace('\\', '/')));
                Files.copy(file, out);
            }
        }
        return jar;
    }

    private static void javac(String... arguments) {
        StringWriter output = new StringWriter();
        PrintWriter writer = new PrintWriter(output, true);
        int status = ToolProvider.findFirst("javac").orElseThrow().run(writer, writer, arguments);
        assertThat(status).as(output.toString()).isZero();
    }
}
