import org.jspecify.annotations.NullMarked;

/** Sparse mixtures of regressions. */
@NullMarked
module org.trimem.model.mor {
    requires org.trimem.api;
    requires org.trimem.numerics;

    provides org.trimem.api.spi.GradientModel with
            org.trimem.model.mor.RegressionMixture,
            org.trimem.model.mor.SymmetricRegressionMixture;
}
