package org.trimem.core.prepare;

import java.util.Arrays;
import java.util.Set;
import java.util.stream.IntStream;
import org.trimem.api.ModelState;
import org.trimem.api.spi.Design;
import org.trimem.core.select.ComponentRange;
import org.trimem.core.table.TableDesign;

/** Finds wild rows that lie together. Noise scatters, so such a group may be a component: a mixture must judge it. */
public final class CoherentGroups {

    /** A group that holds an eighth of the wild rows escapes this many probes once in 25. */
    private static final int PROBES = 24;
    /** Enough wild rows to measure a group's share. */
    private static final int SAMPLE = 2000;
    /** Rows this much closer than good ones are copies, such as a code for "no reading", and no natural group. */
    private static final double COPIES = 0.1;

    /** A class may scatter more than the others. Two rows whose gap is under this share of their size lie within 60°. */
    private static final double ALIGNED = 0.8;

    /** In fewer columns, noise rows lie that close by chance. */
    private static final int DIRECTIONS = 20;

    /** Rows of over this many times the usual size have cells five times as far out: another unit, and no class. */
    private static final double FURTHEST = 3;

    private CoherentGroups() {}

    /** The rule with its size limit raised past every coherent group. */
    public static ModelState.OutlierRule spare(TableDesign design, double[] excess, ModelState.OutlierRule rule) {
        int[] wild = IntStream.range(0, excess.length)
                .filter(i -> excess[i] > rule.sizeLimit())
                .toArray();
        double least = Math.min(
                Math.max(2, ComponentRange.LEAST_SHARE * excess.length),
                design.units().response() == null ? ComponentRange.rarest(excess.length) / 2.0 : excess.length);
        if (wild.length <= least) {
            return rule;
        }
        int[] sample = design.sampledRows(i -> excess[i] > rule.sizeLimit(), SAMPLE);
        int m = sample.length;
        int[] probes = IntStream.range(0, Math.min(m, PROBES)).toArray();
        double[] sizes = gapSizes(design.subset(sample), probes, Set.copyOf(rule.unsized()));
        double near = rule.sizeCentre()
                + 3 * Math.max(rule.sizeSpread(), Math.sqrt(2.0 / 9 / design.columns()) * rule.sizeCentre());
        ModelState.OutlierRule spared = rule;
        for (int p = 0; p < probes.length; p++) {
            int first = p * m;
            double own = rule.sizeCentre() + excess[sample[probes[p]]] * rule.sizeSpread();
            boolean diffuse = design.columns() >= DIRECTIONS && own < FURTHEST * rule.sizeCentre();
            double reach = diffuse ? Math.max(near, ALIGNED * own) : near;
            int[] group = IntStream.range(0, m)
                    .filter(i -> sizes[first + i] < reach && sizes[first + i] > COPIES * rule.sizeCentre())
                    .toArray();
            if ((group.length + 1.0) * wild.length / m > least) {
                double furthest = IntStream.concat(Arrays.stream(group), IntStream.of(probes[p]))
                        .mapToDouble(i -> excess[sample[i]])
                        .max()
                        .orElseThrow();
                // A little further, for members that the probe or the sample missed.
                spared = RowSizes.sparing(spared, 1.1 * furthest);
            }
        }
        return spared;
    }

    /** The size of each row's difference from each probe, scaled so that two good rows give a good row's size. */
    private static double[] gapSizes(Design rows, int[] probes, Set<Integer> unsized) {
        int m = rows.rows();
        int pairs = probes.length * m;
        double[] sums = rows.sumColumns(2 * pairs, (column, cells, totals) -> {
            for (int p = unsized.contains(column) ? probes.length : 0; p < probes.length; p++) {
                for (int i = 0; i < m; i++) {
                    double gap = cells[i] - cells[probes[p]];
                    if (!Double.isNaN(gap)) {
                        totals[p * m + i] += gap * gap / 2;
                        totals[pairs + p * m + i]++;
                    }
                }
            }
        });
        return IntStream.range(0, pairs)
                .mapToDouble(at -> Math.cbrt(sums[at] / sums[pairs + at]))
                .toArray();
    }
}
