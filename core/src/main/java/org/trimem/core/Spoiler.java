package org.trimem.core;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.trimem.api.Parameters;
import org.trimem.numerics.Vectors;

/** Makes rows of a simulated table bad, in place. It takes its measures from the table while that is still clean. */
final class Spoiler {
    /** The paper's noise has this many times the largest cell as its variance. */
    private static final double NOISE_FACTOR = 50;

    /** A wild value is off by between these many standard deviations. */
    private static final double LEAST_WILD = 5;

    private static final double MOST_WILD = 20;

    /** In standard deviations: far enough to pull hard, and too near to be a wild cell. */
    private static final double LEVER = 3;

    private final double[][] cells;
    private final double[] response;
    private final Outcomes outcomes;
    private final RandomGenerator random;

    /** For a table by column, with the response last. */
    Spoiler(double[][] cells, Outcomes outcomes, RandomGenerator random) {
        this.cells = cells;
        response = cells[cells.length - 1];
        this.outcomes = outcomes;
        this.random = random;
    }

    /**
     * Spoils those rows.
     *
     * @param decoy makes up another truth, and gives what draws a row from it
     */
    void spoil(int[] rows, Corruption corruption, Parameters truth, Supplier<IntConsumer> decoy) {
        IntConsumer change = change(corruption, truth, decoy);
        for (int row : rows) {
            double clean = response[row];
            change.accept(row);
            response[row] = outcomes.inRange(response[row], clean, random);
        }
    }

    /** The rows of that many highest and that many lowest values, in rising order. */
    static int[] extremes(double[] values, int count) {
        int[] falling = Vectors.ranking(values);
        return Vectors.union(
                Arrays.copyOf(falling, count), Arrays.copyOfRange(falling, falling.length - count, falling.length));
    }

    private IntConsumer change(Corruption corruption, Parameters truth, Supplier<IntConsumer> decoy) {
        int columns = cells.length - 1;
        double[] deviations =
                Arrays.stream(cells).mapToDouble(Spoiler::deviation).toArray();
        return switch (corruption) {
            case NOISE -> {
                double largest = Arrays.stream(cells, 0, columns)
                        .flatMapToDouble(Arrays::stream)
                        .map(Math::abs)
                        .max()
                        .orElseThrow();
                yield row -> raise(row, j -> Math.sqrt(NOISE_FACTOR * largest) * random.nextGaussian());
            }
            case DECOY -> decoy.get();
            case RESPONSE -> row -> response[row] += wild() * deviations[columns];
            case CELL -> {
                int[] support = truth.support();
                yield row -> {
                    int column = support[random.nextInt(support.length)];
                    cells[column][row] += wild() * deviations[column];
                };
            }
            case SHIFT -> row -> raise(row, j -> deviations[j]);
            case SWAP -> {
                int[] falling = Vectors.ranking(response);
                double[] opposite = new double[falling.length];
                IntStream.range(0, falling.length)
                        .forEach(rank -> opposite[falling[rank]] = response[falling[falling.length - 1 - rank]]);
                yield row -> response[row] = opposite[row];
            }
            case LEVERAGE -> {
                double middle = Vectors.sum(response) / response.length;
                yield row -> {
                    double against = response[row] > middle ? -LEVER : LEVER;
                    raise(row, j -> against * Math.signum(truth.vector(0).get(j)) * deviations[j]);
                };
            }
        };
    }

    private void raise(int row, IntToDoubleFunction amount) {
        for (int j = 0; j < cells.length; j++) {
            cells[j][row] += amount.applyAsDouble(j);
        }
    }

    private double wild() {
        return (random.nextBoolean() ? 1 : -1) * random.nextDouble(LEAST_WILD, MOST_WILD);
    }

    private static double deviation(double[] values) {
        double mean = Vectors.sum(values) / values.length;
        return Math.sqrt(Math.max(0, Vectors.dot(values, values) / values.length - mean * mean));
    }
}
