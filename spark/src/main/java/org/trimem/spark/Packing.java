package org.trimem.spark;

import org.apache.spark.ml.linalg.SparseVector;
import org.apache.spark.ml.linalg.Vector;
import org.apache.spark.ml.linalg.Vectors;
import org.trimem.api.Column;

/** Keeps cells in whichever of Spark's two vectors is the smaller, so that zeros take no room on their way. */
final class Packing {
    private Packing() {}

    /** A vector that may share the array. */
    static Vector pack(double[] cells) {
        return Vectors.dense(cells).compressed();
    }

    /** The cells as a column with no name, which is sparse if they are. */
    static Column.Numbers column(Vector cells) {
        return cells instanceof SparseVector sparse
                ? Column.Numbers.sparse("", sparse.size(), sparse.indices(), sparse.values())
                : new Column.Numbers("", cells.toArray());
    }
}
