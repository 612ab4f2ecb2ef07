import org.jspecify.annotations.NullMarked;

/** Two families, an aggregator and two models for trimem. */
@NullMarked
module org.example.plugin {
    requires org.trimem.api;

    provides org.trimem.api.spi.Family with
            org.example.plugin.Gamma,
            org.example.plugin.Lomax;
    provides org.trimem.api.spi.Aggregator with
            org.example.plugin.FencedMean;
    provides org.trimem.api.spi.GradientModel with
            org.example.plugin.Logistic,
            org.example.plugin.LatentClasses;
}
