package org.trimem.core.regression;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.trimem.api.Component;
import org.trimem.api.Parameters;
import org.trimem.api.SparseVector;
import org.trimem.api.Units;
import org.trimem.api.spi.Design;
import org.trimem.api.spi.Family;
import org.trimem.api.spi.Trait;
import org.trimem.core.allocation.Allocation;
import org.trimem.core.em.Expectation;
import org.trimem.core.em.Information;
import org.trimem.core.em.MixtureInformation;
import org.trimem.core.estimator.FitTask;
import org.trimem.core.estimator.StandardErrors;
import org.trimem.core.glm.Line;
import org.trimem.core.glm.Predictor;
import org.trimem.core.glm.Residuals;
import org.trimem.core.glm.Response;
import org.trimem.core.glm.ShapeCurvature;
import org.trimem.core.select.Repertoire;
import org.trimem.numerics.Matrices;
import org.trimem.numerics.Products;
import org.trimem.numerics.Vectors;

/** Standard errors of lines: each one's information and scores, for {@link MixtureInformation} to combine. */
final class Errors {

    /** With less information than this on its logarithm, a shape value has run off to a limit, and gets no error. */
    private static final double LEAST_INFORMATION = 0.01;

    /** A shrunk fit of more columns gets no standard errors: they would cost more than the fit, and say little. */
    private static final int MOST_SHRUNK = 100;

    /** The correlations of more columns would outweigh the rest of a model file. */
    private static final int MOST_CORRELATED = 200;

    private final FitTask task;
    private final SavedLines saved;
    private final Response response;
    private final Expectation<Lines> fit;
    private final Allocation allocation;
    private final Repertoire repertoire;

    /** For rows that are all good. */
    Errors(FitTask task, Parameters at, Form form, Repertoire repertoire) {
        this.task = task;
        saved = SavedLines.of(at, form);
        fit = trusting(task.design(), saved, at);
        response = fit.components().irls().response();
        allocation = Allocation.of(task.design());
        this.repertoire = repertoire;
    }

    /** The E-step of saved lines on rows that are all good. */
    static Expectation<Lines> trusting(Design design, SavedLines saved, Parameters at) {
        Allocation allocation = Allocation.of(design);
        return allocation
                .<Lines>em((last, weights) -> last, design.weights(), 0)
                .begin(
                        saved.held(design, saved.selected(design)),
                        allocation.priorIn(at, saved.mixture().lines().size()));
    }

    /**
     * What the rows say of one line's shape.
     *
     * @param curvature that of all its values
     * @param estimated the positions of those that have errors
     */
    private record Shape(ShapeCurvature curvature, int[] estimated) {}

    /** In the table's units; none if the information is singular. */
    StandardErrors compute() {
        if (saved.isShrunk()
                && saved.mixture().columns().length
                        > Math.min(MOST_SHRUNK, task.design().rows() / 2)) {
            return StandardErrors.NONE;
        }
        List<Shape> shapes = IntStream.range(0, fit.components().size())
                .mapToObj(this::shape)
                .toList();
        Map<List<Integer>, Integer> places = new HashMap<>();
        List<MixtureInformation.Part> parts = IntStream.range(0, shapes.size())
                .mapToObj(k -> part(k, shapes.get(k), places))
                .toList();
        MixtureInformation information = new MixtureInformation(parts, fit, allocation.subjects(), allocation.gates());
        List<Component> errors = information.errors(
                repertoire,
                covariance -> IntStream.range(0, shapes.size())
                        .mapToObj(k -> gated(
                                component(
                                        k,
                                        shapes.get(k),
                                        Matrices.block(covariance, parts.get(k).places()),
                                        information.shareError(covariance, k)),
                                k,
                                covariance,
                                information))
                        .toList());
        int[] support = saved.mixture().vector(fit.components().line(0)).support();
        return shapes.size() > 1 || support.length > MOST_CORRELATED
                ? StandardErrors.of(errors)
                : new StandardErrors(
                        errors,
                        information
                                .covariance(repertoire)
                                .map(covariance -> Information.correlations(
                                        covariance, support, task.design().units()))
                                .orElse(List.of()));
    }

    private Shape shape(int component) {
        Residuals about = fit.components().about(component);
        ShapeCurvature curvature = ShapeCurvature.of(
                shape -> response.about(about.predictor(), shape).logDensities(),
                fit.components().line(component).shape(),
                about.logDensities(),
                fit.weights()[component]);
        return new Shape(
                curvature,
                IntStream.range(0, curvature.scores().length)
                        .filter(s -> task.sigma().isEmpty() && curvature.information()[s][s] > LEAST_INFORMATION)
                        .toArray());
    }

