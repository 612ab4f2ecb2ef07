package org.trimem.core.shrinkage;

/** The fits of one method as its penalty falls. */
interface Path {
    /** One coefficient for each column at that penalty, which is no higher than the last that was asked for. */
    double[] at(double penalty);
}
