package org.trimem.core.em;

import java.util.Arrays;
import org.trimem.api.Parameters;
import org.trimem.numerics.Posteriors;
import org.trimem.numerics.Vectors;

/** The probability of each component before a row is seen. Immutable. */
public interface Prior extends Posteriors.LogPrior {
    /** The components' shares of the good rows. */
    double[] shares();

    /** The M-step, from how much each row counts for each component. */
    Prior maximise(double[][] weights);

    /** What the objective asks for its own values, on the scale of the log-likelihood. */
    default double penalty() {
        return 0;
    }

    /** Mixing weights that begin at those shares, and are estimated. */
    static Prior free(double[] shares) {
        return new MixingWeights(shares, Arrays.stream(shares).map(Math::log).toArray(), true);
    }

    /** The shares of that many components: equal, unless the parameters hold them. */
    static double[] sharesIn(Parameters at, int count) {
        double[] shares = at.dense(Parameters.WEIGHT);
        return shares.length == count ? shares : Vectors.filled(count, 1.0 / count);
    }

    /** Mixing weights that stay equal. */
    static Prior equal(int count) {
        return new MixingWeights(Vectors.filled(count, 1.0 / count), Vectors.filled(count, -Math.log(count)), false);
    }

    /** The mixing weights that suit those weights on the rows. A trace is added, so that none is zero. */
    static Prior suiting(double[][] weights) {
        double[] sizes = Arrays.stream(weights)
                .mapToDouble(own -> Vectors.sum(own) + 1e-9)
                .toArray();
        return free(Vectors.scaled(sizes, 1 / Vectors.sum(sizes)));
    }
}
