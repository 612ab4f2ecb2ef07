package org.trimem.core.select;

/** Forward selection and then backward elimination, which undoes early picks that only stood in for later ones. */
public final class Stepwise {
    /** A true column may not pay until a masked partner is in as well. */
    private static final int PATIENCE = 4;

    private final Sweep sweep;
    private final Criterion criterion;
    private int[] best = {};
    private double least;

    /** What a subset costs; lower is better. */
    @FunctionalInterface
    public interface Criterion {
        /** The cost of that many variables, which leave that residual sum of squares. */
        double of(double squares, int size);
    }

    private Stepwise(double[][] products, Criterion criterion) {
        this.sweep = new Sweep(products);
        this.criterion = criterion;
        least = criterion.of(sweep.squares(), 0);
    }

    /**
     * The cheapest subset on the way up to at most {@code most} variables, and back.
     *
     * @param products the sums of products of the variables and, last, the target
     */
    public static int[] cheapest(double[][] products, Criterion criterion, int most) {
        Stepwise search = new Stepwise(products, criterion);
        int size = 0;
        while (size < Math.min(most, search.best.length + PATIENCE) && search.move(true)) {
            size++;
        }
        while (size > 1 && search.move(false)) {
            size--;
        }
        return search.best;
    }

    /** The best subset of that size on the way, or all variables but those that the others make up, if they are fewer. */
    public static int[] ofSize(double[][] products, int size) {
        double total = products[products.length - 1][products.length - 1] + Double.MIN_NORMAL;
        return cheapest(products, (squares, count) -> 2 * Math.abs(size - count) + squares / total, size + PATIENCE);
    }

    /** Adds the variable that gains most, or drops the one that loses least. */
    private boolean move(boolean add) {
        int chosen = -1;
        for (int p = 0; p < sweep.variables(); p++) {
            if ((add ? sweep.canAdd(p) : sweep.has(p)) && (chosen < 0 || sweep.gain(p) > sweep.gain(chosen))) {
                chosen = p;
            }
        }
        if (chosen < 0) {
            return false;
        }
        sweep.flip(chosen);
        int[] inside = sweep.inside();
        double cost = criterion.of(Math.max(0, sweep.squares()), inside.length);
        if (cost < least) {
            least = cost;
            best = inside;
        }
        return true;
    }
}
