package org.trimem.core.cell;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.trimem.core.scan.PackedColumn;
import org.trimem.numerics.Kernels;
import org.trimem.numerics.OrderStatistics;
import org.trimem.numerics.RobustScale;
import org.trimem.numerics.Tails;
import org.trimem.numerics.Vectors;

/**
 * Where one column ends, judged by its own cells. A column that looks normal ends a few deviations out. One with a long
 * tail, or whose cells are mostly equal, ends where its cells thin out to a wide gap.
 */
final class Fences {
    /** In standard deviations. Normal cells get this far about once in two million. */
    static final double FAR = 5;
    /** From here to {@link #FAR} lies the shoulder: nearly empty if the bulk is normal, and full under a real tail. */
    private static final double SHOULDER = 3;
    /** A quarter of the cells lie beyond this many robust deviations; how they split between the sides shows skew. */
    private static final double FLANK = 1.15;
    /** A side is long if it has this many times the other's cells in its flank. Wild cells alone cannot give it that. */
    private static final double LOPSIDED = 3;
    /** A tail ends where the next cell is this many times as far out: more if it is long, yet less than a slipped decimal point. */
    private static final double LEAST_GAP = 2.5, MOST_GAP = 6;
    /** More than this share of a column on one side is a group of rows, not a run of accidents. */
    private static final double CROWD = 0.1;
    /** How many standard errors make a count more than chance: about one column in a thousand gets there. */
    private static final double EVIDENT = 3;

    /** The number of cells, and the deviations of those that are off the centre. */
    private final int count;

    private final double[] deviations;

    /** Those of the deviations that lie in the flanks or beyond, about which most questions are. */
    private final double[] outer;

    private final double centre;
    private final double unit;
    private final boolean tied;
    private final OptionalDouble dummy;
    private final boolean tailsUsual;

    /**
     * The fences of those cells, which are finite or missing.
     *
     * @param tailsUsual whether many of the table's columns have long tails, so that half the evidence will do for this one
     */
    Fences(PackedColumn cells, boolean tailsUsual) {
        this.tailsUsual = tailsUsual;
        double[] seen = Vectors.seen(cells.values());
        count = cells.seen();
        centre = cells.isPacked() ? cells.common() : count == 0 ? 0 : new OrderStatistics(seen).median();
        deviations = Vectors.otherThan(seen, centre);
        tied = 2 * deviations.length <= count;
        for (int i = 0; i < deviations.length; i++) {
            deviations[i] -= centre;
        }
        unit = tied ? typicalStep() : RobustScale.about(centre, seen, 0.75).scale();
        outer = beyondOnEitherSide(FLANK * unit);
        dummy = isTied() ? TwoValued.step(deviations, count) : OptionalDouble.empty();
    }

    /** The fence on the side of that sign. It is infinite if the cells do not vary. */
    double fence(int side) {
        if (unit == 0) {
            return side * Double.POSITIVE_INFINITY;
        }
        if (dummy.isPresent()) {
            // Halfway to where a third value would be.
            return centre + dummy.getAsDouble() / 2 + side * Math.abs(dummy.getAsDouble());
        }
        double reach = tied ? FAR * unit : normalReach();
        if (beyond(side, reach) > CROWD * count + 1) {
            return covering(side, centre + side * reach);
        }
        if (tied || isSkewed(side)) {
            return centre + side * endOfTail(side, reach);
        }
        // Unless the other side is the long one, both tell how far a tail goes.
        boolean tailed = hasShoulder() && !isSkewed(-side);
        return centre + side * (tailed ? Math.max(endOfTail(side, reach), endOfTail(-side, reach)) : reach);
    }

    /** Whether it has a long tail on either side. */
    boolean hasTail() {
        return !tied && (isSkewed(-1) || isSkewed(1) || hasShoulder());
    }

    /** The fence, moved out so that the typical cell beyond it, and those that follow on, are inside. */
    double covering(int side, double fence) {
        double[] outside = sortedBeyond(side, side * (fence - centre));
        return outside.length == 0 ? fence : centre + side * endOfTail(side, outside[(outside.length - 1) / 2]);
    }

