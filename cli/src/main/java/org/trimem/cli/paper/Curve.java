package org.trimem.cli.paper;

/**
 * One measured curve. Figures and verdicts are both made from these, so they cannot disagree.
 *
 * @param label its name in the legend
 * @param x where it was measured
 * @param y what was measured; an error is infinite where half the runs failed
 */
record Curve(String label, double[] x, double[] y) {
    double last() {
        return y[y.length - 1];
    }
}
