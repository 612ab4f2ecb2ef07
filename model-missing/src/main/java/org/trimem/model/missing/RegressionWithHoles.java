package org.trimem.model.missing;

import java.util.List;
import java.util.Set;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.trimem.api.Component;
import org.trimem.api.Parameters;
import org.trimem.api.spi.Design;
import org.trimem.api.spi.FactoredModel;
import org.trimem.api.spi.Observation;
import org.trimem.api.spi.PredictingModel;
import org.trimem.api.spi.RefittingModel;
import org.trimem.api.spi.SimulatingModel;
import org.trimem.api.spi.StandardErrorModel;
import org.trimem.api.spi.StartingModel;
import org.trimem.api.spi.Task;
import org.trimem.api.spi.Trait;
import org.trimem.numerics.regression.Residuals;

/** What the two models share: all but the gradient, and whether the covariates' covariance is estimated. */
abstract class RegressionWithHoles
        implements FactoredModel, SimulatingModel, StartingModel, RefittingModel, PredictingModel, StandardErrorModel {
    private final boolean isotropic;

    RegressionWithHoles(boolean isotropic) {
        this.isotropic = isotropic;
    }

    @Override
    public Set<Trait> traits() {
        return isotropic ? Set.of(Trait.SCALED_RESPONSE) : Set.of(Trait.SCALED_RESPONSE, Trait.WILD_CELLS);
    }

    @Override
    public List<Parameters> starts(Task task) {
        return List.of(GentleStart.of(task, isotropic).toParameters());
    }

    @Override
    public Refit refit(Task task, Parameters from, Parameters proposal) {
        Design design = task.design();
        RobustRidge.Outcome outcome = new RobustRidge(task, design.response(), isotropic, RobustRidge.Mode.FIRM)
                .refit(Regression.of(from), proposal.support(), design::columns);
        return new Refit(outcome.regression().toParameters(), outcome.criterion(), outcome.converged(), false);
    }

    @Override
    public List<RowFit> assess(Design design, Parameters at) {
        return Regression.of(at).rowFits(design);
    }

    @Override
    public double logLikelihood(Design design, Parameters at) {
        Residuals residuals = Regression.of(at).residuals(design);
        return IntStream.range(0, design.rows())
                        .mapToDouble(residuals::logDensity)
                        .sum()
                - design.rows() * Math.log(design.units().responseScale());
    }

    @Override
    public double[][] predict(Design design, Parameters at) {
        Regression regression = Regression.of(at);
        return new double[][] {regression.line().predict(regression.fill(design))};
    }

    @Override
    public List<Component> standardErrors(Design design, Parameters at) {
        return Regression.of(at).standardErrors(design.units());
    }

    @Override
    public Observation simulate(Parameters truth, int component, Observation noise, RandomGenerator random) {
        return noise.withResponse(truth.dense(Parameters.INTERCEPT, component, 0)
                + noise.dot(truth.vector(component))
                + truth.dense(Parameters.SIGMA, component, 1) * random.nextGaussian());
    }
}
