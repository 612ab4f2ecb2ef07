package org.trimem.core.em;

import org.trimem.numerics.Matrices;
import org.trimem.numerics.Vectors;

/** What follows from how much each row counts for each component, {@code weights[component][row]}. */
public final class Memberships {
    private Memberships() {}

    /** How much each row counts in all: its own weight, times the probability that it is good. */
    public static double[] trust(double[][] weights) {
        double[] trust = new double[weights[0].length];
        for (double[] component : weights) {
            Vectors.addScaled(trust, 1, component);
        }
        return trust;
    }

    /** The whole weight of each row that is more likely good than not, in its likeliest component alone. */
    public static double[][] ofTrusted(double[][] weights, double[] rowWeights) {
        double[] trust = trust(weights);
        double[][] members = new double[weights.length][trust.length];
        for (int i = 0; i < trust.length; i++) {
            members[Vectors.argMax(Matrices.across(weights, i))][i] = 2 * trust[i] > rowWeights[i] ? rowWeights[i] : 0;
        }
        return members;
    }
}
