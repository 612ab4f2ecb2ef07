package org.trimem.core.regression;

import java.util.Arrays;
import java.util.BitSet;
import org.trimem.numerics.Matrices;

/** Ridge regression on a changing subset of a few columns. Adding or dropping one costs O(p²), by a sweep. */
final class Stepwise {
    /** A column with under this share of its sum of squares left is a combination of those that are in. */
    private static final double COLLINEAR = 1e-9;

    private final Gram gram;

    private final double[][] swept;
    private final int last;
    private final BitSet inside = new BitSet();

    /** The regression on no column, with that ridge, which may be zero. */
    Stepwise(Gram gram, double ridge) {
        this.gram = gram;

        swept = Matrices.copy(gram.products());
        last = gram.size();
        for (int p = 0; p < last; p++) {
            swept[p][p] += ridge;
        }
    }

    /** What a subset costs; lower is better. */
    @FunctionalInterface
    interface Cost {
        /** The cost of the regression as it stands. */
        double of(Stepwise state);
    }

    /**
     * The cheapest subset that was met.
     *
     * @param positions its columns
     * @param cost its cost
     */
    record Subset(int[] positions, double cost) {}

    /**
     * Adds the best column again and again, then drops the worst likewise, and gives the cheapest subset on the way.
     * Dropping undoes early picks that only stood in for later ones.
     *
     *
     * @param most the size at which to turn back
     * @param patience turn back sooner, after this many additions that do not pay
     */
    Subset search(Cost cost, int most, int patience) {
        Subset best = new Subset(inside(), cost.of(this));
        for (int fruitless = 0; size() < most && fruitless < patience && move(true); ) {
            double now = cost.of(this);
            fruitless = now < best.cost() || Double.isInfinite(best.cost()) ? 0 : fruitless + 1;
            best = now < best.cost() || Double.isInfinite(best.cost()) ? new Subset(inside(), now) : best;
        }
        while (size() > 1 && move(false)) {
            double now = cost.of(this);
            best = now < best.cost() ? new Subset(inside(), now) : best;
        }
        return best;
    }

    /** Adds those columns, but for any that the others make up. */
    Stepwise with(int[] positions) {
        Arrays.stream(positions).filter(this::canAdd).forEach(this::flip);
        return this;
    }

    private boolean move(boolean add) {
        int best = -1;
        double least = Double.POSITIVE_INFINITY;
        for (int p = 0; p < last; p++) {
            if (add ? canAdd(p) : inside.get(p)) {
                double squares = Math.max(swept[last][last] - swept[last][p] * swept[last][p] / swept[p][p], floor());
                if (squares < least) {
                    least = squares;
                    best = p;
                }
            }
        }
        if (best >= 0) {
            flip(best);
        }
        return best >= 0;
    }

    private boolean canAdd(int p) {
        return !inside.get(p) && swept[p][p] > COLLINEAR * Math.max(gram.products()[p][p], gram.weight() * 1e-3);
    }

    private void flip(int p) {

        inside.flip(p);
        Matrices.sweep(swept, p);
    }

    private double floor() {
        return NormalResponse.LEAST_SIGMA * NormalResponse.LEAST_SIGMA * gram.weight();
    }

    /** The positions of the columns that are in. */
    int[] inside() {
        return inside.stream().toArray();
    }

    /** How many columns are in. */
    int size() {
        return inside.cardinality();
    }

    /** The residual sum of squares, plus the ridge's penalty. */
    double squares() {
        return Math.max(swept[last][last], floor());
    }

    /** The covariance of the coefficients and, last, the intercept, if the weights are informations. Zero for a column that is out. */
    double[][] inverse() {
        double[][] inverse = new double[last + 1][last + 1];
        int[] in = inside();
        inverse[last][last] = 1 / gram.weight();
        for (int a : in) {
            for (int b : in) {
                inverse[a][b] = -swept[a][b];
                inverse[a][last] += swept[a][b] * gram.means()[b];
            }
            inverse[last][a] = inverse[a][last];
            inverse[last][last] -= inverse[a][last] * gram.means()[a];
        }
        return inverse;
    }

    /** The coefficients; zero for a column that is out. */
    double[] coefficients() {
        double[] coefficients = new double[last];
        inside.stream().forEach(p -> coefficients[p] = swept[last][p]);
        return coefficients;
    }
}
