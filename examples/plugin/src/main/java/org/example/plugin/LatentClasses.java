package org.example.plugin;

import java.util.stream.IntStream;
import org.trimem.api.spi.IndependentMixture;

/** Clusters in each of which every column of 0 and 1 has a chance of its own. */
public final class LatentClasses implements IndependentMixture {
    @Override
    public String name() {
        return "latent-classes";
    }

    @Override
    public double[] estimate(double[] cells, double[] weights) {
        double chance = IntStream.range(0, cells.length)
                .mapToDouble(i -> weights[i] * cells[i])
                .sum();
        return new double[] {Math.max(1e-6, Math.min(1 - 1e-6, chance))};
    }

    @Override
    public double logDensity(double cell, double[] values) {
        return Math.log(cell == 1 ? values[0] : 1 - values[0]);
    }
}
