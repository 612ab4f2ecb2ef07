package org.trimem.cli.command;

import java.nio.file.Path;
import org.trimem.api.FitResult;
import org.trimem.cli.text.Summary;
import org.trimem.cli.text.Terminal;
import org.trimem.io.ModelFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code trimem show}. */
@Command(name = "show", description = "Print a saved model's summary.")
final class ShowCommand implements Runnable {
    private final Terminal terminal;

    @Parameters(paramLabel = "MODEL", description = "A model file, from fit --out.")
    private Path model = Path.of("");

    @Option(names = "--json", description = "Print the model file, not the summary.")
    private boolean json;

    ShowCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    static void print(FitResult result, boolean json, Terminal terminal) {
        if (json) {
            result.diagnostics().warnings().forEach(warning -> terminal.tell("warning", warning));
        }
        terminal.out().print(json ? ModelFiles.toJson(result) : Summary.of(result));
    }

    @Override
    public void run() {
        print(ModelFiles.read(model), json, terminal);
    }
}
