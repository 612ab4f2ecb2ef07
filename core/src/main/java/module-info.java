import org.jspecify.annotations.NullMarked;

/** The engine, the stages of a fit and the library's entry point, {@link org.trimem.core.Trimem}. */
@NullMarked
module org.trimem.core {
    requires transitive org.trimem.api;
    requires com.google.common;
    requires com.google.guice;
    requires jakarta.inject;
    requires org.trimem.numerics;

    exports org.trimem.core;

    opens org.trimem.core.wiring to
            com.google.guice;

    uses org.trimem.api.spi.Aggregator;
    uses org.trimem.api.spi.Family;
    uses org.trimem.api.spi.GradientModel;
    uses org.trimem.api.spi.ThresholdPolicy;

    provides org.trimem.api.spi.Family with
            org.trimem.core.family.Gaussian,
            org.trimem.core.family.Binomial,
            org.trimem.core.family.Poisson,
            org.trimem.core.family.NegativeBinomial,
            org.trimem.core.family.Multinomial,
            org.trimem.core.family.Gamma,
            org.trimem.core.family.Tweedie,
            org.trimem.core.family.ZeroInflatedPoisson,
            org.trimem.core.family.Weibull,
            org.trimem.core.family.LogNormal;
    provides org.trimem.api.spi.ThresholdPolicy with
            org.trimem.core.threshold.HardThreshold,
            org.trimem.core.threshold.SoftThreshold,
            org.trimem.core.threshold.NoThreshold;
}