    /** The limit for a normal bulk, widened as Student's quantile is for a spread that few cells measure. */
    private double normalReach() {
        double squares = 0;
        int inside = count - deviations.length;
        for (double deviation : deviations) {
            if (Math.abs(deviation) <= FAR * unit) {
                squares += deviation * deviation;
                inside++;
            }
        }
        return FAR * (1 + (FAR * FAR + 1) / (4 * inside)) * Math.sqrt(squares / inside);
    }

    private boolean isSkewed(int side) {
        int own = beyond(side, FLANK * unit);
        int other = beyond(-side, FLANK * unit);
        return own >= LOPSIDED * other && own - other > (EVIDENT - 1) * Math.sqrt(own + other);
    }

    /** A real tail thins out steadily, so it has more cells in the shoulder than beyond. Wild cells leave it empty. */
    private boolean hasShoulder() {
        int far = beyond(1, FAR * unit) + beyond(-1, FAR * unit);
        int shoulder = beyond(1, SHOULDER * unit) + beyond(-1, SHOULDER * unit) - far;
        if (shoulder < Math.max(2, tailsUsual ? far / 2 : far)) {
            return false;
        }
        double chance = 2 * count * Math.exp(Tails.logNormalTail(SHOULDER));
        // Twice the root of a count has a standard error of 1.
        return 2 * (Math.sqrt(shoulder) - Math.sqrt(chance)) > (tailsUsual ? EVIDENT / 2 : EVIDENT);
    }

    /** How far out the first wide gap past {@code reach} ends. */
    private double endOfTail(int side, double reach) {
        double gap = gap(side);
        double end = reach;
        for (double distance : sortedBeyond(side, reach / gap)) {
            if (distance > end) {
                break;
            }
            end = gap * distance;
        }
        return end;
    }

    /** The square of how much further out a fortieth of the cells lie than a tenth: 2.3 if they are normal, 5.5 if log-normal. */
    private double gap(int side) {
        if (tied) {
            return LEAST_GAP;
        }
        OrderStatistics ranks = new OrderStatistics(Arrays.copyOf(deviations, count));
        double ratio = ranks.quantile(0.5 + side * 0.475) / ranks.quantile(0.5 + side * 0.4);
        return ratio * ratio > LEAST_GAP ? Math.min(MOST_GAP, ratio * ratio) : LEAST_GAP;
    }

    /** Whether the median is one of a few values. With strays, an even dummy is not tied. */
    private boolean isTied() {
        return 4 * (count - deviations.length) > count;
    }

    private double typicalStep() {
        double[] steps = new double[deviations.length];
        for (int i = 0; i < steps.length; i++) {
            steps[i] = Math.abs(deviations[i]);
        }

        return steps.length == 0 ? 0 : new OrderStatistics(steps).quantile(0.5);
    }

    private double[] beyondOnEitherSide(double distance) {
        double[] found = new double[deviations.length];
        int next = 0;
        // Always write, and move on only after a hit: there is no branch to mispredict.
        for (double deviation : deviations) {
            found[next] = deviation;
            next += (int) (Double.doubleToRawLongBits(distance - Math.abs(deviation)) >>> 63);
        }
        return Arrays.copyOf(found, next);
    }

    /** The fewest deviations that include all those beyond that distance. */
    private double[] reaching(double distance) {
        return distance >= FLANK * unit ? outer : deviations;
    }

    private int beyond(int side, double distance) {
        double[] among = reaching(distance);
        return side < 0
                ? Kernels.get().countBelow(among, -distance)
                : among.length - Kernels.get().countBelow(among, Math.nextUp(distance));
    }

    private double[] sortedBeyond(int side, double distance) {
        double[] among = reaching(distance);
        double[] distances = new double[among.length];
        int found = 0;
        for (double deviation : among) {
            if (side * deviation > distance) {
                distances[found++] = side * deviation;
            }
        }
        distances = Arrays.copyOf(distances, found);

        Arrays.sort(distances);
        return distances;
    }
}
