import org.jspecify.annotations.NullMarked;

/** Sparse Gaussian mixtures. */
@NullMarked
module org.trimem.model.gmm {
    requires org.trimem.api;
    requires org.trimem.numerics;

    provides org.trimem.api.spi.GradientModel with
            org.trimem.model.gmm.GaussianMixture,
            org.trimem.model.gmm.SymmetricGaussianMixture;
}
