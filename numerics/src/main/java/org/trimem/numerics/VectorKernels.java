package org.trimem.numerics;

import static jdk.incubator.vector.VectorOperators.EQ;
import static jdk.incubator.vector.VectorOperators.GE;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.LE;
import static jdk.incubator.vector.VectorOperators.LT;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The kernels on the Vector API, with only the operations that JDK 17 compiles to single instructions. Counts add up ones,
 * which is faster there than counting a mask's bits, and exact in any order.
 *
 * <p>No loop hands a vector to a method of ours. Within a large caller the JIT compiler may leave that method out of line,
 * and each vector then becomes an object.
 */
final class VectorKernels implements Kernels {
    /**
     * Four lanes on any processor. Sums need them to have the scalar twin's order, and with a second width in use the JIT compiler often
     * fails to tell the two apart, and makes objects of both.
     */
    private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_256;

    private static final int LANES = SPECIES.length();

    static boolean suitThisProcessor() {
        return DoubleVector.SPECIES_PREFERRED.length() >= LANES;
    }

    static int bits() {
        return SPECIES.vectorBitSize();
    }

    @Override
    public double sum(double[] a) {
        DoubleVector first = DoubleVector.zero(SPECIES);
        DoubleVector second = DoubleVector.zero(SPECIES);
        int i = 0;
        for (int end = a.length & -8; i < end; i += 8) {
            first = first.add(DoubleVector.fromArray(SPECIES, a, i));
            second = second.add(DoubleVector.fromArray(SPECIES, a, i + 4));
        }
        double sum = plusLanes(plusLanes(-0.0, first), second);
        for (; i < a.length; i++) {
            sum += a[i];
        }
        return sum;
    }

