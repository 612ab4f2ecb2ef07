package org.trimem.core.em;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.trimem.api.Component;
import org.trimem.core.select.ForOutliers;
import org.trimem.core.select.Repertoire;
import org.trimem.core.table.Subjects;
import org.trimem.numerics.Matrices;
import org.trimem.numerics.Vectors;

/**
 * The observed information of a mixture's values: what known components would give, less the variance of each subject's score over
 * them (Louis, 1982). The coefficients of the components' log-odds against the first follow the components' own values.
 */
public final class MixtureInformation {
    /** What a fit that allows for outliers does not take on trust. */
    public enum Safeguard implements ForOutliers {
        /** The noise may be uneven, so an error is at least the sandwich's (White, 1980). With subjects it always is. */
        SANDWICH
    }

    /** A subject whose component is this certain hides no information. */
    private static final double CERTAIN = 1 - 1e-9;

    private final List<Part> parts;
    private final Expectation<?> fit;
    private final double[][] gates;
    private final int firstOdds;
    private final boolean independent;

    /** How often the subjects count in all. */
    private final double total;

    private final double[][] information;

    /** The sum of the outer products of the subjects' scores. */
    private final double[][] scatter;

    /** The derivative of each component's share in every value. */
    private final double[][] shareSlopes;

    /**
     * What one component knows of its values.
     *
     * @param places where each of them stands among the mixture's. Components that have a value in common give it one place
     * @param known the information that its rows would give, were their components known
     * @param scores for a row, the derivative of its log-density in each value
     */
    public record Part(int[] places, double[][] known, IntFunction<double[]> scores) {}

    /**
     * That of a fit to rows that are all good.
     *
     * @param subjects its subjects, if it has any
     * @param gates the variables that its prior depends on
     */
    public MixtureInformation(List<Part> parts, Expectation<?> fit, Subjects subjects, double[][] gates) {
        this.parts = parts;
        this.fit = fit;
        this.gates = gates;
        firstOdds = 1
                + parts.stream()
                        .flatMapToInt(part -> Arrays.stream(part.places()))
                        .max()
                        .orElse(-1);
        int size = firstOdds + (parts.size() - 1) * (gates.length + 1);
        information = new double[size][size];
        scatter = new double[size][size];
        shareSlopes = new double[parts.size()][size];
        for (Part part : parts) {
            for (int a = 0; a < part.places().length; a++) {
                Vectors.addScaled(
                        information[part.places()[a]], 1, Vectors.spread(part.known()[a], part.places(), size));
            }
        }
        double[] trust = fit.trust();
        independent = subjects.isEmpty();
        Subjects units = subjects.orRows(trust);
        total = Vectors.sum(units.weights());
        for (int u = 0; u < units.rows().length; u++) {
            add(units.rows()[u], units.weights()[u], trust);
        }
    }

    private void add(int[] rows, double weight, double[] trust) {
        double[] chances = Vectors.scaled(Matrices.across(fit.weights(), rows[0]), 1 / trust[rows[0]]);
        boolean doubted = chances[Vectors.argMax(chances)] < CERTAIN;
        double[] mean = new double[information.length];
        for (int k = 0; k < chances.length; k++) {
            double[] score = priorScore(k, rows[0]);
            if (chances.length > 1) {
                double prior = weight * Math.exp(fit.prior().of(k, rows[0]));
                Vectors.addScaled(shareSlopes[k], prior / total, score);
                for (int a = firstOdds; a < score.length; a++) {
                    Vectors.addScaled(information[a], prior * score[a], score);
                }
            }
            Part part = parts.get(k);
            for (int i : rows) {
                Vectors.addScaled(
                        score, trust[i] / weight, Vectors.spread(part.scores().apply(i), part.places(), score.length));
            }
            if (doubted) {
                Matrices.addOuter(information, -weight * chances[k], score);
            }
            Vectors.addScaled(mean, chances[k], score);
        }
        if (doubted) {
            Matrices.addOuter(information, weight, mean);
        }
        Matrices.addOuter(scatter, weight, mean);
    }

    /** The derivative of a row's log-prior of a component in every value. */
    private double[] priorScore(int component, int row) {
        double[] score = new double[information.length];
        double[] cells = Arrays.copyOf(Matrices.across(gates, row), gates.length + 1);
        cells[gates.length] = 1;
        for (int k = 1; k < parts.size(); k++) {
            Vectors.addScaled(
                    score,
                    oddsPlaces(k)[0],
                    (k == component ? 1 : 0) - Math.exp(fit.prior().of(k, row)),
                    cells);
        }
        return score;
    }

    /** The places of the coefficients and, last, the intercept of a later component's log-odds. */
    public int[] oddsPlaces(int component) {
        return IntStream.range(0, gates.length + 1)
                .map(g -> firstOdds + (component - 1) * (gates.length + 1) + g)
                .toArray();
    }

    /**
     * The standard errors; none if the rows do not determine the values.
     *
     * @param under those that a covariance of the values gives
     */
    public List<Component> errors(Repertoire repertoire, Function<double[][], List<Component>> under) {
        List<Component> classical = Information.inverse(information).map(under).orElse(List.of());
        if (isClassical(repertoire)) {
            return classical;
        }
        // A fit follows its own rows, so their scores are too small, the more so the fewer the subjects.
        double rows = Vectors.sum(fit.sizes());
        double factor = Math.sqrt(total / Math.max(1, total - 1) * rows / Math.max(1, rows - firstOdds));
        return Information.sandwich(information, scatter)
                .map(under)
                .map(own -> LargerErrors.of(classical, own, factor))
                .orElse(classical);
    }

    private boolean isClassical(Repertoire repertoire) {
        return independent && !repertoire.has(Safeguard.SANDWICH);
    }

    /** The covariance of the values, up to a factor: the sandwich's wherever {@link #errors} consults it. */
    public Optional<double[][]> covariance(Repertoire repertoire) {
        return isClassical(repertoire) ? Information.inverse(information) : Information.sandwich(information, scatter);
    }

    /** The standard error of a component's share, under that covariance. */
    public double shareError(double[][] covariance, int component) {
        return Information.error(covariance, shareSlopes[component]);
    }
}
