package org.trimem.cli.paper;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.trimem.api.InputException;
import org.trimem.cli.study.Levels;
import org.trimem.cli.study.RunRow;
import org.trimem.cli.study.Translation;
import org.trimem.core.Plugins;
import org.trimem.core.Study;
import org.trimem.core.Trial;
import org.trimem.io.OutputFile;
import org.trimem.io.result.CsvFiles;

/** All the experiments as one study, and the folder that their results go to. */
public final class Reproduction {
    static final String RUNS_FILE = "runs.csv";

    /** In the order of their figures. */
    private static final List<Experiment> EXPERIMENTS = List.of(
            new MeanBreaksDown(),
            new ErrorRate(),
            new LinearConvergence(),
            new Dimension(),
            new RandomStart(),
            new AgainstOracle());

    private final Effort effort;
    private final Path folder;
    private final Runs runs = new Runs();

    /**
     * Makes the folder if need be, and checks that it can be written to.
     *
     * @throws InputException if not
     */
    public Reproduction(Effort effort, Path folder) {
        this.effort = effort;
        this.folder = folder;
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            throw new InputException(
                    folder + ": this is no folder, and none can be made here. Choose another --out.", e);
        }
        OutputFile.at(page(), List.of());
    }

    /** The page that shows the results. */
    public Path page() {
        return folder.resolve("index.html");
    }

    /** The runs that the figures need. Each of its trials is to be {@linkplain #add added}. */
    public Study<Levels, Levels> study() {
        List<Levels> points = Arrays.stream(PaperModel.values())
                .flatMap(model -> EXPERIMENTS.stream().flatMap(experiment -> experiment.sweeps(model, effort).stream()))
                .flatMap(sweep -> sweep.paths().stream())
                .flatMap(path -> path.points().stream())
                .toList();
        return new Translation(Plugins.installed(), Map.of()).study(points).repeats(effort.repeats);
    }

    /** Takes one trial of the study. */
    public void add(Trial<Levels, Levels> trial) {
        runs.add(trial);
    }

    /** Writes every file, and returns a line for each claim with its verdict. */
    public List<String> write() {
        text(RUNS_FILE).write(RunRow.csv(runs.rows()));
        List<Figure> figures = IntStream.range(0, EXPERIMENTS.size())
                .mapToObj(e -> Figure.measure(e + 1, EXPERIMENTS.get(e), effort, runs))
                .toList();
        for (Figure figure : figures) {
            OutputFile.at(folder.resolve(Figure.fileName(figure.number(), "png")), List.of())
                    .writeBytes(figure.picture().png());
            text(Figure.fileName(figure.number(), "csv")).write(CsvFiles.of(Figure.HEADER, figure.points()));
        }
        OutputFile.at(page(), List.of()).write(PaperPage.of(figures, effort, runs.rows()));
        return figures.stream().map(Reproduction::line).toList();
    }

    private OutputFile text(String name) {
        return OutputFile.at(folder.resolve(name), List.of());
    }

    private static String line(Figure figure) {
        String failing = figure.verdicts().entrySet().stream()
                .filter(entry -> !entry.getValue().holds())
                .map(entry -> entry.getKey().plugin)
                .collect(Collectors.joining(", "));
        return figure.number() + ". " + figure.wording().claim() + ": "
                + (failing.isEmpty() ? "holds for all three models." : "does not hold for " + failing + ".");
    }
}
