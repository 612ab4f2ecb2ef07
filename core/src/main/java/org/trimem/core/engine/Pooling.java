package org.trimem.core.engine;

import java.io.Serializable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.trimem.core.table.TableDesign;
import org.trimem.numerics.Matrices;

/**
 * Averages the rows' gradients within each group, so that the aggregator sees one value for each group and a whole
 * group may lie. With no groups it changes nothing.
 *
 * @param slots each row's group, among those that have a row here; empty if there are no groups
 * @param sizes the number of each one's rows
 */
record Pooling(int[] slots, int[] sizes) implements Serializable {
    /** For those rows of the design. */
    static Pooling of(TableDesign design, int[] rows) {
        Map<Integer, Integer> present = new HashMap<>();
        int[] slots = design.groups()
                .map(groups -> Arrays.stream(rows)
                        .map(i -> present.computeIfAbsent(groups.ofRow()[i], unseen -> present.size()))
                        .toArray())
                .orElse(new int[0]);
        int[] sizes = new int[present.size()];
        Arrays.stream(slots).forEach(slot -> sizes[slot]++);
        return new Pooling(slots, sizes);
    }

    double[] pool(double[] values) {
        if (slots.length == 0) {
            return values;
        }
        double[] means = new double[sizes.length];
        for (int i = 0; i < slots.length; i++) {
            means[slots[i]] += values[i] / sizes[slots[i]];
        }
        // Infinities of both signs leave NaN: one spoiled group, which may stand at either end.
        Arrays.setAll(means, slot -> Double.isNaN(means[slot]) ? Double.POSITIVE_INFINITY : means[slot]);
        return means;
    }

    double[][] pool(double[][] rows) {
        return slots.length == 0
                ? rows
                : Matrices.transpose(
                        Arrays.stream(Matrices.transpose(rows, rows[0].length))
                                .map(this::pool)
                                .toArray(double[][]::new),
                        sizes.length);
    }
}
