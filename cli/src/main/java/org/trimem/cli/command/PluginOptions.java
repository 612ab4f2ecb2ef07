package org.trimem.cli.command;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.trimem.api.InputException;
import org.trimem.cli.text.Terminal;
import org.trimem.core.Plugins;
import picocli.CommandLine.Option;

/** Where plugins come from: the installation, the environment and {@code --plugins}, and nowhere else. */
final class PluginOptions {
    private static final String VARIABLE = "TRIMEM_PLUGINS";
    /** The launcher sets it to the folder that holds {@code bin}, {@code lib} and {@code plugins}. */
    private static final String HOME_PROPERTY = "trimem.home";

    @Option(
            names = "--plugins",
            paramLabel = "PATH",
            description = "A plugin jar or a folder of them; may be repeated. Also " + VARIABLE
                    + ", and plugins/ in the installation.")
    private List<Path> paths = new ArrayList<>();

    /**
     * The built-in plugins and all that were asked for. It warns of each that cannot be used.
     *
     * @throws InputException if a path is not there
     */
    Plugins load(Terminal terminal) {
        Plugins plugins = including(paths);
        plugins.faults().forEach(fault -> terminal.tell("warning", fault));
        return plugins;
    }

    static Plugins including(List<Path> paths) {
        Plugins plugins = with(Plugins.installed(), inInstallation(), "The installation");
        plugins = with(plugins, inEnvironment(), VARIABLE);
        return with(plugins, paths, "--plugins");
    }

    private static Plugins with(Plugins known, List<Path> paths, String source) {
        Plugins plugins = known;
        try {
            for (Path path : paths) {
                plugins = plugins.with(path);
            }
        } catch (InputException e) {
            throw new InputException(source + ": " + e.getMessage(), e);
        }
        return plugins;
    }

    private static List<Path> inInstallation() {
        return Stream.ofNullable(System.getProperty(HOME_PROPERTY))
                .map(home -> Path.of(home, "plugins"))
                .filter(Files::isDirectory)
                .toList();
    }

    /** Unlike in {@code PATH}, an empty entry does not mean the working directory. */
    private static List<Path> inEnvironment() {
        return Stream.ofNullable(System.getenv(VARIABLE))
                .flatMap(Pattern.compile(File.pathSeparator, Pattern.LITERAL)::splitAsStream)
                .filter(entry -> !entry.isBlank())
                .map(Path::of)
                .toList();
    }
}
