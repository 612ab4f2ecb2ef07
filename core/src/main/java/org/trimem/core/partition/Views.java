package org.trimem.core.partition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.trimem.numerics.Matrices;
import org.trimem.numerics.Vectors;
import org.trimem.numerics.Workers;

/**
 * Several looks at one sample. No one choice of columns, scaling and distance suits all tables, and their errors differ.
 *
 * @param sketches the sketches whose columns were chosen with no regard to any grouping; the first is of all of them
 * @param geometries the distances to cluster by; none if a wide table's columns are unrelated
 * @param related whether the columns are more related than independent ones would be
 */
record Views(List<Sketch> sketches, List<Geometry> geometries, boolean related) {
    /** The sizes of the sets of most variable columns: the usual two thousand, and a few that stand far out. */
    private static final int MANY = 2000;

    private static final int FEW = 200;

    /** Up to this many columns are too few to tell noise by, so all their directions count. */
    private static final int HANDFUL = 8;

    /** Room for the directions between the usual dozen clusters, however few the rows. */
    private static final int LEAST_DIMENSIONS = 12;

    /** Columns are ranked by their share in this many leading directions at most. */
    private static final int LEADING = 10;

    /** The power of a direction's deviation that half whitens it: weak directions get a say, and noise does not lead. */
    private static final double HALF = 0.5;

    /** For up to that many groups. */
    static Views of(Pool pool, int groups, Workers workers) {
        int dimensions = Math.max(LEAST_DIMENSIONS, Math.max(groups, depth(pool)));
        Sketch whole = Sketch.of(pool.columns(), dimensions, workers);
        // On a line every stretch keeps to itself, so distances say nothing of the number of groups.
        if (whole.dimensions() < 2) {
            return new Views(List.of(whole), List.of(), false);
        }
        return pool.columns().length < Pool.WIDE ? narrow(pool, whole, workers) : wide(pool, whole, workers);
    }

    /** The views of one sketch, whose directions were found on many more rows. */
    static Views of(Sketch learned, Workers workers) {
        return new Views(List.of(learned), workers.map(points(learned, learned.signals()), Geometry::new), true);
    }

    /** More dimensions than the root of the rows' number are mostly noise. */
    private static int depth(Pool pool) {
        return (int) Math.sqrt(pool.rows());
    }

    static boolean isIntricate(Pool pool, Sketch whole) {
        return pool.columns().length >= Pool.WIDE && 2 * whole.signals() > depth(pool);
    }

    private static Views narrow(Pool pool, Sketch whole, Workers workers) {
        Sketch ranked =
                whole.ofOthers(Arrays.stream(pool.columns()).map(Views::ranks).toArray(double[][]::new), workers);
        int dimensions =
                pool.columns().length <= HANDFUL ? HANDFUL : Math.max(2, Math.min(whole.signals(), depth(pool)));
        List<double[][]> points = new ArrayList<>(
                List.of(whole.axes(dimensions, 1), whole.axes(dimensions, HALF), ranked.axes(dimensions, 1)));
        if (points.get(0).length > 3) {
            points.add(Points.onSphere(whole.axes(dimensions, HALF)));
        }
        if (pool.columns().length > HANDFUL) {
            Sketch best = whole.ofOthers(pool.best(loadings(pool, whole), pool.columns().length / 2), workers);
            points.add(best.axes(dimensions, 1));
        }
        return new Views(
                List.of(whole),
                workers.map(points.stream().filter(axes -> axes.length > 0).toList(), Geometry::new),
                ranked.signals() > 0);
    }

    /**
     * Where columns share a unit, the most variable ones tell most. The views of all columns join them only if the table has
     * few directions: among many, they are led by whatever moves thousands of columns a little, such as a batch.
     */
    private static Views wide(Pool pool, Sketch whole, Workers workers) {
        int d = pool.columns().length;
        List<Sketch> variable = List.of();
        if (pool.hasTellingSpreads()) {
            Pool levelled = pool.levelled();
            variable = Stream.of(
                            levelled.mostVariable(MANY),
                            levelled.mostVariable(Math.min(FEW / 2, d / 4)),
                            pool.best(pool.spreads(), Math.min(FEW, d / 4)))
                    .map(columns -> whole.ofOthers(columns, workers))
                    .toList();
        }
        int depth = depth(pool);
        List<double[][]> points = new ArrayList<>();
        variable.forEach(sketch -> points.addAll(points(sketch, Math.min(sketch.signals(), depth))));
        int signals = Math.min(whole.signals(), depth);
        if (signals > 0 && (points.isEmpty() || !isIntricate(pool, whole))) {
            points.addAll(points(whole, signals));
            // These columns were chosen to agree, so their own spectrum overstates the signals.
            points.addAll(points(
                    whole.ofOthers(pool.best(loadings(pool, whole), Math.min(FEW, d / 4)), workers), signals));
        }
        List<Sketch> sketches =
                Stream.concat(Stream.of(whole), variable.stream()).toList();
        // Only columns of one variance have a spectrum that noise can be told from.
        return new Views(
                sketches,
                workers.map(points, Geometry::new),
                signals > 0 || sketches.get(sketches.size() - 1).signals() > 0);
    }

    private static List<double[][]> points(Sketch sketch, int signals) {
        if (signals == 0 || sketch.dimensions() == 0) {
            return List.of();
        }
        int dimensions = Math.max(2, signals);
        // Whitening lifts the weakest directions most, so the last third is left out.
        int fewer = Math.min(dimensions, Math.max(LEAST_DIMENSIONS / 2, 2 * dimensions / 3));
        return List.of(sketch.axes(dimensions, 1), Points.onSphere(sketch.axes(fewer, HALF)));
    }

    /** The share of each column that the leading directions explain. */
    private static double[] loadings(Pool pool, Sketch sketch) {
        double[][] leading = sketch.axes(Math.max(1, Math.min(LEADING, sketch.signals())), 0);
        return Arrays.stream(pool.columns())
                .map(column -> Matrices.times(leading, column))
                .mapToDouble(products -> Vectors.dot(products, products))
                .toArray();
    }

    /** Each cell's rank, standardised. Equal cells share the mean of theirs. */
    private static double[] ranks(double[] cells) {
        double[] sorted = cells.clone();
        Arrays.sort(sorted);
        double[] middles = new double[sorted.length];
        for (int from = 0, to = 0; from < sorted.length; from = to) {
            while (to < sorted.length && sorted[to] == sorted[from]) {
                to++;
            }
            Arrays.fill(middles, from, to, (from + to) / (double) sorted.length);
        }
        return Pool.standardised(Arrays.stream(cells)
                .map(cell -> middles[Arrays.binarySearch(sorted, cell)])
                .toArray());
    }
}
