package org.trimem.core.check;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.trimem.api.spi.Family;
import org.trimem.core.table.TableDesign;
import org.trimem.numerics.Vectors;

/** Finds an offset that is an exposure itself, where the log link needs its logarithm. */
final class RawExposure implements Check {
    /** As a logarithm, this would be an exposure of over 10^13. */
    private static final double LARGEST_LOGARITHM = 30;

    /** The responses' logarithms would vary as much as a true offset, so one that varies this many times more is none. */
    private static final double WIDEST = 3;

    /** Responses that are mostly zero hide their rates' spread, which is taken to be at least this. */
    private static final double LEAST_SPREAD = 1;

    /** Logarithms seldom take this many values that are all whole numbers. */
    private static final int WHOLE_VALUES = 3;

    /** Room for rounding in a family's mean. */
    private static final double TOLERANCE = 1e-9;

    @Override
    public Optional<String> warning(CheckedTable table) {
        return table.data()
                .offset()
                .filter(offset -> hasLogLink(table.family()) && isExposure(table.sample(CheckedTable.SAMPLED_ROWS)))
                .map(offset -> "The offset \"" + offset.name() + "\" does not look like a logarithm, but family \""
                        + table.family().name() + "\" adds it to the logarithm of the mean. If it is an exposure,"
                        + " give its logarithm instead.");
    }

    /** Whether a step of 1 in the linear predictor multiplies the mean by e. A plugin's family declares no link. */
    private static boolean hasLogLink(Family family) {
        double[] shape = Vectors.filled(family.shapeNames().size(), 1);
        return DoubleStream.of(0, 1)
                .allMatch(eta -> Math.abs(family.mean(eta + 1, shape) / family.mean(eta, shape) - Math.E) < TOLERANCE);
    }

    private static boolean isExposure(TableDesign sample) {
        double[] offsets = sample.offsets();
        DoubleSummaryStatistics range = Arrays.stream(offsets).summaryStatistics();
        if (range.getMin() < 0) {
            return false;
        }
        boolean whole = Arrays.stream(offsets).allMatch(offset -> offset == Math.rint(offset))
                && Arrays.stream(offsets).distinct().count() >= WHOLE_VALUES;
        boolean sharesOfAPeriod = range.getMax() == 1 && Arrays.stream(offsets).anyMatch(offset -> offset % 1 != 0);
        double responses = spread(Arrays.stream(sample.response()).map(Math::log1p));
        return whole
                || sharesOfAPeriod
                || range.getMax() > LARGEST_LOGARITHM
                || spread(Arrays.stream(offsets)) > WIDEST * Math.max(LEAST_SPREAD, responses);
    }

    private static double spread(DoubleStream values) {
        Moments moments = new Moments();
        values.filter(Double::isFinite).forEach(moments::add);
        return moments.spread();
    }
}
