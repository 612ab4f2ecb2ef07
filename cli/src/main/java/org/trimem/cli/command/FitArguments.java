package org.trimem.cli.command;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.trimem.api.Dataset;
import org.trimem.api.InputException;
import org.trimem.core.Plugins;
import org.trimem.core.Trimem;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;

/** The options of {@code trimem fit} that apply to a table in memory: all but those for reading and writing files. */
public final class FitArguments {
    @Mixin
    private ColumnOptions columns = new ColumnOptions();

    @Mixin
    private ModelOptions model = new ModelOptions();

    private FitArguments() {}

    /**
     * Reads arguments such as {@code --trim=0.1}.
     *
     * @throws InputException if an option is unknown, or its value is of the wrong type
     */
    public static FitArguments parse(List<String> arguments) {
        FitArguments parsed = new FitArguments();
        CommandLine line = new CommandLine(parsed).setExpandAtFiles(false).setOverwrittenOptionsAllowed(true);
        // Plugins are given apart, and nothing here would print a comparison.
        CommandSpec options = line.getCommandSpec();
        Stream.of("--plugins", "--compare").map(options::findOption).forEach(options::remove);
        try {
            line.parseArgs(arguments.toArray(String[]::new));
        } catch (CommandLine.ParameterException e) {
            throw new InputException(e.getMessage() + ".", e);
        }
        return parsed;
    }

    /**
     * The plugins that the command line has when it is given these paths.
     *
     * @throws InputException if a path is not there
     */
    public static Plugins plugins(List<Path> paths) {
        return PluginOptions.including(paths);
    }

    /** The table with the response and the other roles that the options give its columns. */
    public Dataset withRoles(Dataset table) {
        return columns.apply(table);
    }

    /** The fit that the options describe. */
    public Trimem toFit(Plugins plugins) {
        return model.toFit(plugins, columns);
    }
}
