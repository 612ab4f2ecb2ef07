package org.trimem.core.consensus;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.trimem.numerics.Matrices;
import org.trimem.numerics.RandIndex;
import org.trimem.numerics.Vectors;

/**
 * Rows in groups.
 *
 * @param labels each row's group, from 0
 * @param count the number of groups; some may be empty
 */
public record Partition(int[] labels, int count) {
    /** A refinement settles nearly all rows in this many steps. */
    private static final int STEPS = 10;

    /** The fewest rows that show a centre and a spread. */
    private static final int HANDFUL = 5;

    /** Any large table has tight groups of strays that are rarer than one row in this many. */
    private static final int ONE_IN = 200;

    /** Each row goes to the group that it prefers most; {@code preferences[group][row]}. */
    public static Partition of(double[][] preferences) {
        int[] labels = new int[preferences[0].length];
        double[] best = preferences[0].clone();
        for (int k = 1; k < preferences.length; k++) {
            offer(k, preferences[k], best, labels);
        }
        return new Partition(labels, preferences.length);
    }

    /** Moves the rows that prefer a group to the best so far. */
    static void offer(int group, double[] preferences, double[] best, int[] labels) {
        for (int i = 0; i < labels.length; i++) {
            if (preferences[i] > best[i]) {
                best[i] = preferences[i];
                labels[i] = group;
            }
        }
    }

    /** The number of rows in each group. */
    public double[] sizes() {
        double[] sizes = new double[count];
        for (int label : labels) {
            sizes[label]++;
        }
        return sizes;
    }

    /** The number of rows in the smallest group. */
    public int smallest() {
        return (int) Arrays.stream(sizes()).min().orElseThrow();
    }

    /** Each row's weight in its own group and zero in the others, {@code [group][row]}. */
    public double[][] weights(double[] rowWeights) {
        double[][] weights = new double[count][labels.length];
        for (int i = 0; i < labels.length; i++) {
            weights[labels[i]][i] = rowWeights[i];
        }
        return weights;
    }

    /** 1 for each row in its own group and 0 in the others, {@code [group][row]}. */
    double[][] indicators() {
        return weights(Vectors.filled(labels.length, 1));
    }

    /** The adjusted Rand index against another partition of the same rows. */
    public double agreement(Partition other) {
        return RandIndex.adjusted(against(other));
    }

    /** Each group's Jaccard index with the most like group of another partition of the same rows (Hennig, 2007). */
    public double[] jaccards(Partition other) {
        double[] theirs = other.sizes();
        return Arrays.stream(against(other))
                .mapToDouble(shared -> IntStream.range(0, shared.length)
                        .mapToDouble(k -> shared[k] / Math.max(1, Vectors.sum(shared) + theirs[k] - shared[k]))
                        .max()
                        .orElse(0))
                .toArray();
    }

    private double[][] against(Partition other) {
        double[][] table = new double[count][other.count];
        for (int i = 0; i < labels.length; i++) {
            table[labels[i]][other.labels[i]]++;
        }
        return table;
    }

    /** Each group's mean on those axes, {@code [group][axis]}; zero for an empty one. */
    double[][] centres(double[][] axes) {
        double[] sizes = sizes();
        double[][] sums = new double[axes.length][];
        for (int a = 0; a < axes.length; a++) {
            sums[a] = sums(axes[a]);
        }
        double[][] centres = Matrices.transpose(sums, count);

        Arrays.setAll(centres, k -> Vectors.scaled(centres[k], 1 / Math.max(1, sizes[k])));
        return centres;
    }

    private double[] sums(double[] values) {
        double[] sums = new double[count];
        for (int i = 0; i < labels.length; i++) {
            sums[labels[i]] += values[i];
        }
        return sums;
    }

    /** Adds to each row the mean of those values in its group. */
    void addMeans(double[][] values, double[][] targets) {
        double[][] means = Matrices.transpose(centres(values), values.length);
        for (int a = 0; a < values.length; a++) {
            addByGroup(means[a], targets[a]);
        }
    }

    private void addByGroup(double[] values, double[] target) {
        for (int i = 0; i < labels.length; i++) {
            target[i] += values[labels[i]];
        }
    }

    /** After a few steps of a refinement, or at the last one that left no group emptier than a cluster may be. */
    Partition settled(UnaryOperator<Partition> step) {
        int least = Math.min(smallest(), leastSize(labels.length, count));
        Partition last = this;
        for (int taken = 0; taken < STEPS; taken++) {
            Partition next = step.apply(last);
            if (Arrays.equals(next.labels, last.labels) || next.smallest() < least) {
                break;
            }
            last = next;
        }
        return last;
    }

    /** Fewer rows than this are strays and no cluster. It is less than a handful where groups must be small. */
    public static int leastSize(int rows, int count) {
        return Math.max(Math.min(HANDFUL, rows / (3 * count) + 1), rows / ONE_IN);
    }
}
