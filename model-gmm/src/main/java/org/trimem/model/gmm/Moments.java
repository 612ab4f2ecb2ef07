package org.trimem.model.gmm;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.trimem.numerics.Matrices;
import org.trimem.numerics.Vectors;

/** The M-step's sufficient statistics over the trusted rows, with each hole at its conditional expectation. */
final class Moments {
    /** A row with less than this share in a cluster adds nothing to it that a double could hold for long. */
    private static final double NEGLIGIBLE = 1e-12;

    private final double[][] rows;
    private final BitSet whole = new BitSet();

    /** The sum of xxᵀ over the rows that are {@link #summed}. No cluster changes it, so most steps reuse it. */
    private double[][] products = new double[0][];

    private BitSet summed = new BitSet();
    private boolean summedInFull;

    Moments(double[][] rows) {
        this.rows = rows;
        IntStream.range(0, rows.length)
                .filter(i -> !Assignment.hasHole(rows[i]))
                .forEach(whole::set);
    }

    /**
     * The statistics of one step.
     *
     * @param means each cluster's means
     * @param scatter the pooled covariance about them; only its diagonal counts, if no more was asked for
     */
    record Step(double[][] means, double[][] scatter) {}

    /** The moments under the clusters that made the partition. */
    Step of(Partition partition, Clusters last, boolean full) {
        int s = last.columns().length;
        double[][] sums = new double[last.size()][s];
        double[][] scatter = Matrices.copy(productsOfWholeRows(partition.trusted(), s, full));
        BitSet trusted = partition.trusted();
        for (int i = trusted.nextSetBit(0); i >= 0; i = trusted.nextSetBit(i + 1)) {
            double[] shares = partition.probabilities()[i];
            if (whole.get(i)) {
                for (int k = 0; k < sums.length; k++) {
                    Vectors.addScaled(sums[k], shares[k], rows[i]);
                }
            } else {
                addRowWithHoles(rows[i], shares, last, sums, scatter, full);
            }
        }
        double[] sizes = partition.sizes();
        double[][] means = Matrices.copy(last.means());
        for (int k = 0; k < sums.length; k++) {
            if (sizes[k] > NEGLIGIBLE) {
                means[k] = Vectors.scaled(sums[k], 1 / sizes[k]);
                add(scatter, -sizes[k], means[k], full);
            }
        }
        Arrays.setAll(scatter, a -> Vectors.scaled(scatter[a], 1.0 / Math.max(1, trusted.cardinality())));
        return new Step(means, scatter);
    }

    private double[][] productsOfWholeRows(BitSet trusted, int columns, boolean full) {
        BitSet wanted = (BitSet) trusted.clone();
        wanted.and(whole);
        if (products.length != columns || !wanted.equals(summed) || (full && !summedInFull)) {
            products = new double[columns][columns];
            wanted.stream().forEach(i -> add(products, 1, rows[i], full));
            summed = wanted;
            summedInFull = full;
        }
        return products;
    }

    private static void addRowWithHoles(
            double[] row, double[] shares, Clusters last, double[][] sums, double[][] scatter, boolean full) {
        Covariance.Conditioned given = last.covariance().given(row);
        double[] filled = new double[row.length];
        for (int k = 0; k < sums.length; k++) {
            if (shares[k] > NEGLIGIBLE) {
                fill(row, Assignment.residual(row, last.means()[k], filled), given, last.covariance());
                Vectors.addScaled(filled, 1, last.means()[k]);
                Vectors.addScaled(sums[k], shares[k], filled);
                add(scatter, shares[k], filled, full);
            }
        }
        addSpread(scatter, row, given, last.covariance());
    }

    private static void add(double[][] scatter, double weight, double[] residual, boolean full) {
        if (full) {
            Matrices.addOuter(scatter, weight, residual);
        } else {
            for (int j = 0; j < residual.length; j++) {
                scatter[j][j] += weight * residual[j] * residual[j];
            }
        }
    }

    private static void fill(double[] row, double[] residual, Covariance.Conditioned given, Covariance covariance) {
        double[] factors = given.factors(residual);
        for (int a = 0; a < factors.length; a++) {
            for (int j = 0; j < row.length; j++) {
                residual[j] += Double.isNaN(row[j]) ? factors[a] * covariance.loadings()[a][j] : 0;
            }
        }
    }

    /** Adds the conditional covariance of the row's holes. */
    private static void addSpread(
            double[][] scatter, double[] row, Covariance.Conditioned given, Covariance covariance) {
        int[] holes =
                IntStream.range(0, row.length).filter(j -> Double.isNaN(row[j])).toArray();
        double[][] loadings = Matrices.transpose(
                Arrays.stream(covariance.loadings())
                        .map(factor -> Vectors.pick(factor, holes))
                        .toArray(double[][]::new),
                holes.length);
        for (int a = 0; a < holes.length; a++) {
            scatter[holes[a]][holes[a]] += covariance.noise()[holes[a]];
            double[] pulled = Matrices.times(given.posterior(), loadings[a]);
            for (int b = 0; b < holes.length && pulled.length > 0; b++) {
                scatter[holes[a]][holes[b]] += Vectors.dot(pulled, loadings[b]);
            }
        }
    }
}
