package org.trimem.numerics;

/**
 * The loops that the JIT compiler does not vectorise by itself. There is a vector form and a scalar twin, which
 * give the same bits: both add every eighth value into one of eight sums, then those sums in order, then the rest.
 */
public interface Kernels {
    /** The faster form just now. */
    static Kernels get() {
        return KernelChoice.current();
    }

    /** Announces passes over that many cells. If they are many, the vector form is made ready at once. */
    static void expect(long cells) {
        KernelChoice.expect(cells);
    }

    /** Which form a long run ends up with, and why. */
    static String description() {
        return KernelChoice.description();
    }

    /** Σ a[i]. */
    double sum(double[] a);

    /** Σ a[i]·b[i], over the length of {@code a}. */
    double dot(double[] a, double[] b);

    /** Σ a[i]², without the missing cells. */
    double sumOfSquares(double[] a);

    /** Sets {@code products[i]} to {@code a[i]·b[i]}, or to zero where that is NaN. It may be {@code a} itself. */
    void multiply(double[] a, double[] b, double[] products);

    /** The larger of two counts: of the products a[i]·b[i] over {@code limit}, and of those under {@code −limit}. */
    int exceedances(double[] a, double[] b, double limit);

    /** How many values lie strictly under {@code limit}. */
    int countBelow(double[] a, double limit);

    /** The sum of the values strictly between the limits. */
    double sumBetween(double[] a, double low, double high);

    /** Copies the values from {@code low} to {@code high}, both included, to the start of {@code target}. */
    void collect(double[] a, double low, double high, double[] target);

    /** Sets {@code clipped[i]} to {@code a[i]} held within ±limit, or to zero for a missing cell. It may be {@code a} itself. */
    void clip(double[] a, double limit, double[] clipped);

    /** Turns each value into {@code (value − centre)·factor}, held within ±limit. A missing cell stays one. */
    void standardise(double[] a, double centre, double factor, double limit);

    /** Adds the values from {@code from} on to {@code sums}, as far as both reach. */
    void addFrom(double[] values, int from, double[] sums);
}
