import org.jspecify.annotations.NullMarked;

/** The built-in aggregators. */
@NullMarked
module org.trimem.aggregators {
    requires org.trimem.api;
    requires org.trimem.numerics;

    provides org.trimem.api.spi.Aggregator with
            org.trimem.aggregators.TrimmedMean,
            org.trimem.aggregators.MedianOfMeans,
            org.trimem.aggregators.Mean,
            org.trimem.aggregators.Median,
            org.trimem.aggregators.WinsorizedMean,
            org.trimem.aggregators.Huber,
            org.trimem.aggregators.GeometricMedian;
}
