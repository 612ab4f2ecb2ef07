package org.trimem.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trimem.api.Column;
import org.trimem.api.Dataset;
import org.trimem.api.FitResult;
import org.trimem.api.Variable;
import org.trimem.cli.text.Terminal;
import org.trimem.core.FittedModel;
import org.trimem.io.ModelFiles;
import org.trimem.io.OutputFile;
import org.trimem.io.RowsFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code trimem predict}. */
@Command(name = "predict", description = "Write the rows file for a table's rows. Columns are matched by name.")
final class PredictCommand implements Callable<Integer> {
    /** The version that turned no file by its format, so that its models know such files as they are stored. */
    private static final String NEVER_TURNED = "0.1.";

    /** The versions that read durations in the unit that they are stored in. */
    private static final Pattern STORED_DURATIONS = Pattern.compile("0\\.[12]\\.");

    private final Terminal terminal;

    @Parameters(index = "0", paramLabel = "MODEL", description = "A model file, from fit --out.")
    private Path model = Path.of("");

    @Parameters(index = "1", paramLabel = "TABLE", description = "The rows; - for standard input.")
    private String table = "";

    @Option(names = "--out", paramLabel = "FILE", description = "Write here, not to standard output.")
    private @Nullable Path out;

    @Option(
            names = "--ignore",
            paramLabel = "A,B",
            split = ",",
            description = "Columns of a transposed file that are no samples.")
    private List<String> ignored = new ArrayList<>();

    @Mixin
    private CleaningOptions cleaning = new CleaningOptions();

    @Mixin
    private PluginOptions plugins = new PluginOptions();

    @Mixin
    private TableOptions reading = new TableOptions();

    PredictCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    private static OutputFile.Content rowsFile(FittedModel.Prediction prediction, Dataset data) {
        return writer ->
                RowsFiles.write(prediction.rows(), data.id().map(Column::name).orElse(null), writer);
    }

    @Override
    public Integer call() throws IOException {
        FittedModel fit = plugins.load(terminal).restore(ModelFiles.read(model));
        List<Path> inputs = Stream.concat(Stream.of(model), TableOptions.files(table).stream())
                .toList();
        Outputs outputs = new Outputs(inputs);
        OutputFile file = outputs.claim("--out", out).orElse(null);
        CleaningOptions.Claimed cleaningFiles = cleaning.claim(outputs);
        List<String> fitted = fit.result().state().units().columns().stream()
                .map(Variable::column)
                .toList();
        String version = fit.result().provenance().version();
        if (STORED_DURATIONS.matcher(version).lookingAt()) {
            reading.keepStoredDurations();
        }
        if (version.startsWith(NEVER_TURNED)) {
            reading.keepAsStoredUnlessTold();
        }
        Dataset read = reading.read(
                table, terminal.in(), reader -> reader.withoutSamples(ignored).withExpectedColumns(fitted));
        Dataset data = withFitsId(read, fit.result());
        FittedModel.Prediction prediction = fit.predict(data);
        Stream.concat(data.source().notes().stream(), prediction.notes().stream())
                .forEach(note -> terminal.tell("note", note));
        Map<OutputFile, OutputFile.Content> files = new LinkedHashMap<>(cleaningFiles.contents(() -> fit.clean(data)));
        if (file != null) {
            files.put(file, rowsFile(prediction, data));
        }
        OutputFile.writeAll(files);
        if (file == null) {
            rowsFile(prediction, data).writeTo(terminal.out());
        }
        return 0;
    }

    /** Names the rows as the fit did, if the table has that column and no other id. */
    private static Dataset withFitsId(Dataset data, FitResult fit) {
        String id = fit.provenance().options().get("id");
        return id != null
                        && data.id().isEmpty()
                        && Stream.concat(data.columns().stream(), data.annotations().stream())
                                .anyMatch(column -> column.name().equals(id))
                ? data.withId(id)
                : data;
    }
}
