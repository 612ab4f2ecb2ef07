package org.trimem.core.partition;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.trimem.api.Units;
import org.trimem.api.Variable;
import org.trimem.core.scan.View;
import org.trimem.core.table.TableDesign;
import org.trimem.numerics.Eigen;
import org.trimem.numerics.Products;
import org.trimem.numerics.RobustScale;
import org.trimem.numerics.Subspace;
import org.trimem.numerics.Vectors;

/**
 * The principal scores of many more rows than the views can take. Directions that are too faint for the views' sample
 * stand out here, and its rows then get their places along them. The cells are scanned, and never held.
 */
public final class Panorama {
    /** Ten times the views' rows show directions that are a third as strong. */
    public static final int ROWS = 10 * Groupings.ROWS;

    /** With fewer rows, it would show little that the views do not. */
    private static final int LEAST_ROWS = 2 * Groupings.ROWS;

    /** The usual two thousand. Further columns add more noise than signal. */
    private static final int COLUMNS = 2000;

    /** A column of counts is held against this many of about its mean. */
    private static final int PEERS = 200;

    private final Sketch sketch;

    private Panorama(Sketch sketch) {
        this.sketch = sketch;
    }

    /**
     * The groups of a larger sample, if it shows directions that the views' did not, and groups along them.
     *
     * @param rows up to {@link #ROWS} rows, which begin with those of the groupings
     */
    public static Optional<Grouping> grouping(TableDesign rows, Groupings first, int least, int most) {
        Sketch known = first.whole();
        // Sparse counts' own directions are of the most variable columns, which are merely the most abundant.
        int shown = rows.logDepths().length > 0 ? 0 : known.signals();
        if (rows.rows() < LEAST_ROWS || rows.columns() < Pool.WIDE || shown == known.dimensions()) {
            return Optional.empty();
        }
        Panorama panorama = new Panorama(sketch(rows, known.dimensions()));
        if (panorama.sketch.signals() <= shown) {
            return Optional.empty();
        }
        Groupings informed = first.in(panorama.ofFirst(Groupings.ROWS));
        return Optional.of(informed.best(least, most))
                .filter(grouping -> grouping.count() > 1)
                .map(grouping -> panorama.completed(informed, grouping, most));
    }

    /** The grouping of all the rows, with a few more groups if their likelihood rises with those, and then stops. */
    private Grouping completed(Groupings informed, Grouping agreed, int most) {
        Partition first = extended(agreed.partition());
        Partition best = first;
        for (int count = agreed.count() + 1;
                count <= Math.min(most, agreed.count() + Groupings.OVERLOOKED + 1);
                count++) {
            double bar = merit(best);
            Optional<Partition> finer =
                    informed.consensus(count).map(this::extended).filter(found -> merit(found) > bar);
            if (finer.isEmpty() && count > agreed.count() + 1) {
                return agreed.settledAs(best);
            }
            if (finer.isEmpty()) {
                break;
            }
            best = finer.get();
        }
        return new Grouping(first, agreed.agreement(), agreed.strength(), agreed.supports(), agreed.plain());
    }

    private double merit(Partition partition) {
        return Evidence.in(sketch, sketch.signals(), partition).completed();
    }

    private static Sketch sketch(TableDesign rows, int dimensions) {

        double[] logDepths = rows.logDepths();
        int[] columns = logDepths.length > 0
                ? Vectors.largest(dispersions(rows.units()), COLUMNS)
                : Pool.promising(rows, COLUMNS);
        double[][] nuisances = logDepths.length > 0 ? Pool.parabola(logDepths) : new double[0][];
        double[] total = {0};
        UnaryOperator<double[][]> multiply = vectors -> {
            double[][] images = new double[vectors.length][rows.rows()];
            total[0] = 0;
            rows.scan(columns, (block, reader) -> Share.of(block, reader, nuisances, vectors), share -> {
                total[0] += share.squares();
                IntStream.range(0, images.length).forEach(a -> Vectors.addScaled(images[a], 1, share.images()[a]));
            });
            return images;
        };
        Eigen leading = Sketch.leading(multiply, rows.rows(), columns.length, dimensions);
        return Sketch.of(leading, dimensions, total[0], rows.rows(), columns.length);
    }

    /** What some columns add to the vectors' images, and to the total sum of squares. */
    private record Share(double[][] images, double squares) implements Serializable {
        static Share of(int[] block, View.Reader reader, double[][] nuisances, double[][] vectors) {
            double[][] columns = new double[block.length][];
            double squares = 0;
            for (int p = 0; p < block.length; p++) {
                columns[p] = Pool.standardised(reader.read(block[p]));
                Pool.remove(nuisances, columns[p]);
                squares += Vectors.dot(columns[p], columns[p]);
            }
            return new Share(Products.throughRoots(columns, vectors), squares);
        }
    }

    /** A count's variance follows its mean, so what tells is how far it exceeds those of its peers, in their own spread. */
    private static double[] dispersions(Units units) {
        double[] means = units.columns().stream().mapToDouble(Variable::centre).toArray();
        int[] order = Vectors.ranking(means);
        double[] dispersions = new double[means.length];
        int bins = Math.max(1, order.length / PEERS);
        for (long bin = 0; bin < bins; bin++) {
            int[] peers = Arrays.copyOfRange(
                    order, (int) (bin * order.length / bins), (int) ((bin + 1) * order.length / bins));
            double[] logRatios = Arrays.stream(peers)
                    .mapToDouble(j ->
                            2 * Math.log(units.column(j).scale()) - Math.log(Math.abs(means[j]) + Double.MIN_NORMAL))
                    .toArray();
            RobustScale usual = RobustScale.of(logRatios);
            for (int p = 0; p < peers.length; p++) {
                dispersions[peers[p]] = usual.scale() > 0 ? (logRatios[p] - usual.centre()) / usual.scale() : 0;
            }
        }
        return dispersions;
    }

    /** The sketch of the first rows alone. */
    private Sketch ofFirst(int count) {
        double[][] axes = sketch.axes(sketch.dimensions(), 1);
        for (int a = 0; a < axes.length; a++) {
            axes[a] = Arrays.copyOf(axes[a], count);
            Vectors.addScaled(axes[a], -Vectors.sum(axes[a]) / count, Vectors.filled(count, 1));
        }
        // The signals are made orthogonal among themselves first, or chance would mix the noise into them.
        double[][] scores = Subspace.orthonormal(axes);
        Arrays.setAll(scores, a -> Vectors.scaled(scores[a], Math.sqrt(count)));
        return new Sketch(
                scores, Arrays.copyOf(sketch.deviations(), scores.length), Math.min(scores.length, sketch.signals()));
    }

    /** The groups of all its rows, given those of the first. */
    private Partition extended(Partition first) {
        double[][] axes = sketch.axes(sketch.signals(), 1);
        double[][] known = Arrays.stream(axes)
                .map(axis -> Arrays.copyOf(axis, first.labels().length))
                .toArray(double[][]::new);
        return Partition.nearest(first.centres(known), axes).tightened(axes);
    }
}
