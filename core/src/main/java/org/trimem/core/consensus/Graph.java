package org.trimem.core.consensus;

import java.util.Arrays;
import java.util.BitSet;
import org.trimem.numerics.Subspace;
import org.trimem.numerics.Vectors;

/** Each row joined to its nearest neighbours, the more strongly the more neighbours the two share (Jarvis and Patrick, 1973). */
final class Graph {
    /** A row has this times the root of the rows' number as neighbours, within the usual ends. Fewer cut a cluster into pieces, and more bridge the gaps between small ones. */
    private static final double NEIGHBOURS = 1.2;

    private static final int FEWEST_NEIGHBOURS = 7;

    private static final int MOST_NEIGHBOURS = 20;

    /** Rounds of smoothing. More change few rows' groups. */
    private static final int ROUNDS = 4;

    private final int[][] links;
    private final double[][] strengths;
    private final double[] degrees;

    /** From the rows' squared distances. */
    Graph(double[][] squares) {
        int n = squares.length;
        int wanted = (int) Math.max(FEWEST_NEIGHBOURS, Math.min(MOST_NEIGHBOURS, NEIGHBOURS * Math.sqrt(n)));
        int[][] near = new int[n][];
        Arrays.setAll(near, i -> least(squares[i], Math.min(n, wanted + 1)));
        BitSet[] joined = new BitSet[n];
        Arrays.setAll(joined, i -> new BitSet(n));
        for (int i = 0; i < n; i++) {
            for (int j : near[i]) {
                joined[i].set(j, i != j);
                joined[j].set(i, i != j);
            }
        }
        links = Arrays.stream(joined).map(set -> set.stream().toArray()).toArray(int[][]::new);
        strengths = new double[n][];
        Arrays.setAll(strengths, i -> overlaps(near, i, links[i]));
        degrees = Arrays.stream(strengths).mapToDouble(Vectors::sum).toArray();
    }

    /** The positions of that many least values, by insertion: nearly all values fail the first test. */
    private static int[] least(double[] values, int count) {
        int[] least = new int[count];
        double[] theirs = Vectors.filled(count, Double.POSITIVE_INFINITY);
        for (int j = 0; j < values.length; j++) {
            if (values[j] < theirs[count - 1]) {
                insert(j, values[j], least, theirs);
            }
        }
        return least;
    }

    private static void insert(int position, double value, int[] least, double[] theirs) {
        int place = least.length - 1;
        for (; place > 0 && theirs[place - 1] > value; place--) {
            least[place] = least[place - 1];
            theirs[place] = theirs[place - 1];
        }
        least[place] = position;
        theirs[place] = value;
    }

    /** Jaccard's index of a row's neighbours with those of each of the others. */
    private static double[] overlaps(int[][] near, int row, int[] others) {
        byte[] own = new byte[near.length];
        for (int j : near[row]) {
            own[j] = 1;
        }
        double[] overlaps = new double[others.length];
        for (int p = 0; p < others.length; p++) {
            int shared = 0;
            for (int j : near[others[p]]) {
                shared += own[j];
            }
            overlaps[p] = shared / (2.0 * near[row].length - shared);
        }
        return overlaps;
    }

    /**
     * How well the groups keep to themselves, at most 1: Newman's modularity, with each cut link counted twice. Modularity
     * alone gains from cutting any large cluster in two.
     */
    double cohesion(Partition partition) {
        int[] labels = partition.labels();
        double[] volumes = new double[partition.count()];
        double cut = 0;
        for (int i = 0; i < labels.length; i++) {
            volumes[labels[i]] += degrees[i];
            cut += cut(i, labels);
        }

        double total = Vectors.sum(volumes);
        return total == 0 ? 0 : 1 - 4 * cut / total - Vectors.dot(volumes, volumes) / (total * total);
    }

    /** The strength of a row's links to earlier rows of other groups. */
    private double cut(int row, int[] labels) {
        int[] own = links[row];
        double cut = 0;
        for (int p = 0; p < own.length && own[p] < row; p++) {
            if (labels[own[p]] != labels[row]) {
                cut += strengths[row][p];
            }
        }
        return cut;
    }

    /** The smoothest functions on the graph, one for each group of a partition from which their search starts. */
    double[][] eigenvectors(Partition start) {
        Smoothing smoothing = new Smoothing(links, strengths, degrees);
        return Subspace.leading(smoothing::of, start.indicators(), ROUNDS).vectors();
    }
}
