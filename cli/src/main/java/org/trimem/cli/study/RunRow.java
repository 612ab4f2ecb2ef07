package org.trimem.cli.study;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.trimem.cli.words.Flags;
import org.trimem.core.Study;
import org.trimem.core.Trial;
import org.trimem.io.OutputFile;
import org.trimem.io.result.CsvFiles;

/**
 * One line of a study's CSV.
 *
 * @param cells as they are written, one for each name of the header
 */
public record RunRow(List<String> cells) {
    /** The factors and the seed, which together name a run, and then its outcome. */
    static final List<String> HEADER = Stream.concat(
                    Arrays.stream(Factor.values()).map(Factor::column),
                    Stream.of("seed", "status", "error", "precision", "recall", "iterations", "seconds", "message"))
            .toList();

    private static final int STATUS = HEADER.indexOf("status");
    private static final String OK = "ok";

    /** The line of that trial. */
    public static RunRow of(Trial<Levels, Levels> trial) {
        Stream<String> outcome = Stream.of(
                trial.failure().isEmpty() ? OK : "failed",
                CsvFiles.cell(trial.error()),
                CsvFiles.cell(trial.precision()),
                CsvFiles.cell(trial.recall()),
                Integer.toString(trial.iterations()),
                CsvFiles.cell(Math.rint(trial.seconds() * 1e6) / 1e6),
                CsvFiles.cell(trial.failure().map(Flags::spell).orElse("")));
        return new RunRow(Stream.concat(key(trial.run()).stream(), outcome).toList());
    }

    /** The CSV of these lines. */
    public static OutputFile.Content csv(List<RunRow> rows) {
        return CsvFiles.of(HEADER, rows.stream().map(RunRow::cells).toList());
    }

    /** The cells that name that run. */
    static List<String> key(Study.Run<Levels, Levels> run) {
        Levels point = Levels.of(run);
        return Stream.concat(
                        Arrays.stream(Factor.values()).map(factor -> CsvFiles.cell(point.get(factor))),
                        Stream.of(Long.toString(run.seed())))
                .toList();
    }

    List<String> key() {
        return cells.subList(0, STATUS);
    }

    /** Whether the run ended with no estimate. */
    public boolean failed() {
        return !cells.get(STATUS).equals(OK);
    }

    /** The distance from the truth; infinite if the run failed, so that a failure ranks as the worst result. */
    public double error() {
        return failed() ? Double.POSITIVE_INFINITY : number("error");
    }

    /** The cell of that column. */
    public String text(String column) {
        return cells.get(HEADER.indexOf(column));
    }

    /**
     * The number in that column; NaN if its cell is empty.
     *
     * @throws NumberFormatException if it holds something else
     */
    public double number(String column) {
        String cell = text(column);
        return cell.isEmpty() ? Double.NaN : Double.parseDouble(cell);
    }
}
