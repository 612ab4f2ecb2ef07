package org.trimem.core.family;

import java.util.Arrays;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.trimem.api.TrimemException;
import org.trimem.api.spi.Family;

/** One response's distribution under any family, tabulated from its density. It gives quantiles, and so draws. */
public final class Distribution {
    /** Points for each standard deviation. */
    private static final double FINENESS = 16;

    /** The table ends where a point holds less than this share of the heaviest. */
    private static final double NEGLIGIBLE = 1e-9;

    /** Bounds the table of a very long tail. */
    private static final int MOST_POINTS = 4000;

    /** Steps widen by this much each, so that a long tail is reached. */
    private static final double WIDENING = 1.005;

    private final boolean discrete;

    /** The edges of the cells, rising. A whole number's cell reaches a half to either side. */
    private final double[] edges;

    /** The mass under each edge. */
    private final double[] masses;

    private Distribution(Family family, double eta, double[] shape) {
        discrete = isDiscrete(family, family.mean(eta, shape));
        NavigableMap<Double, Double> cells = new TreeMap<>();
        walk(family, eta, shape, 1, cells);
        walk(family, eta, shape, -1, cells);
        addMassAtZero(family, eta, shape, cells);
        edges = cells.keySet().stream().mapToDouble(Double::doubleValue).toArray();
        masses = cells.values().stream().mapToDouble(Double::doubleValue).toArray();
        Arrays.parallelPrefix(masses, Double::sum);
    }

    /**
     * The response's distribution at that linear predictor.
     *
     * @throws TrimemException if the family has no density about its mean
     */
    public static Distribution of(Family family, double eta, double[] shape) {
        return attempt(family, eta, shape)
                .orElseThrow(() -> new TrimemException("Family \"" + family.name()
                        + "\" has no density about its mean where the linear predictor is " + eta + "."));
    }

    /** The same; none if it has no density there, as where the mean is too large for its digits. */
    public static Optional<Distribution> attempt(Family family, double eta, double[] shape) {
        Distribution distribution = new Distribution(family, eta, shape);
        return distribution.edges.length >= 2 && distribution.total() > 0
                ? Optional.of(distribution)
                : Optional.empty();
    }

    /** A range that begins at zero may have a mass there, which a walk stops short of. It is what the cells lack of the whole. */
    private void addMassAtZero(Family family, double eta, double[] shape, NavigableMap<Double, Double> cells) {
        if (family.accepts(0) && !family.accepts(-1) && cells.firstKey() >= 0) {
            double lacking =
                    1 - cells.values().stream().mapToDouble(Double::doubleValue).sum();
            double mass = Math.min(lacking, Math.exp(family.logDensity(0, eta, shape)));
            if (mass > 0) {
                cells.merge(discrete ? 0.5 : 0, mass, Double::sum);
                cells.put(discrete ? -0.5 : -Double.MIN_VALUE, 0.0);
            }
        }
    }

    private static boolean isDiscrete(Family family, double mean) {
        double whole = Math.floor(mean);
        return !family.accepts(whole + 0.5) && !family.accepts(whole - 0.5) && family.accepts(whole);
    }

    /** Adds the cells on one side of the mean. Each is keyed by its upper edge, and the lowest edge holds nothing. */
    private void walk(Family family, double eta, double[] shape, int side, NavigableMap<Double, Double> cells) {
        double mean = family.mean(eta, shape);
        double step = deviation(family, eta, shape) / FINENESS;
        double edge = discrete ? Math.floor(mean) + 0.5 : mean;
        double heaviest = 0;
        for (int point = 0; point < MOST_POINTS && step > 0 && Double.isFinite(edge + step); point++) {
            // A whole number's cells have odd widths, so that each has one at its middle.
            double width = discrete ? 2 * Math.floor(step / 2) + 1 : step;
            double far = edge + side * width;
            if (!family.accepts(discrete ? far - side * 0.5 : far)) {
                // Close in on the end of the range, where a density may be unbounded.
                step = discrete && width == 1 ? 0 : step / 2;
                continue;
            }
            double mass = width * Math.exp(family.logDensity(edge + side * width / 2, eta, shape));
            // The mean of two peaks may lie where there is no mass at all.
            if (far == edge || !(mass >= NEGLIGIBLE * heaviest)) {
                break;
            }
            cells.put(Math.max(edge, far), mass);
            heaviest = Math.max(heaviest, mass);
            edge = far;
            step *= WIDENING;
        }
        if (side < 0) {
            cells.put(edge, 0.0);
        }
    }

    /** The slope of the mean over the root of the information: the standard deviation, in an exponential family. */
    private double deviation(Family family, double eta, double[] shape) {
        double mean = family.mean(eta, shape);
        double nudge = 1e-4 * (1 + Math.abs(eta));
        double slope = Math.abs(family.mean(eta + nudge, shape) - family.mean(eta - nudge, shape)) / (2 * nudge);
        double deviation = slope / Math.sqrt(family.information(discrete ? Math.rint(mean) : mean, eta, shape));
        return deviation > 0 && Double.isFinite(deviation) ? deviation : 1;
    }

    private double total() {
        return masses[masses.length - 1];
    }

    /** The response with that share of the distribution under it. */
    public double quantile(double share) {
        double wanted = share * total();
        int found = Arrays.binarySearch(masses, wanted);
        int upper = Math.max(1, Math.min(masses.length - 1, found < 0 ? -found - 1 : found));
        double within = (wanted - masses[upper - 1]) / (masses[upper] - masses[upper - 1]);
        double value = edges[upper - 1] + within * (edges[upper] - edges[upper - 1]);
        return discrete
                ? Math.min(edges[upper] - 0.5, Math.floor(value + 0.5))
                : edges[upper] == 0 && upper == 1 ? 0 : value;
    }

    /** The share of the distribution under that value. A whole number's own share reaches a half to either side. */
    public double cumulative(double value) {
        int found = Arrays.binarySearch(edges, value);
        int upper = Math.max(1, Math.min(edges.length - 1, found < 0 ? -found - 1 : found));
        double within = Math.max(0, Math.min(1, (value - edges[upper - 1]) / (edges[upper] - edges[upper - 1])));
        return (masses[upper - 1] + within * (masses[upper] - masses[upper - 1])) / total();
    }
}
