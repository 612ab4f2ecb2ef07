package org.trimem.core.category;

import java.util.BitSet;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.trimem.api.Units;
import org.trimem.api.spi.Design;
import org.trimem.core.em.Em;
import org.trimem.numerics.Vectors;

/** The likelihood of the factors that do not tell clusters apart, each under its own shares of the levels. */
final class WordMargins {
    private WordMargins() {}

    /** Of the dummies that are not among those selected. */
    static double logLikelihood(Design design, BitSet selected) {
        Units units = design.units();
        double[] weights = design.weights();
        return IntStream.range(0, design.columns())
                .filter(j -> units.column(j).dummy() != null && !selected.get(j))
                .boxed()
                .collect(Collectors.groupingBy(j -> units.column(j).column(), TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(dummies ->
                        Category.ofDummies(dummies.stream().mapToInt(j -> j).toArray(), units))
                .mapToDouble(factor -> {
                    int[][] levels = {factor.levelsIn(design.byRow(factor.columns()), factor.columns())};
                    return Vectors.dot(
                            weights,
                            LatentClasses.fitted(List.of(factor), levels, new double[][] {weights}, Em.EXACT)
                                    .logProbabilities(0, levels, weights.length));
                })
                .sum();
    }
}
