package org.trimem.cli.command;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.trimem.api.InputException;
import org.trimem.cli.chart.Picture;
import org.trimem.cli.study.Factor;
import org.trimem.cli.study.Levels;
import org.trimem.cli.study.Repeats;
import org.trimem.cli.study.RunLog;
import org.trimem.cli.study.RunRow;
import org.trimem.cli.study.StudyChart;
import org.trimem.cli.study.Translation;
import org.trimem.cli.text.StudySummary;
import org.trimem.cli.text.Terminal;
import org.trimem.cli.words.Digits;
import org.trimem.core.Study;
import org.trimem.io.OutputFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code trimem study}. */
@Command(
        name = "study",
        description = {
            "Fit a grid of simulated tables, and write a CSV and a chart.",
            "The options from --model to --iterations take lists, as in --epsilon 0,0.1,0.2."
        },
        footer = "%nTry: trimem study --model missing --epsilon 0,0.1,0.2 --method default,plain,oracle")
final class StudyCommand implements Runnable {
    /** Each run is a line that is kept in memory; a grid beyond this is a slip of the keyboard. */
    private static final double MOST_RUNS = 1_000_000;

    private final Terminal terminal;

    @Mixin
    private SimulationOptions tables = new SimulationOptions();

    @Mixin
    private MethodOptions methods = new MethodOptions();

    @Option(names = "--repeats", paramLabel = "N", description = "Tables for each point of the grid (default 20).")
    private int repeats = 20;

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "The CSV of the runs (default study.csv). Runs that it already holds are not done again.")
    private Path out = Path.of("study.csv");

    @Option(
            names = "--chart",
            paramLabel = "FILE",
            description = "The chart, a PNG (default: beside the CSV, as .png).")
    private @Nullable Path chart;

    @Mixin
    private RunOptions running = new RunOptions();

    @Mixin
    private PluginOptions plugins = new PluginOptions();

    StudyCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        Translation translation = new Translation(plugins.load(terminal), methods.pluginSettings());
        Study<Levels, Levels> study =
                running.apply(translation.study(translation.settle(grid())).repeats(repeats));
        Outputs outputs = new Outputs(List.of());
        outputs.claim("--out", out);
        outputs.claim("--chart", chartPath());
        Picture.checkFonts();

        Map<Levels, Repeats> results;
        try (RunLog log = new RunLog(out, System::nanoTime)) {
            Study<Levels, Levels> left =
                    study.only(run -> log.find(run).map(RunRow::failed).orElse(true));
            int kept = study.runs().size() - left.runs().size();
            if (kept > 0) {
                terminal.tell(
                        "note", "Kept " + Digits.count(kept, "run") + " from " + out + ". Delete it to start afresh.");
            }
            running.run(left, terminal, trial -> log.add(RunRow.of(trial)));
            results = log.results(study.runs());
        }
        draw(results);
        warnOfFailures(results);
        terminal.out().print(StudySummary.of(results));
        terminal.tell("note", "The runs are in " + out + ", and the chart is " + chartPath() + ".");
    }

    private List<Levels> grid() {
        Map<Factor, List<?>> choices = new EnumMap<>(tables.levels());
        choices.putAll(methods.levels());
        double runs = choices.values().stream()
                .mapToDouble(levels -> Math.max(1, levels.size()))
                .reduce(Math.max(1, repeats), (a, b) -> a * b);
        if (runs > MOST_RUNS) {
            throw new InputException("This grid has " + Digits.count((long) runs) + " runs, and a study takes at most "
                    + Digits.count((long) MOST_RUNS) + ". Give fewer values or --repeats.");
        }
        return Levels.cross(choices);
    }

    private Path chartPath() {
        return chart != null ? chart : Path.of(out.toString().replaceFirst("(?i)\\.csv$", "") + ".png");
    }

    private void draw(Map<Levels, Repeats> results) {
        StudyChart picture = new StudyChart(results);
        OutputFile.at(chartPath(), List.of()).writeBytes(picture.picture().png());
        int panels = picture.panels().size();
        if (panels > StudyChart.MOST_PANELS) {
            terminal.tell("note", "The chart shows the first " + StudyChart.MOST_PANELS + " of " + panels + " panels.");
        }
    }

    private void warnOfFailures(Map<Levels, Repeats> results) {
        List<RunRow> failed = results.values().stream()
                .flatMap(point -> point.rows().stream())
                .filter(RunRow::failed)
                .toList();
        if (!failed.isEmpty()) {
            terminal.tell(
                    "warning",
                    Digits.count(failed.size(), "run") + " failed. The first: "
                            + failed.get(0).text("message"));
        }
    }
}
