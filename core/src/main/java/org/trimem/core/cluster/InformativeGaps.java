package org.trimem.core.cluster;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.trimem.api.spi.Design;
import org.trimem.core.em.Em;
import org.trimem.core.table.Notes;
import org.trimem.core.table.TableDesign;
import org.trimem.numerics.Tails;
import org.trimem.numerics.Vectors;

/** The fit takes cells to be missing at random. This finds those that are not, such as values under a detection limit. */
final class InformativeGaps {
    /** A pattern that matters shows in this many rows. */
    private static final int ROWS = 2000;

    /** Fewer gaps in a column show no pattern. */
    private static final int FEWEST = 5;

    /** The share of tables with gaps at random that draw a note. */
    private static final double CHANCE = 1e-3;

    private InformativeGaps() {}

    /**
     * The note on columns whose gaps follow the clusters or, failing that, each other.
     *
     * @param memberships gives some rows' probabilities, {@code [cluster][row]}
     */
    static Optional<String> note(TableDesign design, Function<TableDesign, double[][]> memberships) {
        TableDesign sample = design.sample(ROWS).hiding(null);
        int[] gappy =
                sample.columnsWhere((column, cells) -> cells.length - Vectors.seen(cells).length >= FEWEST).stream()
                        .filter(j -> design.units().column(j).dummy() == null)
                        .toArray();
        if (gappy.length == 0) {
            return Optional.empty();
        }
        TableDesign gaps = sample.keeping(gappy).mapped(cell -> Double.isNaN(cell) ? 1 : 0);
        double[][] shares = memberships.apply(design.sample(ROWS));
        double[] perRow = sample.keeping(gappy).sumColumns(sample.rows(), (column, cells, sums) -> {
            for (int i = 0; i < cells.length; i++) {
                sums[i] += Double.isNaN(cells[i]) ? 1 : 0;
            }
        });
        List<String> byCluster = going(
                gaps,
                shares.length,
                (column, own) -> Arrays.stream(shares)
                        .mapToDouble(cluster -> correlation(own, cluster))
                        .toArray());
        if (!byCluster.isEmpty()) {
            return Optional.of(sentence(byCluster, "are commoner in some clusters than in others"));
        }
        List<String> together = going(gaps, 1, (column, own) -> {
            double[] others = perRow.clone();
            Vectors.addScaled(others, -1, own);
            return new double[] {correlation(own, others)};
        });
        return together.isEmpty()
                ? Optional.empty()
                : Optional.of(sentence(together, "come together in the same rows"));
    }

    /** The columns of which one of that many correlations is positive beyond chance, by Bonferroni's bound. */
    private static List<String> going(TableDesign gaps, int tests, Design.ColumnFunction correlations) {
        double least = -Tails.normalQuantile(CHANCE / tests / gaps.columns()) / Math.sqrt(gaps.rows());
        double[][] found = gaps.mapColumns(correlations);
        return IntStream.range(0, found.length)
                .filter(j -> Arrays.stream(found[j]).anyMatch(correlation -> correlation > least))
                .mapToObj(j -> gaps.units().column(j).name())
                .toList();
    }

    /** It is shrunk as the root of a count would be, since a few rare events that meet are far from normal. */
    private static double correlation(double[] gaps, double[] values) {
        int n = gaps.length;
        double count = Vectors.sum(gaps);
        double mean = Vectors.sum(values) / n;
        double variance = Vectors.dot(values, values) / n - mean * mean;
        double met = Vectors.dot(gaps, values);
        return variance > Em.EXACT && count < n
                ? 2 * (Math.sqrt(met) - Math.sqrt(count * mean)) * Math.sqrt(mean / variance / (n - count))
                : 0;
    }

    private static String sentence(List<String> columns, String pattern) {
        return "The gaps in " + Notes.list(columns) + " " + pattern
                + ", so they may mean something, but the fit takes them as missing at random."
                + " If they are values under a detection limit, write the limit in their place.";
    }
}
