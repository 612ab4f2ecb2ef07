package org.trimem.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.trimem.api.InputException;
import org.trimem.api.RowResult;
import org.trimem.cli.study.Factor;
import org.trimem.cli.study.Levels;
import org.trimem.cli.study.Translation;
import org.trimem.cli.text.Terminal;
import org.trimem.core.Simulated;
import org.trimem.io.ModelFiles;
import org.trimem.io.OutputFile;
import org.trimem.io.RowsFiles;
import org.trimem.io.result.CsvFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code trimem simulate}. */
@Command(
        name = "simulate",
        description = "Make a table with a known truth.",
        footer = "%nTry: trimem simulate --model mor --epsilon 0.1 --out table.csv --truth truth.json")
final class SimulateCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    private SimulationOptions table = new SimulationOptions();

    @Option(names = "--seed", paramLabel = "N", description = "The seed of every random choice (default 1).")
    private long seed = 1;

    @Option(names = "--out", paramLabel = "FILE", description = "Write the table here, not to standard output.")
    private @Nullable Path out;

    @Option(names = "--truth", paramLabel = "FILE", description = "Write the truth as a model file.")
    private @Nullable Path truth;

    @Option(
            names = "--rows",
            paramLabel = "FILE",
            description = "Write each row's true component, and whether it is bad.")
    private @Nullable Path rows;

    @Mixin
    private PluginOptions plugins = new PluginOptions();

    SimulateCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        Outputs outputs = new Outputs(List.of());
        Optional<OutputFile> tableFile = outputs.claim("--out", out);
        Optional<OutputFile> truthFile = outputs.claim("--truth", truth);
        Optional<OutputFile> rowsFile = outputs.claim("--rows", rows);
        Simulated simulated = new Translation(plugins.load(terminal), Map.of())
                .simulation(onlyPoint())
                .seed(seed)
                .run();
        Map<OutputFile, OutputFile.Content> files = new LinkedHashMap<>();
        truthFile.ifPresent(file -> files.put(file, writer -> writer.write(ModelFiles.toJson(simulated.asResult()))));
        rowsFile.ifPresent(file -> files.put(file, writer -> RowsFiles.write(trueRows(simulated), null, writer)));
        tableFile.ifPresent(file -> files.put(file, CsvFiles.of(simulated.data())));
        OutputFile.writeAll(files);
        if (tableFile.isEmpty()) {
            CsvFiles.of(simulated.data()).writeTo(terminal.out());
        }
        return 0;
    }

    private Levels onlyPoint() {
        List<Levels> points = Levels.cross(table.levels());
        List<Factor> varying = Levels.varying(points);
        if (!varying.isEmpty()) {
            Factor factor = varying.get(0);
            // The family, the shape and the roles are part of the model's level.
            throw new InputException((factor == Factor.MODEL
                            ? "--model, or an option that goes with it such as --family,"
                            : "--" + factor.column())
                    + " has several values, but simulate makes one table. Give one value, or use trimem study.");
        }
        return points.get(0);
    }

    private static List<RowResult> trueRows(Simulated simulated) {
        BitSet bad = new BitSet();
        simulated.badRows().forEach(bad::set);
        List<List<Double>> certainties = IntStream.range(0, simulated.components())
                .mapToObj(own -> IntStream.range(0, simulated.components())
                        .mapToObj(k -> k == own ? 1.0 : 0.0)
                        .toList())
                .toList();
        return IntStream.rangeClosed(1, simulated.data().rows())
                .mapToObj(row -> new RowResult(
                        row,
                        null,
                        certainties.get(simulated.labels().get(row - 1) - 1),
                        bad.get(row),
                        Double.NaN,
                        OptionalDouble.empty(),
                        List.of()))
                .toList();
    }
}
