package org.trimem.core.em;

import org.trimem.api.spi.Components;

/**
 * A single component held against some rows.
 *
 * @param logs each row's log-density
 * @param squares each row's distance
 */
public record OneComponent(double[] logs, double[] squares) implements Components {
    @Override
    public int size() {
        return 1;
    }

    @Override
    public double[] logDensities(int component) {
        return logs;
    }

    @Override
    public double[] distances(int component) {
        return squares;
    }
}
