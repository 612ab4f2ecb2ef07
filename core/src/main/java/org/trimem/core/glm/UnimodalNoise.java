package org.trimem.core.glm;

import java.util.Arrays;
import java.util.NavigableMap;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.trimem.numerics.Margin;
import org.trimem.numerics.RobustScale;

/** Noise of any shape that has one peak. Its log-likelihood is minus the errors' entropy, by their spacings (Vasicek, 1976). */
public final class UnimodalNoise {
    /** In robust standard deviations. Peaks are sought with errors beyond this drawn in, or one far row would hide them. */
    private static final double LINEAR = 3;

    /** Fewer different errors have no spacings to speak of. */
    private static final int FEWEST = 10;

    private UnimodalNoise() {}

    /** The log-likelihood of those weighted errors; none if they have several peaks. */
    public static OptionalDouble logLikelihood(double[] errors, double[] weights) {
        NavigableMap<Double, Double> masses = new TreeMap<>();
        IntStream.range(0, errors.length).forEach(i -> masses.merge(errors[i], weights[i], Double::sum));
        int n = masses.size();
        if (n < FEWEST || !hasOnePeak(errors)) {
            return OptionalDouble.empty();
        }
        double[] values =
                masses.keySet().stream().mapToDouble(Double::doubleValue).toArray();
        double[] own = masses.values().stream().mapToDouble(Double::doubleValue).toArray();
        double[] cumulative = own.clone();
        Arrays.parallelPrefix(cumulative, Double::sum);
        int reach = (int) Math.ceil(Math.cbrt(n));
        double sum = 0;
        for (int v = 0; v < n; v++) {
            int from = Math.max(0, v - reach);
            int to = Math.min(n - 1, v + reach);
            double mass = (cumulative[to] - own[to] / 2 - cumulative[from] + own[from] / 2) / cumulative[n - 1];
            // The logarithm of a sum of m exponential spacings is low by about 1 / 2m.
            sum += own[v] * (Math.log(mass / (values[to] - values[from])) - 0.5 / (to - from));
        }
        return OptionalDouble.of(sum);
    }

    /** Whether no valley that is beyond chance parts those errors. */
    public static boolean hasOnePeak(double[] errors) {
        RobustScale usual = RobustScale.of(errors);
        return new Margin(Arrays.stream(errors)
                                .map(error -> NoiseForm.asinh((error - usual.centre()) / (LINEAR * usual.scale())))
                                .toArray())
                        .valley()
                < Margin.EVIDENT;
    }
}
