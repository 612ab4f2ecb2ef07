package org.trimem.model.gmm;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.trimem.api.Parameters;
import org.trimem.api.spi.Design;
import org.trimem.numerics.Vectors;

/**
 * A coherent group of bad rows, beyond the number of clusters that the user fixed. It may differ from the good rows in
 * columns that are not selected, so the mixture that found it is kept beside the parameters, with the group last.
 */
final class Strays {
    private static final String PREFIX = "strays.";

    private Strays() {}

    static Parameters storeIn(Parameters parameters, Clusters withStraysLast) {
        return withStraysLast.storeIn(parameters, PREFIX);
    }

    /** The logarithm of each row's probability of being no stray; zero if there is no such group. */
    static double[] logGood(Design design, Parameters at) {
        return Clusters.stored(at, PREFIX)
                .map(all -> Arrays.stream(Assignment.of(all, design).probabilities())
                        .mapToDouble(shares -> Math.log(
                                Math.min(1, Vectors.sum(Arrays.copyOf(shares, shares.length - 1)) + Double.MIN_NORMAL)))
                        .toArray())
                .orElseGet(() -> new double[design.rows()]);
    }

    /** The rows that are more likely strays than not. */
    static BitSet rows(Design design, Parameters at) {
        double[] logGood = logGood(design, at);
        BitSet strays = new BitSet();
        IntStream.range(0, logGood.length)
                .filter(i -> logGood[i] < Math.log(0.5))
                .forEach(strays::set);
        return strays;
    }
}
