package org.trimem.core.gradient;

import java.util.Arrays;
import org.trimem.api.spi.Components;
import org.trimem.numerics.Vectors;

/**
 * An estimate held against the rows, for an E-step. It is one component, whose density is the extended quasi-likelihood (Nelder and Pregibon, 1987).
 *
 * @param entries the equation's unknowns
 * @param free those that are selected
 * @param scale the gradient's scale there
 * @param rowDistances each row's distance
 */
record Root(double[] entries, int[] free, Scale scale, double[] rowDistances) implements Components {
    /** The M-step: the root of the equation on rows of those weights. */
    static Root of(Equation equation, double[] from, int[] free, double[] weights) {
        double[] start = new double[from.length];
        Arrays.stream(free).forEach(entry -> start[entry] = from[entry]);
        Newton newton = new Newton(equation, weights, free);
        double[] entries = newton.solve(start);
        double step = newton.step(entries);
        Deviances deviances = Deviances.of(equation, entries, free, step);
        double dispersion = deviances.dispersion(weights);
        return new Root(entries, free, new Scale(dispersion, step), deviances.distances(dispersion));
    }

    @Override
    public int size() {
        return 1;
    }

    @Override
    public double[] logDensities(int component) {
        double[] logs =
                Vectors.filled(rowDistances.length, -Math.log(Math.max(Double.MIN_NORMAL, scale.dispersion())) / 2);
        Vectors.addScaled(logs, -0.5, rowDistances);
        return logs;
    }

    @Override
    public double[] distances(int component) {
        return rowDistances;
    }
}
