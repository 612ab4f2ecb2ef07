package org.trimem.core.stage;

import java.util.Arrays;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.trimem.api.InputException;
import org.trimem.api.Parameters;
import org.trimem.api.SparseVector;
import org.trimem.api.spi.Task;
import org.trimem.core.ability.Abilities;
import org.trimem.core.em.Estimator;
import org.trimem.core.em.FitTask;
import org.trimem.core.em.Solution;
import org.trimem.core.engine.Engine;
import org.trimem.core.engine.Schedule;
import org.trimem.core.outlier.Scores;
import org.trimem.core.table.TableDesign;

/**
 * Search and refit, in turn, until the support settles. The engine takes one robust step over all columns on the rows
 * that the last refit trusts, and so proposes a support with room to grow; the refit solves on that and prunes it.
 */
public final class Alternation implements Search {
    /** Room for new columns in a proposal: enough to hold weak and masked ones, few enough to solve on quickly. */
    private static final int ROOM = 40;
    /** A refit copies its columns, so a tall table gets only this many new cells. Its gradients rank the columns well. */
    private static final int ROOM_CELLS = 2_000_000;

    /** Enough to gain a few columns in each round, however tall the table. */
    private static final int LEAST_ROOM = 2;

    /** The support seldom moves after five rounds. */
    static final int ROUNDS = 12;
    /** In the criterion, for each row: a gain under this is no reason for another round. */
    private static final double TOLERANCE = 1e-3;

    private final Abilities abilities;
    private final Estimator estimator;
    private final Engine engine;

    /** The alternation of this engine and that refit. */
    public Alternation(Abilities abilities, Estimator estimator, Engine engine) {
        this.abilities = abilities;
        this.estimator = estimator;
        this.engine = engine;
    }

    @Override
    public Solution from(
            Parameters start, Prepared table, FitTask given, Settings settings, Consumer<Solution> visited) {
        int d = given.design().columns();
        FitTask task = engine.keepsEveryColumn(d) ? given.withSparsity(d) : given;
        double tolerance =
                settings.tolerance().orElse(TOLERANCE) * task.design().rows();
        Parameters current = start;
        Solution best = null;
        boolean settled = false;
        int round = 0;
        while (best == null || (round < settings.iterations().orElse(ROUNDS) && !(settled && tolerance > 0))) {
            Solution next = estimator
                    .refit(task, current, propose(current, table, task, settings))
                    .after(++round, true);
            visited.accept(next);
            settings.report(abilities.model(), task.design().units(), next.parameters(), round);
            // With no criterion, the last solution stands, and the search ends when its columns do not change.
            boolean blind = Double.isNaN(next.criterion());
            settled = best != null
                    && (blind
                            ? Arrays.equals(
                                    next.parameters().support(),
                                    best.parameters().support())
                            : !(next.beats(best) && Math.abs(next.criterion() - best.criterion()) > tolerance));
            best = blind || next.beats(best) ? next : Objects.requireNonNull(best);
            current = next.parameters();
        }
        return best.after(round, settled);
    }

    /** Such a start lacks the dense values that judge rows, so it is refitted on its own columns. */
    @Override
    public Parameters adopt(Parameters foreign, FitTask task) {
        int d = task.design().columns();
        return estimator
                .refit(engine.keepsEveryColumn(d) ? task.withSparsity(d) : task, foreign, checked(foreign))
                .parameters();
    }

    private Parameters propose(Parameters current, Prepared table, Task task, Settings settings) {
        TableDesign trusted = table.tame();
        if (settings.trim() > 0) {
            double[] scores = Scores.of(abilities, trusted, current);
            double limit = Scores.limit(scores, 0, Schedule.tolerated(task.trim(), scores.length));
            trusted = trusted.where(i -> scores[i] <= limit);
        }
        int size = Math.max(
                task.sparsity().orElse(0),
                current.vectors().stream().mapToInt(SparseVector::size).max().orElseThrow());
        int room = Math.min(Math.max(ROOM, size), Math.max(LEAST_ROOM, ROOM_CELLS / trusted.rows()));
        // On standardised columns the exact step for one coordinate is 1.
        OptionalDouble step = OptionalDouble.of(settings.step().orElse(1));
        return checked(
                engine.step(trusted, current, new Schedule(size + room, settings.trim(), table.lumpy(), step, 1, 0)));
    }

    private Parameters checked(Parameters proposal) {
        int size = proposal.support().length;
        if (size > estimator.mostColumns()) {
            throw new InputException("The refit takes at most " + estimator.mostColumns() + " columns, and was given "
                    + size + ". Use a lower `sparsity`, a sparser `start` or `threshold` hard, or else `plain`.");
        }
        return proposal;
    }
}
