package org.trimem.numerics;

/** The kernels as plain loops. */
final class ScalarKernels implements Kernels {
    private final String reason;

    ScalarKernels(String reason) {
        this.reason = reason;
    }

    @Override
    public String description() {
        return "scalar kernels (" + reason + ")";
    }

    @Override
    public double sum(double[] a) {
        double sum = 0;
        for (double value : a) {
            sum += value;
        }
        return sum;
    }

    @Override
    public double dot(double[] a, double[] b) {
        // Two chains, so that one addition need not wait for the last.
        double even = 0;
        double odd = 0;
        int i = 0;
        for (; i + 1 < a.length; i += 2) {
            even += a[i] * b[i];
            odd += a[i + 1] * b[i + 1];
        }
        return even + odd + (i < a.length ? a[i] * b[i] : 0);
    }

    @Override
    public double sumOfSquares(double[] a) {
        double sum = 0;
        for (double value : a) {
            sum += Double.isNaN(value) ? 0 : value * value;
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
            over += product > limit ? 1 : 0;
            under += product < -limit ? 1 : 0;
        }
        return Math.max(over, under);
    }

    @Override
    public int countBelow(double[] a, double limit) {
        int count = 0;
        for (double value : a) {
            count += value < limit ? 1 : 0;
        }
        return count;
    }

    @Override
    public double sumBetween(double[] a, double low, double high) {
        double sum = 0;
        for (double value : a) {
            sum += value > low && value < high ? value : 0;
        }
        return sum;
    }

    @Override
    public void collect(double[] a, double low, double high, double[] target) {
        int count = 0;
        for (double value : a) {
            if (value >= low && value <= high) {
                target[count++] = value;
            }
        }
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
}