    /** The coefficients, the intercept and the shape values, each of which takes the next of the places unless it is common. */
    private MixtureInformation.Part part(int component, Shape shape, Map<List<Integer>, Integer> places) {
        Lines lines = fit.components();
        Residuals about = lines.about(component);
        int[] used = lines.line(component).used();
        double[][] columns = Arrays.copyOf(Matrices.pick(lines.irls().x().columns(), used), used.length + 1);
        columns[used.length] = Vectors.filled(lines.irls().x().rows(), 1);
        double[][] products = Products.cross(columns, Vectors.times(fit.weights()[component], about.informations()));
        int[] estimated = shape.estimated();
        double[][] known = new double[columns.length + estimated.length][columns.length + estimated.length];
        for (int a = 0; a < columns.length; a++) {
            Vectors.addScaled(known[a], unbiasing(columns.length), products[a]);
        }
        for (int s = 0; s < estimated.length; s++) {
            double[] coupling = coupling(component, estimated[s], columns);
            known[columns.length + s] = Matrices.flatten(new double[][] {
                coupling, Vectors.pick(shape.curvature().information()[estimated[s]], estimated)
            });
            for (int a = 0; a < columns.length; a++) {
                known[a][columns.length + s] = coupling[a];
            }
        }
        int[] common = task.design().common();
        return new MixtureInformation.Part(
                IntStream.range(0, known.length)
                        .mapToObj(a -> a < used.length && Arrays.binarySearch(common, lines.columns()[used[a]]) >= 0
                                ? List.of(used[a])
                                : List.of(component, a))
                        .mapToInt(value -> places.computeIfAbsent(value, unseen -> places.size()))
                        .toArray(),
                known,
                row -> DoubleStream.concat(
                                Arrays.stream(columns).mapToDouble(cells -> cells[row] * about.scores()[row]),
                                Arrays.stream(estimated)
                                        .mapToDouble(s -> shape.curvature().scores()[s][row]))
                        .toArray());
    }

    /** The information that one shape value's logarithm shares with the coefficients of those columns. */
    private double[] coupling(int component, int which, double[][] columns) {
        if (saved.form().response().isOrthogonal()) {
            return new double[columns.length];
        }
        Predictor predictor = fit.components().about(component).predictor();
        double[] shape = fit.components().line(component).shape();
        double[] falls = response.about(predictor, ShapeCurvature.scaled(shape, which, -ShapeCurvature.NUDGE))
                .scores();
        Vectors.addScaled(
                falls,
                -1,
                response.about(predictor, ShapeCurvature.scaled(shape, which, ShapeCurvature.NUDGE))
                        .scores());
        return Vectors.scaled(
                Matrices.times(columns, Vectors.times(falls, fit.weights()[component])), 0.5 / ShapeCurvature.NUDGE);
    }

    /** A single line's σ is the maximum of the likelihood, which makes no allowance for the fitted values. */
    private double unbiasing(int values) {
        boolean biased = saved.form().response().trait() == Trait.SCALED_RESPONSE
                && !saved.isShrunk()
                && task.sigma().isEmpty()
                && fit.components().size() == 1;
        return biased ? Math.max(0, 1 - values / fit.sizes()[0]) : 1;
    }

    private Component gated(Component own, int component, double[][] covariance, MixtureInformation information) {
        return component == 0 || allocation.gates().length == 0
                ? own
                : Allocation.withErrors(
                        own,
                        Matrices.block(covariance, information.oddsPlaces(component)),
                        task.design().gating());
    }

    private Component component(int component, Shape shape, double[][] covariance, double shareError) {
        Units units = task.design().units();
        Family family = saved.form().response().family();
        Line line = fit.components().line(component);
        int[] support = saved.mixture().vector(line).support();
        double[] errors = Information.errors(covariance);
        Map<String, Double> scalars = new HashMap<>();
        scalars.put(Parameters.INTERCEPT, Information.interceptError(covariance, support, units));
        for (int s = 0; s < shape.estimated().length; s++) {
            int which = shape.estimated()[s];
            double value = line.shape()[which];
            double slope = (family.reported(which, value * (1 + ShapeCurvature.NUDGE))
                            - family.reported(which, value * (1 - ShapeCurvature.NUDGE)))
                    / (2 * ShapeCurvature.NUDGE);
            scalars.put(
                    family.shapeNames().get(which),
                    units.responseScale() * Math.abs(slope) * errors[support.length + 1 + s]);
        }
        return new Component(
                shareError,
                scalars,
                Map.of(
                        Component.COEFFICIENTS,
                        units.coefficients(SparseVector.of(support, Arrays.copyOf(errors, support.length)))));
    }
}
