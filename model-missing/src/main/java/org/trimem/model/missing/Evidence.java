package org.trimem.model.missing;

import java.util.stream.IntStream;
import org.trimem.api.spi.Task;
import org.trimem.numerics.Tails;
import org.trimem.numerics.regression.Gram;
import org.trimem.numerics.regression.Stepwise;

/**
 * Chooses the columns and the ridge together, by the marginal likelihood plus a price for naming the columns. A sparse
 * truth gets almost no ridge and the extended BIC's strictness; many weak or collinear effects get shrinkage instead.
 */
final class Evidence {
    /** For each unit of weight: from what doubles can sweep, by half decades, to shrinking by nine tenths. */
    private static final double[] RIDGES = IntStream.rangeClosed(-14, 2)
            .mapToDouble(e -> Math.pow(10, e / 2.0))
            .toArray();
    /** Any model must beat the empty one by this much in −2 log-likelihood: odds of 7 to 1. */
    private static final double ADMISSION = 4;
    /** Bounds the cost, unless the user asks for more. */
    private static final int MOST_COLUMNS = 60;
    /** Collinear columns may pay only in groups, so the search goes well past the best size so far. */
    private static final int PATIENCE = 12;

    private final Task task;

    Evidence(Task task) {
        this.task = task;
    }

    /**
     * A choice.
     *
     * @param positions the columns
     * @param ridge the ridge for each unit of weight
     */
    record Choice(int[] positions, double ridge) {}

    /** The best choice among those columns, given that many good rows. With no trim the fit is plain maximum likelihood, with no ridge. */
    Choice choose(Gram gram, double rows) {
        int fixed = Math.min(gram.size(), task.sparsity().orElse(-1));
        int most = fixed >= 0 ? fixed : (int) Math.max(1, Math.min(MOST_COLUMNS, rows / 2));
        Stepwise.Cost cost = state -> fixed >= 0 && state.size() != fixed
                ? Double.POSITIVE_INFINITY
                : (rows - 1) * Math.log(state.squares()) + price(state);
        Choice best = new Choice(new int[0], 0);
        double least = Double.POSITIVE_INFINITY;
        for (double ridge : task.trim() == 0 ? new double[] {0} : RIDGES) {
            Stepwise.Subset subset = new Stepwise(gram, ridge * gram.weight()).search(cost, rows, most, PATIENCE);
            if (subset.cost() < least) {
                least = subset.cost();
                best = new Choice(subset.positions(), ridge);
            }
        }
        return best;
    }

    /**
     * The price of the coefficients and of naming their columns, in −2 log-likelihood. Naming s of d columns costs
     * 2 log(dˢ/s!). But it hardly matters that a column was named rather than its near twin, and a column with twins has
     * less freedom under the ridge than a lone one, so each pays by that ratio. The square is empirical: it is the
     * highest of the powers 2, 3 and 4 that selected nothing from correlated noise.
     */
    double price(Stepwise state) {
        if (state.size() == 0) {
            return 0;
        }
        double distinct = 0;
        double charged = 0;
        for (double freedom : state.freedoms()) {
            double ratio = Math.max(0, Math.min(1, freedom * (1 + state.relativeRidge())));
            distinct += ratio;
            charged += freedom * ratio * ratio;
        }
        double count = Math.max(1, distinct);
        double volume = state.relativeRidge() > 0
                ? state.logVolume()
                : state.size() * Math.log(task.design().rows());
        return ADMISSION
                + volume
                + 2 * charged * (Math.log(task.design().columns()) - Tails.logFactorial(count) / count);
    }
}
