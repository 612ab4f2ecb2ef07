package org.trimem.api.spi;

import java.util.OptionalDouble;
import java.util.OptionalInt;

/** What a model is asked to fit. Plugins use this interface and never implement it, so it may grow. */
public interface Task {
    /** The rows to fit. Rows of a wild size are already left out; other bad rows are not. */
    Design design();

    /** The number of vectors. */
    int components();

    /** Whether the user fixed that number. A further group of rows is then bad rows, not a sign to try more. */
boolean componentsFixed();

/** The number of columns that each vector must select, if that is fixed. */
    OptionalInt sparsity();

    /** The largest share of the design's rows that may be bad. With 0, every row is good. */
    double trim();

    /** The noise level in the table's units, if that is fixed. */
    OptionalDouble sigma();

    /** The seed of any random choice. */
    long seed();
}
