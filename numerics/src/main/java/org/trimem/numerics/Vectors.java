package org.trimem.numerics;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** Small operations on arrays. Those that return an array return a new one, unless they say otherwise. */
public final class Vectors {
    private Vectors() {}

    /** That many copies of a value. */
    public static double[] filled(int length, double value) {
        double[] values = new double[length];
        Arrays.fill(values, value);
        return values;
    }

    /** The values at those positions. */
    public static double[] pick(double[] values, int[] positions) {
        double[] picked = new double[positions.length];
        for (int p = 0; p < positions.length; p++) {
            picked[p] = values[positions[p]];
        }
        return picked;
    }

    /** An array of that length with the values at those positions, and zero elsewhere: the inverse of {@link #pick}. */
    public static double[] spread(double[] values, int[] positions, int length) {
        double[] spread = new double[length];
        for (int p = 0; p < positions.length; p++) {
            spread[positions[p]] = values[p];
        }
        return spread;
    }

    /** The positions of the values that are not zero. */
    public static int[] support(double[] values) {
        int[] positions = new int[values.length];
        int count = 0;
        for (int p = 0; p < values.length; p++) {
            positions[count] = p;
            count += values[p] == 0 ? 0 : 1;
        }
        return count == values.length ? positions : Arrays.copyOf(positions, count);
    }

    /** The values, with zero for each that is under that share of the largest. */
    public static double[] withoutSmall(double[] values, double share) {
        double least = values.length == 0 ? 0 : share * values[argMax(values)];
        double[] kept = new double[values.length];
        for (int i = 0; i < kept.length; i++) {
            kept[i] = values[i] < least ? 0 : values[i];
        }
        return kept;
    }

    /** The values that are not NaN. */
    public static double[] withoutNaN(double[] values) {
        double[] kept = values.clone();
        if (!Double.isNaN(sum(values))) {
            return kept;
        }
        int count = 0;
        for (double value : values) {
            if (!Double.isNaN(value)) {
                kept[count++] = value;
            }
        }
        return Arrays.copyOf(kept, count);
    }

    /** The values that are not NaN: the array itself, if it has no missing cell. */
    public static double[] seen(double[] values) {
        return Double.isNaN(sum(values)) ? withoutNaN(values) : values;
    }

    /** The values that differ from that one, and are not NaN. */
    public static double[] otherThan(double[] values, double common) {
        double[] others = new double[values.length / 8 + 1];
        int count = 0;
        for (double value : values) {
            if (value != common && !Double.isNaN(value)) {
                others = count < others.length ? others : Arrays.copyOf(others, values.length);
                others[count++] = value;
            }
        }
        return Arrays.copyOf(others, count);
    }

    /** Whether every value lies from {@code low} to {@code high}, and so none is NaN. It takes two vector passes. */
    public static boolean allWithin(double[] values, double low, double high) {
        Kernels kernels = KernelChoice.forLength(values.length);
        return kernels.countBelow(values, Math.nextUp(high)) == values.length && kernels.countBelow(values, low) == 0;
    }

    /** How many values equal a finite one. It takes two vector passes. */
    public static int count(double[] values, double value) {
        return Kernels.get().countBelow(values, Math.nextUp(value))
                - Kernels.get().countBelow(values, value);
    }

    /** The values held within ±limit, with zero in the missing cells. */
    public static double[] clipped(double[] values, double limit) {
        double[] clipped = new double[values.length];
        Kernels.get().clip(values, limit, clipped);
        return clipped;
    }

    /** The products a[i]·b[i], with zero where that is NaN. */
    public static double[] times(double[] a, double[] b) {
        double[] products = new double[a.length];
        Kernels.get().multiply(a, b, products);
        return products;
    }

    /** The values times a number. */
    public static double[] scaled(double[] values, double factor) {
        double[] scaled = new double[values.length];
        addScaled(scaled, factor, values);
        return scaled;
    }

    /** Adds {@code factor} times {@code values} to {@code target}. */
    public static void addScaled(double[] target, double factor, double[] values) {
        for (int i = 0; i < values.length; i++) {
            target[i] += factor * values[i];
        }
    }

    /** Adds {@code factor} times {@code values} to the part of {@code target} that begins at {@code offset}. */
    public static void addScaled(double[] target, int offset, double factor, double[] values) {
        for (int i = 0; i < values.length; i++) {
            target[offset + i] += factor * values[i];
        }
    }

