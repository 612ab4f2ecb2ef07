package org.trimem.cli.paper;

import java.util.List;
import org.trimem.cli.study.Factor;
import org.trimem.cli.study.Levels;

/** How thoroughly the experiments are run. */
public enum Effort {
    /** The paper's 2000 rows and 20 runs. */
    FULL(2000, 20, 1),
    /** A glimpse, with a quarter of the iterations and only the ends and the middle of each range. */
    QUICK(400, 1, 0.25);

    final int rows;
    final int repeats;
    private final double patience;

    Effort(int rows, int repeats, double patience) {
        this.rows = rows;
        this.repeats = repeats;
        this.patience = patience;
    }

    /** The point with that step, and with enough iterations for its steps to add up to that length. */
    Levels paced(Levels point, double step, double length) {
        return point.with(Factor.STEP, step).with(Factor.MAX_ITERATIONS, Math.round(patience * length / step));
    }

    /** The levels of a range that this effort visits. */
    <L> List<L> of(List<L> range) {
        return this == FULL ? range : List.of(range.get(0), range.get(range.size() / 2), range.get(range.size() - 1));
    }
}
