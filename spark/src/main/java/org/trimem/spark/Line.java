package org.trimem.spark;

import java.io.Serializable;
import java.util.Arrays;

/** One row as numbers, or the reason why it has none. It is no record, since Kryo cannot write those. */
final class Line implements Serializable {
    private static final long serialVersionUID = 1L;

    final double[] cells;
    /** NaN if there is none. */
    final double response;
    /** Empty if there is none. */
    final String id;
    /** Empty if there is none. */
    final String group;
    /** What is wrong with the row, as the end of a sentence that begins with its place; empty if nothing is. */
    final String fault;

    Line(double[] cells, double response, String id, String group) {
        this(cells, response, id, group, "");
    }

    private Line(double[] cells, double response, String id, String group, String fault) {
        this.cells = cells;
        this.response = response;
        this.id = id;
        this.group = group;
        this.fault = fault;
    }

    static Line faulty(String fault) {
        return new Line(new double[0], Double.NaN, "", "", fault);
    }

    boolean isFaulty() {
        return !fault.isEmpty();
    }

    /** The fingerprint of the lines so far and this one, which depends on their order. */
    long extend(long fingerprint) {
        return 1_000_003 * (1_000_003 * fingerprint + Arrays.hashCode(cells)) + Double.hashCode(response);
    }
}
