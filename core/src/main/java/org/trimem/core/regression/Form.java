package org.trimem.core.regression;

import org.trimem.api.spi.Design;
import org.trimem.api.spi.Family;
import org.trimem.api.spi.RegressionModel;
import org.trimem.api.spi.Trait;
import org.trimem.core.family.Gaussian;
import org.trimem.numerics.Workers;

/**
 * What kind of regression a model asks for.
 *
 * @param family the response's family
 * @param symmetric whether it is two lines that mirror each other
 * @param isotropic whether the covariates are taken as independent standard normals
 */
public record Form(Family family, boolean symmetric, boolean isotropic) {
    /** That of this model, with that family. */
    public static Form of(RegressionModel model, Family family) {
        return new Form(family, model.traits().contains(Trait.SYMMETRIC), model.isotropic());
    }

    /** Whether the response is Gaussian, and so in standard units. */
    public boolean isNormal() {
        return family instanceof Gaussian;
    }

    Response response(Design design) {
        return Response.of(family, design.response(), design.offsets());
    }

    /** The distribution of those cells, from rows of those weights. */
    Covariates covariates(double[][] cells, double[] weights, Workers workers) {
        return isotropic ? Covariates.standard(cells.length) : Covariates.fit(cells, weights, workers);
    }

    /** The cells filled from their own distribution, which is estimated only if they have holes. */
    Filled fill(double[][] cells, double[] weights, Workers workers) {
        return Filled.anyHole(cells)
                ? covariates(cells, weights, workers).fill(cells, weights.length, workers)
                : Filled.whole(cells, weights.length);
    }
}
