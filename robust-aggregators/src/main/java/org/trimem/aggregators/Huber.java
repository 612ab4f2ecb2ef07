package org.trimem.aggregators;

import java.util.List;
import java.util.Map;
import org.trimem.api.spi.Aggregator;
import org.trimem.api.spi.Option;
import org.trimem.numerics.OrderStatistics;

/**
 * Huber's estimate of location: the point from which the deviations sum to zero, once each is clipped at a few standard
 * deviations. The scale is the median absolute deviation, so it withstands any minority, whatever the trim; if most
 * values are equal, the estimate is that value. It offers no bounds, since the scale moves with the values.
 */
public final class Huber implements Aggregator {
    /** The default keeps 95% of the mean's efficiency on normal values. */
    private static final Option<Double> CLIP =
            Option.number("clip", "Where deviations are clipped, in robust standard deviations", 1.345, 0.01, 100);
    /** The median absolute deviation of a standard normal variable. */
    private static final double NORMAL_MAD = 0.6744897501960817;
    /** Newton's method ends in a few steps; this many halvings would also exhaust a double. */
    private static final int MOST_STEPS = 60;
    /** A step under this share of the clipping radius is rounding. */
    private static final double SETTLED = 1e-13;

    private final double clip;

    /** With the default clipping. */
    public Huber() {
        this(CLIP.defaultValue());
    }

    private Huber(double clip) {
        this.clip = clip;
    }

    @Override
    public String name() {
        return "huber";
    }

    @Override
    public String summary() {
        return "Huber's estimate of location, scaled by the median absolute deviation";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(CLIP);
    }

    @Override
    public Aggregator configure(Map<String, String> settings) {
        return new Huber(CLIP.valueIn(settings));
    }

    @Override
    public double aggregate(double[] values, int tolerated) {
        double median = new OrderStatistics(values).median();
        if (!Double.isFinite(median)) {
            return median;
        }
        double[] distances = new double[values.length];
        for (int i = 0; i < values.length; i++) {
            values[i] -= median;
            distances[i] = Math.abs(values[i]);
        }
        double radius = clip * new OrderStatistics(distances).median() / NORMAL_MAD;
        return radius > 0 && Double.isFinite(radius) ? median + balance(values, radius) : median;
    }

    /**
     * The root of the sum of the clipped deviations, which is piecewise linear and falls through zero within one radius
     * of the median. Newton's method finds it, with bisection whenever a step would leave the bracket.
     */
    private static double balance(double[] centred, double radius) {
        double low = -radius;
        double high = radius;
        double location = 0;
        for (int step = 0; step < MOST_STEPS; step++) {
            double pull = 0;
            int unclipped = 0;
            for (double value : centred) {
                double deviation = value - location;
                pull += Math.max(-radius, Math.min(radius, deviation));
                unclipped += Math.abs(deviation) < radius ? 1 : 0;
            }
            if (Math.abs(pull) <= SETTLED * radius * centred.length) {
                break;
            }
            low = pull > 0 ? location : low;
            high = pull < 0 ? location : high;
            double newton = location + pull / unclipped;
            location = newton > low && newton < high ? newton : low / 2 + high / 2;
        }
        return location;
    }
}
