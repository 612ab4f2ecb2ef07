package org.trimem.cli.study;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.trimem.core.Study;
import org.trimem.io.result.CsvFiles;

/** Made-up lines of a study. */
final class Rows {
    private Rows() {}

    /** The line of a run with that error, which failed if the error is NaN. */
    static RunRow of(Levels point, long seed, double error) {
        List<String> cells = new ArrayList<>(RunRow.key(new Study.Run<>(point.table(), point.method(), seed)));
        cells.addAll(List.of(Double.isNaN(error) ? "failed" : "ok", CsvFiles.cell(error), "", "", "1", "0.1", ""));
        return new RunRow(cells);
    }

    static Repeats repeats(Levels point, double... errors) {
        return new Repeats(IntStream.range(0, errors.length)
                .mapToObj(i -> of(point, i + 1, errors[i]))
                .toList());
    }
}
