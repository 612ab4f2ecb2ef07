package org.trimem.core.category;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.trimem.api.InputException;
import org.trimem.api.Parameters;
import org.trimem.numerics.Matrices;
import org.trimem.numerics.Vectors;

/**
 * Each cluster's probabilities of the levels of some categories.
 *
 * @param categories those categories
 * @param probabilities {@code [category][cluster][level]}
 */
record LatentClasses(List<Category> categories, double[][][] probabilities) {
    /** The dense value that holds them. */
    static final String NAME = "(categories)";

    /** The exponents at which Chernoff's bound is tried. From 1 on, it gains nothing on a rare level. */
    private static final double[] EXPONENTS = {0.1, 0.25, 0.5, 0.9};

    /**
     * The M-step, under a Dirichlet prior that counts as that many rows in each cluster, spread evenly over the levels.
     *
     * @param levels each row's, {@code [category][row]}; −1 is missing
     */
    static LatentClasses fitted(List<Category> categories, int[][] levels, double[][] weights, double priorRows) {
        double[][][] probabilities = new double[categories.size()][weights.length][];
        for (int c = 0; c < probabilities.length; c++) {
            int size = categories.get(c).levels();
            for (int k = 0; k < weights.length; k++) {
                double[] counts = Vectors.filled(size, priorRows / size);
                for (int i = 0; i < weights[k].length; i++) {
                    if (levels[c][i] >= 0) {
                        counts[levels[c][i]] += weights[k][i];
                    }
                }
                probabilities[c][k] = Vectors.scaled(counts, 1 / Vectors.sum(counts));
            }
        }
        return new LatentClasses(categories, probabilities);
    }

    /** What that prior asks: its rows times the Kullback-Leibler divergence of each distribution from the even one. */
    double penalty(double priorRows) {
        return -priorRows
                * Arrays.stream(probabilities)
                        .flatMap(Arrays::stream)
                        .mapToDouble(own -> Arrays.stream(own)
                                        .map(chance -> Math.log(chance * own.length))
                                        .sum()
                                / own.length)
                        .sum();
    }

    /** The columns of all the categories, rising. */
    int[] columns() {
        return categories.stream()
                .flatMapToInt(category -> Arrays.stream(category.columns()))
                .sorted()
                .toArray();
    }

    /** The number of free values. */
    int values() {
        return Arrays.stream(probabilities)
                .flatMap(Arrays::stream)
                .mapToInt(own -> own.length - 1)
                .sum();
    }

    /** The logarithm of the probability of each of that many rows, under one cluster. */
    double[] logProbabilities(int cluster, int[][] levels, int rows) {
        double[] logs = new double[rows];
        for (int c = 0; c < levels.length; c++) {
            double[] own =
                    Arrays.stream(probabilities[c][cluster]).map(Math::log).toArray();
            for (int i = 0; i < rows; i++) {
                logs[i] += levels[c][i] < 0 ? 0 : own[levels[c][i]];
            }
        }
        return logs;
    }

    /**
     * How improbable each row is in one cluster, as the square of a normal score: minus twice the logarithm of Chernoff's bound
     * on the chance of so low a probability. A normal approximation would make an outlier of every rare level.
     */
    double[] distances(int cluster, int[][] levels, int rows) {
        double[] logs = logProbabilities(cluster, levels, rows);
        double[] distances = new double[rows];
        for (double exponent : EXPONENTS) {
            double[] bounds = Vectors.scaled(logs, exponent);
            for (int c = 0; c < levels.length; c++) {
                double cumulant = Math.log(Arrays.stream(probabilities[c][cluster])
                        .map(chance -> Math.pow(chance, 1 - exponent))
                        .sum());
                for (int i = 0; i < rows; i++) {
                    bounds[i] += levels[c][i] < 0 ? 0 : cumulant;
                }
            }
            Arrays.setAll(distances, i -> Math.max(distances[i], -2 * bounds[i]));
        }
        return distances;
    }

    /** For each category: its numbers of columns and cuts, those, and the probabilities of the clusters in that order. */
    double[] pack(int[] order) {
        return IntStream.range(0, categories.size())
                .mapToObj(c -> new double[][] {
                    {categories.get(c).columns().length, categories.get(c).cuts().length},
                    Arrays.stream(categories.get(c).columns()).asDoubleStream().toArray(),
                    categories.get(c).cuts(),
                    Matrices.flatten(Matrices.pick(probabilities[c], order))
                })
                .flatMapToDouble(parts -> Arrays.stream(Matrices.flatten(parts)))
                .toArray();
    }

    /**
     * Those of some parameters, which may have none.
     *
     * @throws InputException if they do not agree with the vectors, as in a damaged model file
     */
    static LatentClasses of(Parameters at) {
        DoubleBuffer packed = DoubleBuffer.wrap(at.dense(NAME));
        int[] support = at.support();
        List<Category> categories = new ArrayList<>();
        List<double[][]> probabilities = new ArrayList<>();
        while (packed.hasRemaining()) {
            double[] sizes = take(packed, 2);
            Category category = new Category(
                    Arrays.stream(take(packed, (int) sizes[0]))
                            .mapToInt(j -> (int) j)
                            .toArray(),
                    take(packed, (int) sizes[1]));
            if (Arrays.stream(category.columns()).anyMatch(j -> Arrays.binarySearch(support, j) < 0)
                    || (sizes[0] > 1 && sizes[0] != sizes[1])) {
                throw damaged();
            }
            categories.add(category);
            probabilities.add(
                    Matrices.unflatten(take(packed, at.vectors().size() * category.levels()), category.levels()));
        }
        return new LatentClasses(categories, probabilities.toArray(double[][][]::new));
    }

    private static double[] take(DoubleBuffer packed, int count) {
        if (count < 1 || count > packed.remaining()) {
            throw damaged();
        }
        double[] values = new double[count];
        packed.get(values);
        return values;
    }

    private static InputException damaged() {
        return new InputException(
                "The model is damaged: its categories do not fit its columns. Restore it, or fit the model again.");
    }
}
