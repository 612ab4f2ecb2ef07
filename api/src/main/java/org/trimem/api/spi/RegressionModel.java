package org.trimem.api.spi;

/**
 * A model whose vectors are the coefficients of linear predictors, each with an intercept. The default fit then needs
 * nothing more of it: the response follows a {@link Family}, and missing cells are integrated out. Its own gradient serves the
 * plain fit.
 *
 * <p>With {@link Trait#MIXTURE} it has any number of lines. With {@link Trait#SYMMETRIC} it has the two lines {@link
 * #CENTRE} ± (intercept + ⟨β, x⟩), and its response is Gaussian.
 */
public interface RegressionModel extends GradientModel {
    /** The name of the dense value about which a symmetric model's two lines mirror each other. */
    String CENTRE = "centre";

    /**
     * Whether the covariates are taken as independent standard normals, and the response as Gaussian. By default their
     * covariance is estimated.
     */
    default boolean isotropic() {
        return false;
    }
}
