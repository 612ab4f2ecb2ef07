package org.trimem.core.cluster;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.trimem.core.partition.Partition;
import org.trimem.numerics.Vectors;

/**
 * Tries a mixture's forms on held-out rows. On sparse counts the likelihood is best where a cluster has no spread in some
 * columns. Such a cluster fits its own rows, and then claims every new row that has zeros there.
 */
final class Fidelity {
    /** Forms that suit the groups differ by less than this in how far they stray from them, chance aside. */
    private static final double STRAYING = 1.5;

    /** For each cluster. Half of fewer rows would wrong a form that has many values to learn. */
    private static final int LEAST_ROWS = 50;

    private Fidelity() {}

    /**
     * Those of the fitter's forms that place new rows in the given groups about as well as any. All pass if the columns
     * are not mostly tied, or if the rows are too few to halve.
     */
    static List<MixtureFit> among(List<MixtureFit> forms, Fitter fitter, double[][] weights) {
        int rows = weights[0].length;
        int[] columns = forms.get(0).columns();
        if (forms.size() == 1
                || rows < LEAST_ROWS * weights.length
                || 2 * Arrays.stream(columns).filter(fitter.task().lumpy()::get).count() <= columns.length) {
            return forms;
        }
        int[] labels = Partition.of(weights).labels();
        int[] inTurn = Vectors.ranking(Arrays.stream(labels).asDoubleStream().toArray());
        int[] learned = IntStream.range(0, rows)
                .filter(p -> p % 2 == 0)
                .map(p -> inTurn[p])
                .sorted()
                .toArray();
        int[] tried = IntStream.range(0, rows)
                .filter(p -> p % 2 == 1)
                .map(p -> inTurn[p])
                .sorted()
                .toArray();
        Partition groups = Partition.of(Fitter.ofRows(weights, tried));
        Fitter judge = fitter.on(tried);
        double[] strayed = fitter.on(learned).forms(columns, Fitter.ofRows(weights, learned), true).stream()
                .mapToDouble(form -> 1 - judge.at(form.parameters()).partition().agreement(groups))
                .toArray();
        double most = STRAYING * Arrays.stream(strayed).min().orElseThrow() + 1 / Math.sqrt(tried.length);
        // A model may offer other forms on other rows.
        return strayed.length != forms.size()
                ? forms
                : IntStream.range(0, strayed.length)
                        .filter(f -> strayed[f] <= most)
                        .mapToObj(forms::get)
                        .toList();
    }
}
