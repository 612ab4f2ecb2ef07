package org.trimem.api.spi;

/** A family of times that may be right-censored. All that {@code --event} needs beside the density is the survival function. */
public interface SurvivalFamily extends Family {
    /** The logarithm of the chance that the response exceeds {@code y}. */
    double logSurvival(double y, double eta, double[] shape);
}
