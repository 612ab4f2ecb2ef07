package org.trimem.cli.paper;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.trimem.cli.study.Factor;
import org.trimem.cli.study.Levels;
import org.trimem.cli.study.Repeats;
import org.trimem.cli.study.RunRow;
import org.trimem.core.Trial;

/** The runs of all experiments, by their point. A point that several figures need is run once. */
final class Runs {
    private final List<RunRow> rows = new ArrayList<>();
    private final Map<Levels, List<Traced>> byPoint = new HashMap<>();

    private record Traced(RunRow row, double[] errors) {
        /** From its last iteration on, a run stays where it ended, which for a failed one is infinitely far. */
        double errorAt(int iteration) {
            return iteration < errors.length ? errors[iteration] : row.error();
        }
    }

    void add(Trial<Levels, Levels> trial) {
        RunRow row = RunRow.of(trial);
        rows.add(row);
        byPoint.computeIfAbsent(Levels.of(trial.run()), point -> new ArrayList<>())
                .add(new Traced(
                        row, trial.trace().stream().mapToDouble(error -> error).toArray()));
    }

    List<RunRow> rows() {
        return List.copyOf(rows);
    }

    Repeats at(Levels point) {
        return new Repeats(traced(point).stream().map(Traced::row).toList());
    }

    /** The median error after each iteration. */
    double[] trace(Levels point) {
        List<Traced> runs = traced(point);
        return IntStream.range(0, (int) point.number(Factor.MAX_ITERATIONS))
                .mapToDouble(t -> Repeats.median(runs.stream().mapToDouble(run -> run.errorAt(t))))
                .toArray();
    }

    private List<Traced> traced(Levels point) {
        return byPoint.getOrDefault(point, List.of());
    }
}
