package org.trimem.core.partition;

import java.util.Arrays;
import org.trimem.core.scan.Cancellation;

/** One way of measuring distances between rows, with the hierarchy and the graph that it gives. For one thread at a time. */
final class Geometry {
    /** Eigenvectors beyond those wanted, which speed the convergence of these. */
    private static final int SPARE = 5;

    private final double[][] axes;
    private final Graph graph;
    private final Dendrogram dendrogram;
    private double[][] eigenvectors = new double[0][];
    private int sought;

    /** Of points that are stored by axis. It costs the square of their number, so they are a sample. */
    Geometry(double[][] axes) {
        Cancellation.check();
        this.axes = axes;
        double[][] squares = Points.squaredDistances(axes);
        graph = new Graph(squares);
        dendrogram = new Dendrogram(squares);
    }

    /** The hierarchy's partition, which costs next to nothing. */
    Partition quick(int count) {
        return dendrogram.cut(count);
    }

    /** Compact groups: k-means from the hierarchy's partition. */
    Partition compact(int count) {
        return quick(count).tightened(axes);
    }

    /** Connected groups of any shape: spectral clustering of the graph. Ask for the largest count first. */
    Partition connected(int count) {
        if (sought < count) {
            sought = count;
            eigenvectors = graph.eigenvectors(quick(Math.min(axes[0].length, count + SPARE)));
        }
        return Points.indicatedBy(Arrays.copyOf(eigenvectors, Math.min(count, eigenvectors.length)), count);
    }

    double cohesion(Partition partition) {
        return graph.cohesion(partition);
    }
}