    /** Adds the products a[i]·b[i] to {@code target}. */
    public static void addTimes(double[] target, double[] a, double[] b) {
        for (int i = 0; i < target.length; i++) {
            target[i] += a[i] * b[i];
        }
    }

    /** The sign of the value of largest magnitude; 1 if there is none. */
    public static double signOfLargest(double[] values) {
        return values.length > 0 && values[argMax(times(values, values))] < 0 ? -1 : 1;
    }

    /** Σ values[i]. */
    public static double sum(double[] values) {
        return KernelChoice.forLength(values.length).sum(values);
    }

    /** Σ a[i]·b[i]. */
    public static double dot(double[] a, double[] b) {
        return KernelChoice.forLength(a.length).dot(a, b);
    }

    /** The Euclidean distance. */
    public static double distance(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += (a[i] - b[i]) * (a[i] - b[i]);
        }
        return Math.sqrt(sum);
    }

    /** Each row's Σ coefficients[p]·columns[p][row]. A missing cell counts as zero. */
    public static double[] combine(double[][] columns, double[] coefficients, int rows) {
        double[] sums = new double[rows];
        for (int p = 0; p < columns.length; p++) {
            double[] cells = columns[p];
            for (int i = 0; i < rows; i++) {
                sums[i] += Double.isNaN(cells[i]) ? 0 : coefficients[p] * cells[i];
            }
        }
        return sums;
    }

    /** The position of the first largest value. */
    public static int argMax(double[] values) {
        int best = 0;
        for (int i = 1; i < values.length; i++) {
            best = values[i] > values[best] ? i : best;
        }
        return best;
    }

    /** The positions of the {@code count} largest scores, or of all, in rising order. A tie goes to the earlier. */
    public static int[] largest(double[] scores, int count) {
        int[] kept = new int[Math.min(count, scores.length)];
        if (kept.length == 0) {
            return kept;
        }
        double least = new OrderStatistics(scores).select(scores.length - kept.length);
        int ties = kept.length;
        for (double score : scores) {
            ties -= score > least ? 1 : 0;
        }
        for (int j = 0, next = 0; next < kept.length; j++) {
            if (scores[j] > least || (scores[j] == least && ties-- > 0)) {
                kept[next++] = j;
            }
        }
        return kept;
    }

    /** All positions, by falling score. A tie goes to the earlier. */
    public static int[] ranking(double[] scores) {
        double[] rising = new double[scores.length];
        for (int j = 0; j < scores.length; j++) {
            rising[j] = -scores[j];
        }
        Arrays.sort(rising);
        int[] taken = new int[scores.length];
        int[] ranking = new int[scores.length];
        for (int j = 0; j < scores.length; j++) {
            int first = firstPlace(rising, -scores[j]);
            ranking[first + taken[first]++] = j;
        }
        return ranking;
    }

    /** Where a value first stands among sorted ones. */
    private static int firstPlace(double[] sorted, double value) {
        int low = 0;
        for (int high = sorted.length; low < high; ) {
            int middle = (low + high) >>> 1;
            if (Double.compare(sorted[middle], value) < 0) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** The positions that are in either array, in rising order. */
    public static int[] union(int[] a, int[] b) {
        BitSet both = new BitSet();
        for (int[] positions : List.of(a, b)) {
            for (int position : positions) {
                both.set(position);
            }
        }
        int[] union = new int[both.cardinality()];
        for (int p = 0, position = -1; p < union.length; p++) {
            position = both.nextSetBit(position + 1);
            union[p] = position;
        }
        return union;
    }

    /** Turns logarithms of weights into probabilities, in place, and returns the logarithm of their total. */
    public static double softmax(double[] logs) {
        double top = logs[argMax(logs)];
        if (!Double.isFinite(top)) {
            Arrays.fill(logs, 1.0 / logs.length);
            return top;
        }
        double total = 0;
        for (int k = 0; k < logs.length; k++) {
            logs[k] = logs[k] == top ? 1 : Math.exp(logs[k] - top);
            total += logs[k];
        }
        for (int k = 0; k < logs.length; k++) {
            logs[k] /= total;
        }
        return top + Math.log(total);
    }
}
