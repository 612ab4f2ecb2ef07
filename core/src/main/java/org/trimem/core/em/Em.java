package org.trimem.core.em;

import java.util.Arrays;
import org.trimem.api.spi.Components;
import org.trimem.core.scan.Cancellation;
import org.trimem.numerics.Vectors;

/** The one EM loop: weighted rows, any components, and bad rows. The model gives densities and an M-step. */
public final class Em {
    /** A move of the log-likelihood, for each row, at which the estimates have far more digits than the data give them. */
    public static final double EXACT = 1e-8;

    /** A move of the log-likelihood, for each row, that is enough for a start or to rank tries. */
    public static final double ROUGH = 1e-4;

    /** Separate components take ten steps, and overlapping ones hundreds. */
    public static final int MOST_STEPS = 500;

    /** Keeps an emptied component's share positive. */
    private static final double TRACE = 1e-9;

    private final double[] rowWeights;
    private final double total;
    private final double trim;
    private final boolean equalShares;

    /**
     * The loop on rows of those weights.
     *
     * @param trim the largest share of them that may be bad
     * @param equalShares whether the components' shares are held equal
     */
    public Em(double[] rowWeights, double trim, boolean equalShares) {
        this.rowWeights = rowWeights;
        this.total = Vectors.sum(rowWeights);
        this.trim = trim;
        this.equalShares = equalShares;
    }

    /**
     * An M-step.
     *
     * @param <C> the type of the components
     */
    @FunctionalInterface
    public interface Maximiser<C extends Components> {
        /** Components that suit the weighted rows better than those of the E-step do. */
        C maximise(Expectation<C> last);
    }

    /** The weight of all the rows. */
    public double total() {
        return total;
    }

    /** The first E-step, when nothing is known yet of the bad rows. */
    public <C extends Components> Expectation<C> begin(C components, double[] shares) {
        Expectation<C> first = expect(components, shares, BadRows.unknown(trim));
        return trim == 0 ? first : expect(components, shares, first.badRows());
    }

    /** An E-step. */
    public <C extends Components> Expectation<C> expect(C components, double[] shares, BadRows badRows) {
        return new Weighing(components, shares, rowWeights, badRows).of(components, shares, trim);
    }

    /** One M-step, and the E-step after it. */
    public <C extends Components> Expectation<C> step(Expectation<C> last, Maximiser<C> maximiser) {
        Cancellation.check();
        double[] sizes = last.sizes();
        double good = Vectors.sum(sizes) + TRACE * sizes.length;
        double[] shares = Arrays.stream(sizes)
                .map(size -> equalShares ? 1.0 / sizes.length : (size + TRACE) / good)
                .toArray();
        return expect(maximiser.maximise(last), shares, last.badRows());
    }

    /** Steps until the log-likelihood moves by less than the tolerance for each row, or that often. */
    public <C extends Components> Expectation<C> settle(
            Expectation<C> from, Maximiser<C> maximiser, int steps, double tolerance) {
        Expectation<C> fit = from;
        for (int step = 0; step < steps; step++) {
            Expectation<C> next = step(fit, maximiser);
            if (Math.abs(next.logLikelihood() - fit.logLikelihood()) < tolerance * total) {
                return next.settled();
            }
            fit = next;
        }
        return fit;
    }
}
