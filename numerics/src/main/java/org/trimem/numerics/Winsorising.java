package org.trimem.numerics;

/** The one limit at which standardised values are cut back, wherever no single value may lead a start or a choice. */
public final class Winsorising {
    /** One normal value in 16,000 lies further out. */
    public static final double LIMIT = 4;

    private Winsorising() {}

    /** The values held within the limit, with zero for a missing one. */
    public static double[] of(double[] values) {
        return Vectors.clipped(values, LIMIT);
    }

    /** The same, but far values keep the logarithm of their excess, so that they do not pile up and pass for a group. */
    public static double[] softly(double[] values) {
        double[] held = of(values);
        for (int i = 0; i < held.length; i++) {
            double beyond = Math.abs(values[i]) - LIMIT;
            held[i] += beyond > 0 ? Math.copySign(Math.min(LIMIT, Tails.log1p(beyond)), held[i]) : 0;
        }
        return held;
    }

    /** The values held within the limit, with each missing one left as it is. */
    public static double[] keepingNaN(double[] values) {
        double[] held = values.clone();
        Kernels.get().standardise(held, 0, 1, LIMIT);
        return held;
    }
}
