package org.trimem.cli.command;

import java.nio.file.Path;
import org.trimem.cli.chart.Picture;
import org.trimem.cli.paper.Effort;
import org.trimem.cli.paper.Reproduction;
import org.trimem.cli.text.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code trimem reproduce}. */
@Command(name = "reproduce", description = "Repeat the paper's experiments, and judge each of its claims.")
final class ReproduceCommand implements Runnable {
    private final Terminal terminal;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "The folder for index.html, the figures and the CSVs (default reproduction).")
    private Path out = Path.of("reproduction");

    @Option(names = "--quick", description = "Take seconds, not minutes, with small tables and few runs.")
    private boolean quick;

    @Mixin
    private RunOptions running = new RunOptions();

    ReproduceCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        Picture.checkFonts();
        Reproduction reproduction = new Reproduction(quick ? Effort.QUICK : Effort.FULL, out);
        running.run(running.apply(reproduction.study()), terminal, reproduction::add);
        reproduction.write().forEach(terminal.out()::println);
        if (quick) {
            terminal.tell("note", "A quick run has too few rows and runs for its verdicts to count.");
        }
        terminal.tell("note", "The figures and the evidence are in " + reproduction.page() + ".");
    }
}
