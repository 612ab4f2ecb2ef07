package org.trimem.core.consensus;

import java.util.Arrays;
import java.util.BitSet;
import org.trimem.numerics.Products;
import org.trimem.numerics.Vectors;

/** Lloyd's steps. After the first, few rows change their group, so only the centres that those move are held against the rows again. */
final class KMeans {

    private final double[][] axes;

    /** Each row's inner product with each centre, less half of that one's square: {@code [group][row]}. */
    private final double[][] closeness;

    private final double[][] centres;

    /** The partition whose means the centres are. */
    private Partition centred;

    private KMeans(double[][] axes, double[][] centres, Partition centred) {
        this.axes = axes;
        this.centres = centres;
        this.centred = centred;
        closeness = new double[centres.length][axes[0].length];
        for (int k = 0; k < centres.length; k++) {
            measure(k);
        }
    }

    /** The partition that the steps reach from that one, on points that are stored by axis. */
    static Partition from(Partition start, double[][] axes) {
        return start.settled(new KMeans(axes, start.centres(axes), start)::step);
    }

    /** The same, from the rows that are nearest to each of those centres. */
    static Partition around(double[][] centres, double[][] axes) {
        return from(Partition.of(new KMeans(axes, centres, new Partition(new int[0], 0)).closeness), axes);
    }

    private void measure(int group) {
        Arrays.fill(closeness[group], -Vectors.dot(centres[group], centres[group]) / 2);
        Products.addCombined(new double[][] {closeness[group]}, new double[][] {centres[group]}, axes);
    }

    private Partition step(Partition last) {
        follow(last);
        int[] labels = last.labels().clone();
        double[] best = new double[labels.length];
        for (int i = 0; i < labels.length; i++) {
            best[i] = closeness[labels[i]][i];
        }
        for (int k = 0; k < centres.length; k++) {
            Partition.offer(k, closeness[k], best, labels);
        }
        return new Partition(labels, last.count());
    }

    /** Moves the centres to the means of that partition. */
    private void follow(Partition next) {
        double[] sizes = centred.sizes();
        BitSet moved = new BitSet();
        for (int i = 0; i < next.labels().length; i++) {
            int from = centred.labels()[i];
            int to = next.labels()[i];
            if (from != to) {
                shift(centres[from], i, --sizes[from] > 0 ? -1 / sizes[from] : 0);
                shift(centres[to], i, 1 / ++sizes[to]);
                moved.set(from);
                moved.set(to);
            }
        }
        moved.stream().forEach(this::measure);
        centred = next;
    }

    /** Moves a centre by that share of the way to a row. */
    private void shift(double[] centre, int row, double share) {
        for (int a = 0; a < centre.length; a++) {
            centre[a] += share * (axes[a][row] - centre[a]);
        }
    }
}
