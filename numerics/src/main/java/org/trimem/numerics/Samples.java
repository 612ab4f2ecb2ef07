package org.trimem.numerics;

import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** Seeded samples. */
public final class Samples {
    private Samples() {}

    /** At most that many of the rows, each as likely as any other, in rising order (Knuth's Algorithm S). */
    public static int[] rows(int rows, int most, RandomGenerator random) {
        if (rows <= most) {
            return IntStream.range(0, rows).toArray();
        }
        int[] sample = new int[most];
        for (int i = 0, taken = 0; taken < most; i++) {
            if (random.nextInt(rows - i) < most - taken) {
                sample[taken++] = i;
            }
        }
        return sample;
    }

    /** One position, drawn in proportion to the weights. */
    public static int weighted(double[] weights, RandomGenerator random) {
        double rest = random.nextDouble() * Vectors.sum(weights);
        int position = 0;
        while (position < weights.length - 1 && rest >= weights[position]) {
            rest -= weights[position++];
        }
        return position;
    }

    /** At most that many positions, evenly spaced from the first. */
    public static int[] evenly(int length, int most) {
        int count = Math.min(most, length);
        return IntStream.range(0, count)
                .map(p -> (int) ((long) p * length / count))
                .toArray();
    }
}
