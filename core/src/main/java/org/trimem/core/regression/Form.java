package org.trimem.core.regression;

import org.trimem.api.spi.Family;
import org.trimem.api.spi.RegressionModel;
import org.trimem.api.spi.Trait;
import org.trimem.core.glm.ResponseModel;
import org.trimem.core.impute.Covariates;
import org.trimem.core.impute.Filled;
import org.trimem.numerics.Workers;

/**
 * What kind of regression a model asks for.
 *
 * @param response the response's family
 * @param symmetric whether it is two lines that mirror each other
 * @param isotropic whether the covariates are taken as independent standard normals
 */
public record Form(ResponseModel response, boolean symmetric, boolean isotropic) {
    /** That of this model, with that family. */
    public static Form of(RegressionModel model, Family family) {
        return new Form(ResponseModel.of(family), model.traits().contains(Trait.SYMMETRIC), model.isotropic());
    }

    /** The same, with lines that are free of each other. */
    Form untied() {
        return new Form(response, false, isotropic);
    }

    /** The distribution of those cells, from rows of those weights. */
    Covariates covariates(double[][] cells, double[] weights, Workers workers) {
        return isotropic ? Covariates.standard(cells.length) : Covariates.fit(cells, weights, workers);
    }

    /** The cells filled from their own distribution, which is estimated only if some are missing. */
    Filled fill(double[][] cells, double[] weights, Workers workers) {
        return Filled.anyMissing(cells)
                ? covariates(cells, weights, workers).fill(cells, weights.length, workers)
                : Filled.whole(cells, weights.length);
    }
}
