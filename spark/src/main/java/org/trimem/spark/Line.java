package org.trimem.spark;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Objects;
import org.apache.spark.ml.linalg.Vector;

/** One row as it is stored, or the reason why it cannot be. It is no record, since Kryo cannot write those. */
final class Line implements Serializable {
    private static final long serialVersionUID = 1L;

    /** The cells that stay on the executors; sparse if most are zero. */
    final Vector cells;
    /** The cells of the fields that the driver holds as numbers. */
    final double[] numbers;
    /** And of those that it holds as text. */
    final String[] texts;
    /** What is wrong with the row, as the end of a sentence that begins with its place; empty if nothing is. */
    final String fault;

    private final int hash;

    Line(double[] cells, double[] numbers, String[] texts) {
        this(cells, numbers, texts, "");
    }

    private Line(double[] cells, double[] numbers, String[] texts, String fault) {
        this.cells = Packing.pack(cells);
        this.numbers = numbers;
        this.texts = texts;
        this.fault = fault;
        hash = Objects.hash(Arrays.hashCode(cells), Arrays.hashCode(numbers), Arrays.hashCode(texts));
    }

    static Line faulty(String fault) {
        return new Line(new double[0], new double[0], new String[0], fault);
    }

    boolean isFaulty() {
        return !fault.isEmpty();
    }

    /** The fingerprint of the lines so far and this one, which depends on their order. */
    long extend(long fingerprint) {
        return 1_000_003 * fingerprint + hash;
    }
}
