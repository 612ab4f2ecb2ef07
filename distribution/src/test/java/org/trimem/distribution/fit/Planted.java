package org.trimem.distribution.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.trimem.api.Dataset;
import org.trimem.core.FittedModel;

/**
 * A table whose rows are in known groups.
 *
 * @param cells the cells by row
 * @param groups each row's group
 */
record Planted(double[][] cells, int[] groups) {
    /** One cell, drawn at random. */
    @FunctionalInterface
    interface Draw {
        double cell(int group, int column, Random random);
    }

    /** Groups of those sizes, one after another. */
    static Planted of(int columns, Draw draw, int... sizes) {
        Random random = new Random(1);
        int[] groups = IntStream.range(0, sizes.length)
                .flatMap(k -> IntStream.range(0, sizes[k]).map(i -> k))
                .toArray();
        return new Planted(
                Arrays.stream(groups)
                        .mapToObj(k -> IntStream.range(0, columns)
                                .mapToDouble(j -> draw.cell(k, j, random))
                                .toArray())
                        .toArray(double[][]::new),
                groups);
    }

    /** Normal noise, in which each group is shifted on that many columns of its own. */
    static Draw markers(int each, double shift) {
        return (group, column, random) -> (column / each == group ? shift : 0) + random.nextGaussian();
    }

    /** Each row changed by its number. */
    Planted mapped(BiFunction<Integer, double[], double[]> change) {
        return new Planted(
                IntStream.range(0, cells.length)
                        .mapToObj(i -> change.apply(i, cells[i]))
                        .toArray(double[][]::new),
                groups);
    }

    Dataset data() {
        return Dataset.ofRows(cells);
    }

    /** The share of the pairs of rows that the fit puts together or apart as the groups do. */
    double pairsRight(FittedModel fit) {
        List<Integer> found = Samples.labels(fit, data());
        return IntStream.range(0, groups.length)
                .flatMap(i -> IntStream.range(0, i)
                        .map(j -> (groups[i] == groups[j]) == found.get(i).equals(found.get(j)) ? 1 : 0))
                .average()
                .orElseThrow();
    }
}
