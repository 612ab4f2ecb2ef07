package org.trimem.core.select;

import java.util.Arrays;
import java.util.function.ObjIntConsumer;
import java.util.function.UnaryOperator;
import org.trimem.api.Parameters;

/**
 * The rounds of a search. In each, the engine nominates columns, and the model is refitted on those that earn their penalty.
 *
 * @param rounds the most rounds
 * @param tolerance the gain in the criterion, for each row, that calls for a further round; with 0, all of them run
 * @param listener hears of each round's estimate, and of its number
 */
public record Alternation(int rounds, double tolerance, ObjIntConsumer<Parameters> listener) {
    /** The support seldom moves after five rounds. */
    public static final int ROUNDS = 12;

    /** A smaller gain moves no prediction visibly. */
    public static final double TOLERANCE = 1e-3;

    /** Room for new columns in a round: enough to hold weak and masked ones, few enough to solve on quickly. */
    private static final int ROOM = 40;

    /** A refit copies its columns, so a tall table gets only this many new cells. Its gradients rank the columns well. */
    private static final int ROOM_CELLS = 2_000_000;

    /** The usual rounds, which nobody listens to. */
    public static Alternation silent() {
        return new Alternation(ROUNDS, TOLERANCE, (parameters, round) -> {});
    }

    /** How many new columns to nominate on that many rows, for a vector that has or is to have that many. */
    public static int room(int size, int rows) {
        return Math.min(Math.max(ROOM, size), Math.max(2, ROOM_CELLS / rows));
    }

    /**
     * Where the rounds ended.
     *
     * @param best the best candidate of any round
     * @param rounds how many ran
     * @param settled whether the last one gained nothing
     * @param <C> the type of the candidates
     */
    public record Outcome<C extends Candidate>(C best, int rounds, boolean settled) implements Candidate {
        @Override
        public Parameters parameters() {
            return best.parameters();
        }

        @Override
        public double criterion() {
            return best.criterion();
        }

        @Override
        public boolean degenerate() {
            return best.degenerate();
        }
    }

    /** Runs rounds on that many rows, from the outcome of the first. With no criterion, they end when the columns stay. */
    public <C extends Candidate> Outcome<C> from(C first, UnaryOperator<C> round, int rows) {
        listener.accept(first.parameters(), 1);
        C best = first;
        C last = first;
        boolean settled = false;
        int done = 1;
        while (done < rounds && !(settled && tolerance > 0)) {
            last = round.apply(last);
            listener.accept(last.parameters(), ++done);
            boolean blind = Double.isNaN(last.criterion());
            settled = blind
                    ? Arrays.equals(
                            last.parameters().support(), best.parameters().support())
                    : !last.beats(best, tolerance * rows);
            best = blind || last.beats(best, 0) ? last : best;
        }
        return new Outcome<>(best, done, settled);
    }
}
