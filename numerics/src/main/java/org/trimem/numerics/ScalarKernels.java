package org.trimem.numerics;

/** The kernels as plain loops. */
final class ScalarKernels implements Kernels {
    private static final long INFINITY_BITS = 0x7ff0000000000000L;

    @Override
    public double sum(double[] a) {
        double s0 = 0;
        double s1 = 0;
        double s2 = 0;
        double s3 = 0;
        double s4 = 0;
        double s5 = 0;
        double s6 = 0;
        double s7 = 0;
        int i = 0;
        for (; i + 7 < a.length; i += 8) {
            s0 += a[i];
            s1 += a[i + 1];
            s2 += a[i + 2];
            s3 += a[i + 3];
            s4 += a[i + 4];
            s5 += a[i + 5];
            s6 += a[i + 6];
            s7 += a[i + 7];
        }
        double sum = s0 + s1 + s2 + s3 + s4 + s5 + s6 + s7;
        for (; i < a.length; i++) {
            sum += a[i];
        }
        return sum;
    }

    @Override
    public double dot(double[] a, double[] b) {
        double s0 = 0;
        double s1 = 0;
        double s2 = 0;
        double s3 = 0;
        double s4 = 0;
        double s5 = 0;
        double s6 = 0;
        double s7 = 0;
        int i = 0;
        for (; i + 7 < a.length; i += 8) {
            s0 += a[i] * b[i];
            s1 += a[i + 1] * b[i + 1];
            s2 += a[i + 2] * b[i + 2];
            s3 += a[i + 3] * b[i + 3];
            s4 += a[i + 4] * b[i + 4];
            s5 += a[i + 5] * b[i + 5];
            s6 += a[i + 6] * b[i + 6];
            s7 += a[i + 7] * b[i + 7];
        }
        double sum = s0 + s1 + s2 + s3 + s4 + s5 + s6 + s7;
        for (; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    @Override
    public double sumOfSquares(double[] a) {
        double s0 = 0;
        double s1 = 0;
        double s2 = 0;
        double s3 = 0;
        double s4 = 0;
        double s5 = 0;
        double s6 = 0;
        double s7 = 0;
        int i = 0;
        for (; i + 7 < a.length; i += 8) {
            s0 += square(a[i]);
            s1 += square(a[i + 1]);
            s2 += square(a[i + 2]);
            s3 += square(a[i + 3]);
            s4 += square(a[i + 4]);
            s5 += square(a[i + 5]);
            s6 += square(a[i + 6]);
            s7 += square(a[i + 7]);
        }
        double sum = s0 + s1 + s2 + s3 + s4 + s5 + s6 + s7;
        for (; i < a.length; i++) {
            sum += square(a[i]);
        }
        return sum;
    }

    @Override
    public void multiply(double[] a, double[] b, double[] products) {
        for (int i = 0; i < a.length; i++) {
            double product = a[i] * b[i];
            products[i] = Double.isNaN(product) ? 0 : product;
        }
    }

    @Override
    public int exceedances(double[] a, double[] b, double limit) {
        int over = 0;
        int under = 0;
        for (int i = 0; i < a.length; i++) {
            double product = a[i] * b[i];
            over += (int) negative(limit - product);
            under += (int) negative(product + limit);
        }
        return Math.max(over, under);
    }

    @Override
    public int countBelow(double[] a, double limit) {
        int count = 0;
        for (double value : a) {
            count += (int) negative(value - limit);
        }
        return count;
    }

    @Override
    public double sumBetween(double[] a, double low, double high) {
        double s0 = 0;
        double s1 = 0;
        double s2 = 0;
        double s3 = 0;
        double s4 = 0;
        double s5 = 0;
        double s6 = 0;
        double s7 = 0;
        int i = 0;
        for (; i + 7 < a.length; i += 8) {
            s0 += between(a[i], low, high);
            s1 += between(a[i + 1], low, high);
            s2 += between(a[i + 2], low, high);
            s3 += between(a[i + 3], low, high);
            s4 += between(a[i + 4], low, high);
            s5 += between(a[i + 5], low, high);
            s6 += between(a[i + 6], low, high);
            s7 += between(a[i + 7], low, high);
        }
        double sum = s0 + s1 + s2 + s3 + s4 + s5 + s6 + s7;
        for (; i < a.length; i++) {
            sum += between(a[i], low, high);
        }
        return sum;
    }

    @Override
    public void collect(double[] a, double low, double high, double[] target) {
        collect(a, 0, a.length, low, high, target, 0);
    }

    /** Collects from one stretch of the values, after the {@code count} found so far, and returns the new count. */
    static int collect(double[] a, int from, int to, double low, double high, double[] target, int count) {
        int next = count;
        // Always write, and move on only after a hit: there is no branch to mispredict.
        for (int i = from; i < to && next < target.length; i++) {
            target[next] = a[i];
            next += Double.isNaN(a[i]) ? 0 : 1 - (int) (negative(a[i] - low) | negative(high - a[i]));
        }
        return next;
    }

    @Override
    public void clip(double[] a, double limit, double[] clipped) {
        for (int i = 0; i < a.length; i++) {
            clipped[i] = Double.isNaN(a[i]) ? 0 : held(a[i], limit);
        }
    }

    @Override
    public void standardise(double[] a, double centre, double factor, double limit) {
        for (int i = 0; i < a.length; i++) {
            a[i] = held((a[i] - centre) * factor, limit);
        }
    }

    static double held(double value, double limit) {
        return value > limit ? limit : value < -limit ? -limit : value;
    }

    static double square(double value) {
        return Double.isNaN(value) ? 0 : value * value;
    }

    /** The value if it lies between the limits, and otherwise 0.  */
    static double between(double value, double low, double high) {
        long mask = -(negative(low - value) & negative(value - high));
        return Double.longBitsToDouble(Double.doubleToRawLongBits(value) & mask);
    }

    /** 1 if the value is under zero, else 0. It reads the bits, since a comparison becomes a branch that data mispredicts. */
    private static long negative(double value) {
        // Adding zero clears the sign of −0, and only a NaN's magnitude has higher bits than infinity's.
        long bits = Double.doubleToRawLongBits(value + 0.0);
        return (bits & ((bits & Long.MAX_VALUE) - INFINITY_BITS - 1)) >>> 63;
    }
}
