import org.jspecify.annotations.NullMarked;

/** The built-in aggregators. */
@NullMarked
module org.trimem.aggregators {
    requires org.trimem.api;
    requires org.trimem.numerics;

    provides org.trimem.api.spi.Aggregator with
            org.trimem.aggregators.TrimmedMean,
            org.trimem.aggregators.MedianOfMeans,
            org.trimem.aggregators.Mean;
}
