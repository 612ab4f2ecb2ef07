package org.trimem.cli.command;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.trimem.api.InputException;
import org.trimem.api.TrimemException;
import org.trimem.cli.text.Terminal;
import org.trimem.cli.words.Flags;
import org.trimem.core.Trimem;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;

/** {@code trimem} itself: it picks a command, and turns any failure into one line and an exit code. */
@Command(
        name = "trimem",
        description = "Fits sparse latent-variable models to wide tables in which some rows are garbage.",
        footer =
                "%nTry: trimem fit table.csv for clusters, and add --response y for a regression%nExit codes: 0 done, 2 wrong usage or input, 1 anything else.",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        sortOptions = false,
        abbreviateSynopsis = true,
        usageHelpWidth = 100)
public final class RootCommand {
    private static final int WRONG_INPUT = 2;
    private static final int FAILED = 1;

    @Option(
            names = "--debug",
            scope = ScopeType.INHERIT,
            order = 99,
            description = "Show the stack trace of a failure.")
    private boolean debug;

    private final Terminal terminal;

    RootCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    /** Runs one command, and returns its exit code. */
    public static int run(Terminal terminal, String... arguments) {
        return new RootCommand(terminal).execute(arguments);
    }

    private int execute(String[] arguments) {
        CommandLine line = new CommandLine(this);
        String wanted = Arrays.stream(arguments)
                .filter(argument -> !argument.startsWith("-"))
                .findFirst()
                .orElse("");
        commands().forEach(command -> line.addSubcommand(inOutlineUnless(wanted, command)));
        // Picocli would ask an inherited provider at once, and so load the Vector API into every run.
        Stream.concat(Stream.of(line), line.getSubcommands().values().stream())
                .forEach(command -> command.getCommandSpec().versionProvider(new Version()));
        OptionGroups.install(Objects.requireNonNull(line.getSubcommands().get("fit")));
        line.setOut(terminal.out())
                .setErr(terminal.err())
                .setExpandAtFiles(false)
                .setParameterExceptionHandler((e, given) -> misuse(e))
                .setExecutionExceptionHandler((e, command, parsed) -> failure(e));
        int code;
        try {
            code = line.execute(arguments);
        } catch (OutOfMemoryError e) {
            terminal.tell(
                    "error",
                    "Java ran out of memory. Give it more, as in TRIMEM_JAVA_OPTS=-Xmx16g, or use fewer rows or columns.");
            trace(e);
            code = WRONG_INPUT;
        } catch (LinkageError | StackOverflowError e) {
            code = failure(e);
        }
        if (terminal.out().checkError() && code == 0) {
            terminal.tell("error", "Standard output was closed or full, so the result is incomplete.");
            code = FAILED;
        }
        terminal.err().flush();
        return code;
    }

    private List<Object> commands() {
        return List.of(
                new FitCommand(terminal),
                new PredictCommand(terminal),
                new ShowCommand(terminal),
                new PluginsCommand(terminal),
                new SimulateCommand(terminal),
                new StudyCommand(terminal),
                new ReproduceCommand(terminal));
    }

    /** Picocli is slow to reflect on a command's options, and the list of commands needs only names and descriptions. */
    private static Object inOutlineUnless(String wanted, Object command) {
        Command about = command.getClass().getAnnotation(Command.class);
        if (about.name().equals(wanted)) {
            return command;
        }
        CommandSpec outline = CommandSpec.create().name(about.name());
        outline.usageMessage().header(about.header()).description(about.description());
        return outline;
    }

    int misuse(ParameterException e) {
        String guess = e instanceof CommandLine.UnmatchedArgumentException unmatched
                        && !unmatched.getSuggestions().isEmpty()
                ? " Did you mean " + String.join(" or ", unmatched.getSuggestions()) + "?"
                : "";
        String command = e.getCommandLine().getCommandSpec().qualifiedName();
        terminal.tell("error", e.getMessage() + "." + guess + " See: " + command + " --help");
        return WRONG_INPUT;
    }

    int failure(Throwable e) {
        terminal.tell(
                "error",
                e instanceof TrimemException
                        ? Flags.spell(String.valueOf(e.getMessage()))
                        : "Something unforeseen went wrong: " + e + ". Run again with --debug to see where.");
        trace(e);
        return e instanceof InputException ? WRONG_INPUT : FAILED;
    }

    private void trace(Throwable e) {
        if (debug) {
            e.printStackTrace(terminal.err());
        }
    }

    /** What {@code --version} prints. */
    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"trimem " + Trimem.version(), "Java " + Runtime.version() + ", " + Trimem.kernels()};
        }
    }
}
