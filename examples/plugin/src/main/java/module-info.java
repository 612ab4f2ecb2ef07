import org.jspecify.annotations.NullMarked;

/** One family, one aggregator and one model for trimem. */
@NullMarked
module org.example.plugin {
    requires org.trimem.api;

    provides org.trimem.api.spi.Family with
            org.example.plugin.Gamma;
    provides org.trimem.api.spi.Aggregator with
            org.example.plugin.FencedMean;
    provides org.trimem.api.spi.GradientModel with
            org.example.plugin.Logistic;
}