    @Override
    public double dot(double[] a, double[] b) {
        DoubleVector first = DoubleVector.zero(SPECIES);
        DoubleVector second = DoubleVector.zero(SPECIES);
        int i = 0;
        for (int end = a.length & -8; i < end; i += 8) {
            first = first.add(DoubleVector.fromArray(SPECIES, a, i).mul(DoubleVector.fromArray(SPECIES, b, i)));
            second = second.add(
                    DoubleVector.fromArray(SPECIES, a, i + 4).mul(DoubleVector.fromArray(SPECIES, b, i + 4)));
        }
        double sum = plusLanes(plusLanes(-0.0, first), second);
        for (; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    @Override
    public double sumOfSquares(double[] a) {
        DoubleVector zero = DoubleVector.zero(SPECIES);
        DoubleVector first = zero;
        DoubleVector second = zero;
        int i = 0;
        for (int end = a.length & -8; i < end; i += 8) {
            DoubleVector p = DoubleVector.fromArray(SPECIES, a, i);
            DoubleVector q = DoubleVector.fromArray(SPECIES, a, i + 4);
            first = first.add(zero.blend(p.mul(p), p.compare(EQ, p)));
            second = second.add(zero.blend(q.mul(q), q.compare(EQ, q)));
        }
        double sum = plusLanes(plusLanes(-0.0, first), second);
        for (; i < a.length; i++) {
            sum += ScalarKernels.square(a[i]);
        }
        return sum;
    }

    @Override
    public void multiply(double[] a, double[] b, double[] products) {
        DoubleVector zero = DoubleVector.zero(SPECIES);
        int i = 0;
        for (int end = SPECIES.loopBound(a.length); i < end; i += LANES) {
            DoubleVector values = DoubleVector.fromArray(SPECIES, a, i).mul(DoubleVector.fromArray(SPECIES, b, i));
            zero.blend(values, values.compare(EQ, values)).intoArray(products, i);
        }
        for (; i < a.length; i++) {
            double product = a[i] * b[i];
            products[i] = Double.isNaN(product) ? 0 : product;
        }
    }

    @Override
    public void clip(double[] a, double limit, double[] clipped) {
        DoubleVector zero = DoubleVector.zero(SPECIES);
        DoubleVector high = DoubleVector.broadcast(SPECIES, limit);
        DoubleVector low = DoubleVector.broadcast(SPECIES, -limit);
        int i = 0;
        for (int end = SPECIES.loopBound(a.length); i < end; i += LANES) {
            DoubleVector values = DoubleVector.fromArray(SPECIES, a, i);
            zero.blend(values.min(high).max(low), values.compare(EQ, values)).intoArray(clipped, i);
        }
        for (; i < a.length; i++) {
            clipped[i] = Double.isNaN(a[i]) ? 0 : ScalarKernels.held(a[i], limit);
        }
    }

    /** The JIT compiler vectorises this loop by itself, though its first tier is slower at it than at the scalar twin. */
    @Override
    public void standardise(double[] a, double centre, double factor, double limit) {
        for (int i = 0; i < a.length; i++) {
            a[i] = Math.max(-limit, Math.min(limit, (a[i] - centre) * factor));
        }
    }

    @Override
    public void addFrom(double[] values, int from, double[] sums) {
        int length = Math.min(sums.length, values.length - from);
        int i = 0;
        for (int end = SPECIES.loopBound(length); i < end; i += LANES) {
            DoubleVector.fromArray(SPECIES, sums, i)
                    .add(DoubleVector.fromArray(SPECIES, values, from + i))
                    .intoArray(sums, i);
        }
        for (; i < length; i++) {
            sums[i] += values[from + i];
        }
    }

    @Override
    public int exceedances(double[] a, double[] b, double limit) {
        DoubleVector high = DoubleVector.broadcast(SPECIES, limit);
        DoubleVector low = DoubleVector.broadcast(SPECIES, -limit);
        DoubleVector zero = DoubleVector.zero(SPECIES);
        DoubleVector one = DoubleVector.broadcast(SPECIES, 1.0);
        DoubleVector overs = zero;
        DoubleVector unders = zero;
        int i = 0;
        for (int end = SPECIES.loopBound(a.length); i < end; i += LANES) {
            DoubleVector values = DoubleVector.fromArray(SPECIES, a, i).mul(DoubleVector.fromArray(SPECIES, b, i));
            overs = overs.add(zero.blend(one, values.compare(GT, high)));
            unders = unders.add(zero.blend(one, values.compare(LT, low)));
        }
        int over = (int) plusLanes(0, overs);
        int under = (int) plusLanes(0, unders);
        for (; i < a.length; i++) {
            over += a[i] * b[i] > limit ? 1 : 0;
            under += a[i] * b[i] < -limit ? 1 : 0;
        }
        return Math.max(over, under);
    }

    @Override
    public int countBelow(double[] a, double limit) {
        DoubleVector limits = DoubleVector.broadcast(SPECIES, limit);
        DoubleVector zero = DoubleVector.zero(SPECIES);
        DoubleVector one = DoubleVector.broadcast(SPECIES, 1.0);
        DoubleVector first = zero;
        DoubleVector second = zero;
        int i = 0;
        for (int end = a.length & -(2 * LANES); i < end; i += 2 * LANES) {
            first = first.add(
                    zero.blend(one, DoubleVector.fromArray(SPECIES, a, i).compare(LT, limits)));
            second = second.add(zero.blend(
                    one, DoubleVector.fromArray(SPECIES, a, i + LANES).compare(LT, limits)));
        }
        int count = (int) plusLanes(0, first.add(second));
        for (; i < a.length; i++) {
            count += a[i] < limit ? 1 : 0;
        }
        return count;
    }

    @Override
    public double sumBetween(double[] a, double low, double high) {
        DoubleVector zero = DoubleVector.zero(SPECIES);
        DoubleVector first = zero;
        DoubleVector second = zero;
        int i = 0;
        for (int end = a.length & -8; i < end; i += 8) {
            DoubleVector p = DoubleVector.fromArray(SPECIES, a, i);
            DoubleVector q = DoubleVector.fromArray(SPECIES, a, i + 4);
            first = first.add(zero.blend(p, p.compare(GT, low).and(p.compare(LT, high))));
            second = second.add(zero.blend(q, q.compare(GT, low).and(q.compare(LT, high))));
        }
        double sum = plusLanes(plusLanes(-0.0, first), second);
        for (; i < a.length; i++) {
            sum += ScalarKernels.between(a[i], low, high);
        }
        return sum;
    }

    @Override
    public void collect(double[] a, double low, double high, double[] target) {
        DoubleVector lows = DoubleVector.broadcast(SPECIES, low);
        DoubleVector highs = DoubleVector.broadcast(SPECIES, high);
        int count = 0;
        int i = 0;
        for (int end = SPECIES.loopBound(a.length); i < end; i += LANES) {
            DoubleVector values = DoubleVector.fromArray(SPECIES, a, i);
            if (values.compare(GE, lows).and(values.compare(LE, highs)).anyTrue()) {
                count = ScalarKernels.collect(a, i, i + LANES, low, high, target, count);
            }
        }
        ScalarKernels.collect(a, i, a.length, low, high, target, count);
    }

    /** Adds the lanes in order. The API's own reduction may change its order once the method is compiled. */
    private static double plusLanes(double sum, DoubleVector four) {
        return sum + four.lane(0) + four.lane(1) + four.lane(2) + four.lane(3);
    }
}
