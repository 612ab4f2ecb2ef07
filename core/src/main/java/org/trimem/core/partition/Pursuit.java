package org.trimem.core.partition;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.trimem.core.outlier.CoherentGroups;
import org.trimem.core.scan.Cancellation;
import org.trimem.numerics.Matrices;
import org.trimem.numerics.Rounding;
import org.trimem.numerics.Samples;
import org.trimem.numerics.Vectors;

/**
 * Seeks groups that no distance shows: stronger directions hide them, as an animal's size hides its species, or they lie in
 * a few columns of many. Short runs of k-means in random whitened dimensions are sharpened under one full covariance, and the
 * tightest wins.
 */
final class Pursuit {
    /** Dimensions beyond one for each group: room for the stronger directions. */
    private static final int EXTRA = 8;

    /** Groups that are worth taking from the consensus are found by about one run in five. */
    private static final int RUNS = 24;

    /** A partition that this many runs have reached is not likely to be beaten. */
    private static final int AGREEING = 4;

    /** Hidden groups are sought for up to this many. More would be among the strongest directions themselves. */
    private static final int MOST_GROUPS = 6;

    /** Columns beyond a few thousand drown the principal components of a dozen; this many do not. */
    private static final int ODD_COLUMNS = 1000;

    private final int first;
    private final int last;
    private final Random random;

    /** For a number of groups within those ends. */
    Pursuit(int first, int last, long seed) {
        this.first = first;
        this.last = Math.min(last, Math.max(first, MOST_GROUPS));
        random = new Random(seed);
    }

    /** The groups in a sketch, at the number with the best completed likelihood. */
    Optional<Grouping> in(Sketch sketch) {
        NavigableMap<Integer, Double> supports = new TreeMap<>();
        Map<Integer, Partition> found = new HashMap<>();
        for (int count = first; count <= last; count++) {
            tightest(sketch, count).ifPresent(partition -> {
                found.put(partition.count(), partition);
                supports.put(
                        partition.count(),
                        Evidence.in(sketch, last + Evidence.EXTRA, partition).completed() / partition.labels().length);
            });
        }
        return supports.keySet().stream()
                .max(Comparator.comparing(supports::get))
                .map(found::get)
                .map(partition -> new Grouping(
                        partition, 1, Evidence.in(sketch, partition).strength(), supports, false));
    }

    /** Groups in too few columns to show among all: first in those that look most like a mixture, then in the very best. */
    Optional<Grouping> inOddColumns(Pool pool) {
        double[][] columns = pool.columns().length < Pool.WIDE
                ? pool.alone()
                : Arrays.stream(pool.alone())
                        .map(Rounding::undo)
                        .map(Pool::standardised)
                        .toArray(double[][]::new);
        Optional<Grouping> found =
                columns.length > 2 * ODD_COLUMNS ? among(columns, Shapes::oddness, ODD_COLUMNS) : Optional.empty();
        return found.or(() -> among(columns, Shapes::cleavage, first + Evidence.EXTRA));
    }

    private Optional<Grouping> among(double[][] columns, ToDoubleFunction<double[]> shape, int count) {
        int[] chosen = Vectors.largest(Arrays.stream(columns).mapToDouble(shape).toArray(), count);
        Sketch sketch = Sketch.of(Matrices.pick(columns, chosen), last + EXTRA);
        // The columns were picked from many, which has its price too.
        return in(sketch).filter(grouping -> {
            Evidence evidence = Evidence.in(sketch, grouping.partition());
            return evidence.gain() - evidence.price() > Math.log(columns.length)
                    && ((count == ODD_COLUMNS && sketch.signals() > 0) || Valley.parts(sketch, grouping.partition()));
        });
    }

    /** The best partition found in which no group is too small. */
    private Optional<Partition> tightest(Sketch sketch, int count) {
        double[][] axes = sketch.axes(count + EXTRA, 0);
        int fewest = Math.min(count, axes.length);
        Optional<Partition> best = Optional.empty();
        double most = Double.NEGATIVE_INFINITY;
        int agreeing = 0;
        for (int run = 0; run < RUNS && agreeing < AGREEING && axes.length > 0; run++) {
            Cancellation.check();
            int end = random.nextInt(fewest, axes.length + 1);
            double[][] seeded = Arrays.copyOfRange(axes, run % 2 == 0 ? 0 : end - fewest, end);
            Partition found = Discriminant.sharpened(Arrays.copyOf(axes, end), kMeans(seeded, count));
            int n = found.labels().length;
            double tightness = new Discriminant(axes, found).tightness(fewest);
            if (tightness > most - 1e-9
                    && found.smallest() >= Math.max(Partition.leastSize(n, count), CoherentGroups.LEAST_SHARE * n)) {
                agreeing = tightness < most + 1e-9 ? agreeing + 1 : 1;
                most = tightness;
                best = Optional.of(found);
            }
        }
        return best;
    }

    /** Lloyd's steps from k-means++ seeds (Arthur and Vassilvitskii, 2007). */
    private Partition kMeans(double[][] axes, int count) {
        double[][] centres = new double[count][];
        double[] gaps = Vectors.filled(axes[0].length, Float.MAX_VALUE);
        for (int k = 0; k < count; k++) {
            int seed = Samples.weighted(gaps, random);
            centres[k] = Matrices.across(axes, seed);
            double[] squares = Points.squaredDistances(axes, seed);
            Arrays.setAll(gaps, i -> Math.min(gaps[i], squares[i]));
        }
        return Partition.nearest(centres, axes).tightened(axes);
    }
}
