import org.jspecify.annotations.NullMarked;

/** Sparse regression with missing covariates. */
@NullMarked
module org.trimem.model.missing {
    requires org.trimem.api;
    requires org.trimem.numerics;

    provides org.trimem.api.spi.GradientModel with
            org.trimem.model.missing.MissingCovariates,
            org.trimem.model.missing.IsotropicMissingCovariates;
}
