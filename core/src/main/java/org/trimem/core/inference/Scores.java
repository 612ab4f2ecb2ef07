package org.trimem.core.inference;

import org.trimem.api.Parameters;
import org.trimem.api.spi.Design;
import org.trimem.core.ability.Abilities;
import org.trimem.core.ability.Piecewise;
import org.trimem.numerics.Tails;

/** Outlier scores. */
public final class Scores {

    /** As a logarithm: a whole cluster may lie far out, so a size counts as no rarer than one in 150. */
    private static final double RAREST_EXTENT = -5;

    private Scores() {}

    /** Minus the decimal logarithm of a tail probability. */
    public static double of(double logTail) {
        return Double.isNaN(logTail)
                ? Double.MAX_VALUE
                : Math.min(Double.MAX_VALUE, Math.max(0, -logTail / Math.log(10)));
    }

    /**
     * The logarithm of the chance that a good row lies as far out, both in its cluster and, counting half, in the table as
     * a whole. An odd row at the table's edge may be at home in a diffuse cluster.
     *
     * @param extent the normal score of the row's size
     */
    static double withExtent(double logTail, double extent) {
        double sum = logTail + Math.max(RAREST_EXTENT, Tails.logNormalTail(extent)) / 2;
        // The tail of one exponential variable plus half of another.
        return sum + Math.log(2 - Math.exp(sum));
    }

    /** Each row's score under the model; zero if the model has no likelihood. */
    public static double[] of(Abilities abilities, Design design, Parameters at) {
        return abilities
                .likelihood()
                .map(likelihood -> Piecewise.join(Piecewise.map(
                        design,
                        piece -> likelihood.assess(piece, at).stream()
                                .mapToDouble(fit -> of(fit.logTail()))
                                .toArray())
                        .stream()))
                .orElseGet(() -> new double[design.rows()]);
    }
}
