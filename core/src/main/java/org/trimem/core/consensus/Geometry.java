package org.trimem.core.consensus;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.trimem.core.scan.Cancellation;

/** One embedding at one degree of whitening, with the hierarchy and the graph that its distances give. One thread at a time may ask for connected groups. */
final class Geometry {
    /** Eigenvectors beyond those wanted, which speed the convergence of these. */
    private static final int SPARE = 5;

    /** A mixture takes this many axes beyond one for each cluster: room for directions that are stronger than theirs. */
    static final int FURTHER_AXES = 8;

    /** With more clusters, covariances of their own cost more than all the rest of a fit, and so they share one. */
    private static final int MOST_SHAPES = 8;

    private final double[][] points;
    private final double[][] whitened;
    private final Graph graph;
    private final Dendrogram dendrogram;
    private final Map<Integer, Partition> compact = new ConcurrentHashMap<>();
    private double[][] eigenvectors = new double[0][];
    private int sought;

    /** Of points that are stored by axis. It costs the square of their number, so they are a sample. */
    Geometry(double[][] points) {
        Cancellation.check();
        this.points = points;
        whitened = Embedding.whitened(points);
        double[][] squares = Points.squaredDistances(points);
        graph = new Graph(squares);
        dendrogram = new Dendrogram(squares);
    }

    /** Compact groups: k-means from Ward's hierarchy. */
    Partition compact(int count) {
        return compact.computeIfAbsent(count, unknown -> KMeans.from(dendrogram.cut(count), points));
    }

    /** Connected groups of any shape: spectral clustering of the graph. Ask for the largest count first. */
    Partition connected(int count) {
        if (sought < count) {
            sought = count;
            eigenvectors = graph.eigenvectors(dendrogram.cut(Math.min(points[0].length, count + SPARE)));
        }
        return Points.indicatedBy(Arrays.copyOf(eigenvectors, Math.min(count, eigenvectors.length)), count);
    }

    /** The partition that a mixture reaches from that one. */
    Partition refined(Partition start) {
        double[][] axes = axes(start.count());
        return start.count() > MOST_SHAPES
                ? Discriminant.refined(axes, start)
                : Partition.of(StudentMixture.from(axes, start).weights());
    }

    /** The whitened axes on which a mixture of that many clusters is fitted. */
    double[][] axes(int count) {
        return Arrays.copyOf(whitened, Math.min(whitened.length, count + FURTHER_AXES));
    }

    /** A partition's {@linkplain Discriminant#classificationGain gain} on all the axes. */
    double classificationGain(Partition partition) {
        return Discriminant.classificationGain(whitened, partition);
    }

    double cohesion(Partition partition) {
        return graph.cohesion(partition);
    }
}
