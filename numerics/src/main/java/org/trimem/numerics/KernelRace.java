package org.trimem.numerics;

import java.util.Arrays;
import java.util.SplittableRandom;

/** Exercises kernels until the JIT compiler has made them faster than those in use. */
final class KernelRace {
    /** Enough calls for the JVM to hand each kernel to its optimising compiler. Further ones would only take its core. */
    private static final int EAGER_LAPS = 100;

    /** About a minute of waiting for that compiler, which may be busy or turned off. */
    private static final int MOST_LAPS = 60_000;

    private static final long PAUSE_MILLIS = 1;

    /** One win may be a pause in the holder's lap. */
    private static final int WINS = 5;

    /** Values that take every branch, in a length that leaves a tail: a branch first met later undoes the compilation. */
    private final double[] values = new SplittableRandom(1)
            .doubles(519, -2, 2)
            .map(x -> x > 1.9 ? Double.NaN : x)
            .toArray();

    private final double[] scratch = new double[values.length];

    private KernelRace() {}

    /** The challenger as soon as it is faster, or the holder if it never is. */
    static Kernels winner(Kernels holder, Kernels challenger) throws InterruptedException {
        KernelRace race = new KernelRace();
        int wins = 0;
        for (int lap = 0; lap < MOST_LAPS && wins < WINS; lap++) {
            wins = race.nanos(challenger, lap) < race.nanos(holder, lap) ? wins + 1 : 0;
            if (lap > EAGER_LAPS) {
                Thread.sleep(PAUSE_MILLIS);
            }
        }
        return wins == WINS ? challenger : holder;
    }

    private long nanos(Kernels kernels, int lap) {
        double[] a = lap % 8 == 0 ? Arrays.copyOfRange(values, lap % 500, lap % 500 + lap % 19) : values;
        values[values.length - 1] = values[lap % values.length];
        long began = System.nanoTime();
        kernels.multiply(a, a, scratch);
        kernels.standardise(scratch, 1, 2, 1);
        kernels.addFrom(a, 0, scratch);
        kernels.clip(a, 1, scratch);
        kernels.collect(a, 0, 0.1, lap % 2 == 0 ? scratch : new double[2]);
        scratch[0] = kernels.sum(a)
                + kernels.dot(a, a)
                + kernels.sumOfSquares(a)
                + kernels.sumBetween(a, -1, 1)
                + kernels.countBelow(a, 0)
                + kernels.exceedances(a, scratch, 0.5);
        return System.nanoTime() - began;
    }
}
