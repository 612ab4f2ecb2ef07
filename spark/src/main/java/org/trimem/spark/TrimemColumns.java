package org.trimem.spark;

import org.apache.spark.ml.param.Param;
import org.apache.spark.ml.param.Params;

/**
 * The params that name columns, which {@link TrimemEstimator} and {@link TrimemModel} share. An output column whose name
 * is empty is left out. Use this interface and never implement it, so that it may grow.
 */
public interface TrimemColumns extends Params {
    /** The input column of features: dense or sparse vectors, or arrays of numbers, with NaN for a gap. The default is {@code features}. */
    default Param<String> featuresCol() {
        return new Param<>(
                this,
                "featuresCol",
                "the input column of features: dense or sparse vectors, or arrays of numbers, with NaN for a gap");
    }

    /** The input column of a regression's response: numbers or two words, with null or NaN for a gap. The default is {@code label}. */
    default Param<String> labelCol() {
        return new Param<>(
                this,
                "labelCol",
                "the input column of a regression's response: numbers or two words, with null or NaN for a gap");
    }

    /** The input column that is added to a regression's linear predictor. By default there is none. */
    default Param<String> offsetCol() {
        return new Param<>(
                this, "offsetCol", "the input column that is added to a regression's linear predictor; none if empty");
    }

    /** The output column of a regression's expected response, or else of the likeliest component, from 0. The default is {@code prediction}. */
    default Param<String> predictionCol() {
        return new Param<>(
                this,
                "predictionCol",
                "the output column of a regression's expected response, or else of the likeliest component, from 0");
    }

    /** The output column of the vector of the components' probabilities. The default is {@code probability}. */
    default Param<String> probabilityCol() {
        return new Param<>(this, "probabilityCol", "the output column of the vector of the components' probabilities");
    }

    /** The output column that says whether a row is flagged. The default is {@code outlier}. */
    default Param<String> outlierCol() {
        return new Param<>(this, "outlierCol", "the output column that says whether a row is flagged");
    }

    /** The output column of minus the decimal logarithm of the chance that a good row lies as far out. The default is {@code outlierScore}. */
    default Param<String> outlierScoreCol() {
        return new Param<>(
                this,
                "outlierScoreCol",
                "the output column of minus the decimal logarithm of the chance that a good row lies as far out");
    }
}
