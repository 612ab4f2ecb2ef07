package org.trimem.core.stage;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trimem.api.Parameters;
import org.trimem.api.spi.Design;
import org.trimem.core.engine.Schedule;
import org.trimem.core.outlier.CoherentGroups;
import org.trimem.core.outlier.RowSizes;
import org.trimem.core.table.TableDesign;
import org.trimem.numerics.Kernels;
import org.trimem.numerics.OrderStatistics;
import org.trimem.numerics.RobustScale;
import org.trimem.numerics.Vectors;

/**
 * Finds a group of rows that lies apart from the others in a regression's covariates: in one selected column, along one
 * line, or in the direction in which all columns move together. Each of its rows may look ordinary to some line of a
 * mixture, yet together they bend it. Only a fit that has never seen them can show it.
 */
final class Strangers {
    /** In robust standard deviations: where a group may begin. */
    private static final double FAR = 2.5;
    /** Half the width of the windows in which a group's middle, and the valley before it, are counted. */
    private static final double WINDOW = 0.5;
    /** In standard errors: by how much the middle must outnumber the valley. A long tail has no valley. */
    private static final double EVIDENT = 2;
    /** A group's shift is by far the leading direction, so a few power iterations find it. */
    private static final int POWER_STEPS = 3;
    /** No single cell may lead that direction. */
    private static final double CLIP = 4;

    private Strangers() {}

    /** The table without such groups, if it has any and they are within the trim. */
    static Optional<Prepared> without(Prepared table, Parameters fitted, double trim) {
        TableDesign design = table.tame();
        int[] columns = Arrays.stream(fitted.support())
                .filter(j -> !table.lumpy().get(j))
                .toArray();
        int most = Schedule.tolerated(trim, table.design().rows())
                - (table.design().rows() - design.rows());
        BitSet strangers = new BitSet();
        Stream.of(
                        Stream.of(leadingScores(design, table.lumpy())),
                        fitted.vectors().stream().map(design::dot),
                        Arrays.stream(columns).mapToObj(design::column))
                .flatMap(Function.identity())
                .map(Strangers::apart)
                .forEach(group -> {
                    group.or(strangers);
                    strangers.or(group.cardinality() <= most ? group : strangers);
                });
        return strangers.isEmpty()
                ? Optional.empty()
                : Optional.of(new Prepared(
                        table.design(),
                        design.where(i -> !strangers.get(i)),
                        table.lumpy(),
                        table.sizeRule(),
                        table.names()));
    }

    /** The rows beyond a valley, on either side. */
    private static BitSet apart(double[] values) {
        RobustScale typical = RobustScale.of(values);
        BitSet group = new BitSet();
        for (int side = -1; side <= 1 && !typical.lumpy(); side += 2) {
            double factor = side / typical.scale();
            double[] z = Arrays.stream(values)
                    .map(value -> factor * (value - typical.centre()))
                    .toArray();
            double[] far = Arrays.stream(z).filter(value -> value > FAR).toArray();
            if (far.length > CoherentGroups.LEAST_SHARE * z.length) {
                double middle = new OrderStatistics(far).median();
                double valley = (1 + middle) / 2;
                double inGroup = near(z, middle);
                double inValley = near(z, valley);
                if (inGroup - inValley > EVIDENT * Math.sqrt(inGroup + inValley)) {
                    IntStream.range(0, z.length)
                            .filter(i -> z[i] > Math.min(valley, FAR + WINDOW))
                            .forEach(group::set);
                }
            }
        }
        return group;
    }

    private static double near(double[] values, double place) {
        return (double) Arrays.stream(values)
                .filter(value -> Math.abs(value - place) < WINDOW)
                .count();
    }

    /** The rows' scores on the first principal component. It begins from their sizes, in which a shifted group shows. */
    private static double[] leadingScores(Design design, BitSet lumpy) {
        RowSizes sizes = RowSizes.of(design, lumpy);
        double[] scores = sizes.excess(sizes.rule(0, lumpy));
        for (int step = 0; step < POWER_STEPS; step++) {
            double[] last = Vectors.scaled(scores, 1 / Math.sqrt(Vectors.dot(scores, scores) + Double.MIN_NORMAL));
            scores = design.sumColumns(last.length, (column, cells, sums) -> {
                Kernels.get().clip(cells, CLIP, cells);
                Vectors.addScaled(sums, Vectors.dot(cells, last), cells);
            });
        }
        return scores;
    }
}
