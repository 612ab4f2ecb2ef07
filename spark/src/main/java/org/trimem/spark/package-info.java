/**
 * The same fit on Apache Spark. {@link org.trimem.spark.TrimemEstimator} is the way in for Spark ML, and
 * {@link org.trimem.spark.Main} for {@code spark-submit}.
 *
 * <p>A fit reads a frame's rows as numbers, turns them into cached blocks of columns, and puts those behind the engine's
 * column scan. Every algorithm is the local one.
 */
@NullMarked
package org.trimem.spark;

import org.jspecify.annotations.NullMarked;
