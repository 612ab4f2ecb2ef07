package org.trimem.core.select;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.trimem.numerics.Matrices;

/**
 * Least squares on a changing subset of a few variables, by the sweep operator (Goodnight, 1979). Adding or dropping one
 * costs the square of their number.
 */
public final class Sweep {
    /** A variable with under this share of its sum of squares left is a combination of those that are in. */
    private static final double COLLINEAR = 1e-9;

    private final double[] totals;
    private final double[][] swept;
    private final int target;
    private final BitSet inside = new BitSet();

    /** The regression on no variable, from the sums of products of the variables and, last, the target. */
    public Sweep(double[][] products) {
        swept = Matrices.copy(products);
        target = products.length - 1;
        totals = IntStream.range(0, target).mapToDouble(p -> products[p][p]).toArray();
    }

    /** The regression on all the variables, but for any that the earlier ones make up. */
    public static Sweep ofAll(double[][] products) {
        Sweep sweep = new Sweep(products);
        IntStream.range(0, sweep.target).forEach(sweep::add);
        return sweep;
    }

    /** The number of variables, in or out. */
    public int variables() {
        return target;
    }

    /** The positions of those that are in. */
    public int[] inside() {
        return inside.stream().toArray();
    }

    /** Whether a variable is in. */
    public boolean has(int variable) {
        return inside.get(variable);
    }

    /** Whether a variable is out, and is no combination of those that are in. */
    public boolean canAdd(int variable) {
        return !has(variable) && swept[variable][variable] > COLLINEAR * Math.max(totals[variable], COLLINEAR);
    }

    /** Adds a variable, if it can be added. */
    public void add(int variable) {
        if (canAdd(variable)) {
            flip(variable);
        }
    }

    /** Adds a variable that is out, or drops one that is in. */
    void flip(int variable) {
        inside.flip(variable);
        Matrices.sweep(swept, variable);
    }

    /** What adding a variable would take from the residual sum of squares. For one that is in, it is negative. */
    public double gain(int variable) {
        return swept[target][variable]
                * swept[target][variable]
                / (has(variable) ? swept[variable][variable] : Math.max(Double.MIN_NORMAL, swept[variable][variable]));
    }

    /** The residual sum of squares. */
    public double squares() {
        return swept[target][target];
    }

    /** The coefficients; zero for a variable that is out. */
    public double[] coefficients() {
        double[] coefficients = new double[target];
        inside.stream().forEach(p -> coefficients[p] = swept[target][p]);
        return coefficients;
    }

    /** The inverse of the products of the variables that are in, with zeros for the others. */
    public double[][] inverse() {
        double[][] inverse = new double[target][target];
        inside.stream().forEach(a -> inside.stream().forEach(b -> inverse[a][b] = -swept[a][b]));
        return inverse;
    }

    /** Those sums of products, once the variables at some rising positions have been regressed out. Theirs are then zero. */
    public static double[][] given(double[][] products, int[] known) {
        if (known.length == 0) {
            return products;
        }
        Sweep sweep = new Sweep(products);
        Arrays.stream(known).forEach(sweep::add);
        for (int p = 0; p < sweep.target; p++) {
            if (Arrays.binarySearch(known, p) >= 0 || !sweep.canAdd(p)) {
                for (int q = 0; q <= sweep.target; q++) {
                    sweep.swept[p][q] = 0;
                    sweep.swept[q][p] = 0;
                }
            }
        }
        return sweep.swept;
    }
}
