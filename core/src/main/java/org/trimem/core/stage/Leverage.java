package org.trimem.core.stage;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import org.trimem.api.spi.Design;
import org.trimem.api.spi.LikelihoodModel;
import org.trimem.api.spi.Task;
import org.trimem.core.ability.Abilities;
import org.trimem.core.em.FitTask;
import org.trimem.core.em.Solution;
import org.trimem.core.engine.Schedule;
import org.trimem.core.outlier.RowSizes;
import org.trimem.core.outlier.Scores;
import org.trimem.core.table.TableDesign;
import org.trimem.numerics.OrderStatistics;

/**
 * Finds rows that lie far out in a regression's selected columns. A tight group of them can hold a line away from all
 * other rows and so look good itself; only a start that has never seen them can show it.
 */
final class Leverage {
    /** In robust standard deviations of the rows' sizes. It is low, since a false alarm costs only one more start. */
    private static final double FAR = 2;

    /** Normal rows are far 2.3% of the time. A share under this is chance, or too few rows to outvote the others. */
    private static final double LEAST_SHARE = 0.04;

    /** A row with a lower outlier score under either solution counts in comparing them. */
    private static final double GOOD_SCORE = 3;

    /** In log-likelihood, for each row: what a noise level that is a tenth lower gains. */
    private static final double PLAIN_GAIN = 0.1;

    private Leverage() {}

    /** The task without the rows that are far out in those columns, if there are enough of them to matter. */
    static Optional<FitTask> without(Prepared table, FitTask task, int[] exposed) {
        TableDesign design = table.tame();
        int[] columns =
                Arrays.stream(exposed).filter(j -> !table.lumpy().get(j)).toArray();
        if (design.units().response() == null || task.trim() == 0 || columns.length == 0) {
            return Optional.empty();
        }
        RowSizes sizes = RowSizes.of(design.keeping(columns), new BitSet());
        double[] excess = sizes.excess(sizes.rule(0, new BitSet()));
        int most = Schedule.tolerated(task.trim(), excess.length);
        double limit = Math.max(FAR, new OrderStatistics(excess).exceededByAtMost(most));
        TableDesign near = design.where(i -> excess[i] <= limit);
        return design.rows() - near.rows() > LEAST_SHARE * design.rows()
                ? Optional.of(task.on(near))
                : Optional.empty();
    }

    /** Whether the far rows have plainly dragged the first solution: the other rows fit the second much better. */
    static boolean dragged(Abilities abilities, Task near, Solution first, Solution second) {
        return dragged(abilities, near.design(), first, second, PLAIN_GAIN);
    }

    /** Whether those rows fit the second solution better than its further columns account for, by that much for each row. */
    static boolean dragged(Abilities abilities, Design near, Solution first, Solution second, double gainPerRow) {
        if (second.collapsed() || abilities.likelihood().isEmpty()) {
            return false;
        }
        LikelihoodModel likelihood = abilities.likelihood().get();
        double[] ours = Scores.of(abilities, near, first.parameters());
        double[] theirs = Scores.of(abilities, near, second.parameters());
        Design good = near.subset(IntStream.range(0, ours.length)
                .filter(i -> ours[i] < GOOD_SCORE || theirs[i] < GOOD_SCORE)
                .toArray());
        double gain = likelihood.logLikelihood(good, second.parameters())
                - likelihood.logLikelihood(good, first.parameters());
        int extra = Math.max(
                0, second.parameters().support().length - first.parameters().support().length);
        return gain > gainPerRow * good.rows() + (1 + extra) * Math.log(near.rows());
    }
}
