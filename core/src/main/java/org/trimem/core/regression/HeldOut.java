package org.trimem.core.regression;

import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.trimem.numerics.RobustScale;
import org.trimem.numerics.Vectors;

/**
 * How a Gaussian line predicts rows that it has not seen.
 *
 * @param fitted each row's prediction
 * @param residuals its response less that
 * @param blurs the variance that its holes add
 * @param weights how much it counts; zero if it is not in the fit
 */
record HeldOut(double[] fitted, double[] residuals, double[] blurs, double[] weights) {
    /** In standard errors. A false alarm only lets a few mild rows back in, so the bar is low. */
    private static final double EVIDENT = 2.6;
    /** In standard deviations. Shape is read from the residuals within this, where bad rows are few. */
    private static final double CORE = 2.5;
    /** Where a normal's cells grow so rare that a tail's stand out. */
    private static final double SHOULDER = 2;
    /** A smaller share of absurd rows on a side is a stray or two, which cannot widen the noise far. */
    private static final double GARBAGE = 0.005;
    /** The factor by which a bend may take a far row off the line. */
    private static final double ROUGHLY = 2.5;

    /** The same predictions, with other rows in the fit. */
    HeldOut with(double[] others) {
        return new HeldOut(fitted, residuals, blurs, others);
    }

    /** The rows that are in the fit. */
    int[] rows() {
        return IntStream.range(0, weights.length).filter(i -> weights[i] > 0).toArray();
    }

    /** Whether those rows' residuals' sizes rise or fall with the prediction. */
    boolean fansOut(int[] some) {
        double[] sizes = Arrays.stream(standardised(some))
                .map(z -> Math.min(CORE, Math.abs(z)))
                .toArray();
        return isEvident(sizes, level(some), null);
    }

    /**
     * Whether a line with normal noise is only an approximation: the rows in the fit fan out, bend or are skewed, or the
     * tame rows just beyond them lie on one side, as the beginning of a long tail does.
     */
    boolean isMisshapen(BitSet tame) {
        double[] z = standardised(rows());
        double[] shoulder = Arrays.stream(standardised(tame.stream().toArray()))
                .filter(value -> Math.abs(value) > SHOULDER && Math.abs(value) < Noise.LIMIT)
                .map(Math::signum)
                .toArray();
        double[] clipped = Vectors.clipped(z, CORE);
        double[] level = level(rows());
        double[] core = Arrays.stream(z).filter(value -> Math.abs(value) < CORE).toArray();
        return fansOut(amid(tame))
                || isEvident(clipped, Vectors.times(level, level), level)
                || isSkewed(core)
                || Math.abs(Vectors.sum(shoulder)) > EVIDENT * Math.sqrt(shoulder.length);
    }

    /**
     * Whether the rows outside the fit include garbage: responses or predictions that are absurd, in both directions. A long
     * tail or a bend gives such rows on one side only.
     */
    boolean hasGarbage() {
        int[] responses = sides(responses());
        int[] predictions = sides(fitted);
        return IntStream.of(-1, 1)
                .allMatch(side -> GARBAGE * fitted.length
                        < IntStream.range(0, fitted.length)
                                .filter(i -> weights[i] == 0 && (responses[i] == side || predictions[i] == side))
                                .count());
    }

    /** The rows whose responses lie far beyond those in the fit. */
    BitSet absurdResponses() {
        int[] sides = sides(responses());
        BitSet absurd = new BitSet();
        IntStream.range(0, sides.length).filter(i -> sides[i] != 0).forEach(absurd::set);
        return absurd;
    }

    /** Whether a row's response is on the side of the centre that its prediction is, and about as far out. */
    boolean isRoughlyRight(int row) {
        double ratio = 1 + residuals[row] / fitted[row];
        return ratio > 1 / ROUGHLY && ratio < ROUGHLY;
    }

    /** Each row's response. */
    double[] responses() {
        double[] responses = fitted.clone();
        Vectors.addScaled(responses, 1, residuals);
        return responses;
    }

    /** For each value, the side on which it lies far beyond the responses in the fit; or 0. */
    private int[] sides(double[] values) {
        RobustScale typical = RobustScale.of(Vectors.pick(responses(), rows()), 0.75);
        return Arrays.stream(values)
                .map(value -> value - typical.centre())
                .mapToInt(deviation ->
                        Math.abs(deviation) > Noise.LIMIT * typical.scale() ? (int) Math.signum(deviation) : 0)
                .toArray();
    }

    /** Those of some rows whose predictions lie among those of the rows in the fit. Any line strays beyond them. */
    private int[] amid(BitSet some) {
        DoubleSummaryStatistics range =
                Arrays.stream(Vectors.pick(fitted, rows())).summaryStatistics();
        return some.stream()
                .filter(i -> fitted[i] >= range.getMin() && fitted[i] <= range.getMax())
                .toArray();
    }

    /** Some rows' residuals, in the robust units of those in the fit. */
    private double[] standardised(int[] some) {
        int[] rows = rows();
        double variance =
                Math.pow(RobustScale.of(Vectors.pick(residuals, rows)).scale() + NormalResponse.LEAST_SIGMA, 2);
        double[] z = new double[residuals.length];
        Arrays.setAll(z, i -> residuals[i] / Math.sqrt(variance + blurs[i]));
        RobustScale typical = RobustScale.of(Vectors.pick(z, rows), 0.75);
        return Arrays.stream(some)
                .mapToDouble(i -> (z[i] - typical.centre()) / (typical.scale() + Double.MIN_NORMAL))
                .toArray();
    }

    private double[] level(int[] some) {
        return Vectors.clipped(Vectors.pick(fitted, some), CORE);
    }

    /** A normal sample's skewness has a variance of 6/n, and about half that once its tails are cut. */
    private static boolean isSkewed(double[] core) {
        double[] centred = centred(core);
        double[] squares = Vectors.times(centred, centred);
        double skewness =
                Vectors.dot(squares, centred) / core.length / Math.pow(Vectors.sum(squares) / core.length, 1.5);
        return Math.abs(skewness) > EVIDENT * Math.sqrt(3.0 / core.length);
    }

    /** Whether the values are correlated with a term, beyond what another accounts for. */
    private static boolean isEvident(double[] values, double[] term, double @Nullable [] other) {
        double[] own = centred(term);
        if (other != null) {
            double[] known = centred(other);
            Vectors.addScaled(own, -Vectors.dot(own, known) / Vectors.dot(known, known), known);
        }
        double[] centred = centred(values);
        double product = Vectors.dot(centred, own);
        return product * product * values.length
                > EVIDENT * EVIDENT * Vectors.dot(centred, centred) * Vectors.dot(own, own);
    }

    private static double[] centred(double[] values) {
        double mean = Vectors.sum(values) / values.length;
        return Arrays.stream(values).map(value -> value - mean).toArray();
    }
}
