package org.trimem.core.consensus;

import java.util.Arrays;
import org.trimem.numerics.Products;
import org.trimem.numerics.Vectors;

/** Chebyshev's polynomial of a graph's normalised adjacency, which keeps smooth functions on it and damps all others. */
final class Smoothing {
    /** The share of a mean row's weight that ties each row to all others, so that a few loose rows are no cluster. */
    private static final double GLUE = 0.02;

    /** The polynomial stays within ±1 from −1 to this. The eigenvalues of clusters lie far above it. */
    private static final double DAMPED = 0.2;

    /** A polynomial of this degree grows a vector some thousandfold, which rounding can bear. */
    private static final int DEGREE = 6;

    /** So many vectors go through the graph together, with their values interleaved, and share the cost of each link. */
    private static final int ABREAST = 4;

    private final int[][] links;
    private final double[][] strengths;
    private final double glue;

    /** One over the root of each row's degree, once for each vector abreast. */
    private final double[] scales;

    Smoothing(int[][] links, double[][] strengths, double[] degrees) {
        this.links = links;
        this.strengths = strengths;
        glue = GLUE * Vectors.sum(degrees) / degrees.length + Double.MIN_NORMAL;
        scales = new double[ABREAST * degrees.length];
        Arrays.setAll(scales, at -> 1 / Math.sqrt(degrees[at / ABREAST] + glue));
    }

    /** The polynomial times each of the vectors. */
    double[][] of(double[][] vectors) {
        double[][] smoothed = new double[vectors.length][links.length];
        for (int first = 0; first < vectors.length; first += ABREAST) {
            int count = Math.min(ABREAST, vectors.length - first);
            double[] interleaved = new double[scales.length];
            for (int v = 0; v < count; v++) {
                copy(vectors[first + v], 0, 1, interleaved, v, ABREAST);
            }
            interleaved = filtered(interleaved);
            for (int v = 0; v < count; v++) {
                copy(interleaved, v, ABREAST, smoothed[first + v], 0, 1);
            }
        }
        return smoothed;
    }

    private void copy(double[] source, int from, int stride, double[] target, int to, int targetStride) {
        for (int i = 0; i < links.length; i++) {
            target[to + i * targetStride] = source[from + i * stride];
        }
    }

    private double[] filtered(double[] vectors) {
        double half = (1 + DAMPED) / 2;
        double[] before = new double[vectors.length];
        double[] current = vectors;
        for (int degree = 1; degree <= DEGREE; degree++) {
            double factor = (degree == 1 ? 1 : 2) / half;
            double[][] terms = {spread(current), current, before};
            before = current;
            current = Products.combine(new double[][] {{factor, factor * (1 - half), -1}}, terms)[0];
        }
        return current;
    }

    private double[] spread(double[] vectors) {
        double[] scaled = Vectors.times(vectors, scales);
        double[] everywhere = new double[ABREAST];
        for (int at = 0; at < scaled.length; at++) {
            everywhere[at % ABREAST] += scaled[at];
        }
        everywhere = Vectors.scaled(everywhere, glue / links.length);
        double[] spread = new double[scaled.length];
        for (int row = 0; row < links.length; row++) {
            gather(row, scaled, everywhere, spread);
        }
        return spread;
    }

    private void gather(int row, double[] scaled, double[] everywhere, double[] spread) {
        int[] others = links[row];
        double[] weights = strengths[row];
        double a = everywhere[0];
        double b = everywhere[1];
        double c = everywhere[2];
        double d = everywhere[3];
        for (int p = 0; p < others.length; p++) {
            int at = ABREAST * others[p];
            double weight = weights[p];
            a += weight * scaled[at];
            b += weight * scaled[at + 1];
            c += weight * scaled[at + 2];
            d += weight * scaled[at + 3];
        }
        int at = ABREAST * row;
        spread[at] = scales[at] * a;
        spread[at + 1] = scales[at] * b;
        spread[at + 2] = scales[at] * c;
        spread[at + 3] = scales[at] * d;
    }
}
