package org.trimem.core.consensus;

import java.util.Arrays;
import org.trimem.api.Units;
import org.trimem.api.Variable;
import org.trimem.core.table.TableDesign;
import org.trimem.numerics.Eigen;
import org.trimem.numerics.RobustScale;
import org.trimem.numerics.Vectors;

/** The principal components of more rows than can be held. Their cells are scanned for each product. */
final class ScannedComponents {
    /** A column of counts is held against this many of about its mean. */
    private static final int PEERS = 200;

    private ScannedComponents() {}

    /** The embedding of those rows, of which the sample has the first few. */
    static Embedding of(TableDesign rows, int sampled) {
        double[] logDepths = rows.logDepths();
        int[] columns = logDepths.length > 0
                ? Vectors.largest(dispersions(rows.units()), Embeddings.MANY)
                : Sample.promising(rows, Embeddings.MANY);
        double[][] depth = Standardising.parabola(logDepths);
        Gram gram = new Gram(rows, columns, depth);
        int wanted = Embedding.depth(sampled);
        Eigen leading = PrincipalComponents.leading(gram::times, rows.rows(), columns.length, wanted);
        PrincipalComponents components =
                PrincipalComponents.of(leading, wanted, gram.trace(), rows.rows(), columns.length);
        Embedding untested = new Embedding(
                components, Math.min(components.dimensions(), Math.max(2, components.signals())), new double[0][]);
        // Sums of a hundred columns and more are as good as normal, whatever their margins.
        return components.signals() == 0
                ? untested
                : new Embedding(components, untested.dimensions(), Embedding.whitened(untested.points(sampled, 0)));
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
}
