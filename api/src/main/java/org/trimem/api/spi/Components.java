package org.trimem.api.spi;

/** A mixture's components at some parameters, held against the rows of a design: all that an E-step needs. Immutable. */
public interface Components {
    /** The number of components. */
    int size();

    /** The logarithm of each row's density under one component, from the cells that it has. The caller only reads it. */
    double[] logDensities(int component);

    /**
     * How far each row lies from one component: a value from 0 that is about the square of a standard normal for the
     * component's own rows. The caller only reads it.
     */
    double[] distances(int component);

    /** The least of each row's {@linkplain #distances distances}. Override it if it can be had without them all. The caller only reads it. */
    default double[] nearestDistances() {
        double[] nearest = distances(0).clone();
        for (int k = 1; k < size(); k++) {
            double[] own = distances(k);
            for (int i = 0; i < nearest.length; i++) {
                nearest[i] = Math.min(nearest[i], own[i]);
            }
        }
        return nearest;
    }
}
