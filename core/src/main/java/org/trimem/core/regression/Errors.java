package org.trimem.core.regression;

import java.util.ArrayList;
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
import org.trimem.api.spi.Trait;
import org.trimem.core.em.Em;
import org.trimem.core.em.Expectation;
import org.trimem.core.em.Information;
import org.trimem.core.em.Prior;
import org.trimem.core.estimator.FitTask;
import org.trimem.core.glm.Line;
import org.trimem.core.glm.Residuals;
import org.trimem.core.glm.Response;
import org.trimem.numerics.Matrices;
import org.trimem.numerics.Products;
import org.trimem.numerics.Vectors;

/** Standard errors of lines: each one's information and scores, for {@link Information} to invert. */
final class Errors {
    /** With less information than this on its logarithm, a shape value has run off to a limit, and gets no error. */
    private static final double LEAST_INFORMATION = 0.01;

    /** A shrunk fit of more columns gets no standard errors: they would cost more than the fit, and say little. */
    private static final int MOST_SHRUNK = 100;

    private final FitTask task;
    private final SavedLines saved;
    private final Response response;
    private final Expectation<Lines> fit;

    /** For rows that are all good. */
    Errors(FitTask task, SavedLines saved) {
        this.task = task;
        this.saved = saved;
        fit = trusting(task.design(), saved);
        response = fit.components().irls().response();
    }

    /** The E-step of saved lines on rows that are all good. */
    static Expectation<Lines> trusting(Design design, SavedLines saved) {
        return new Em<Lines>((last, weights) -> last, design.weights(), 0)
                .begin(
                        saved.held(design, saved.selected(design)),
                        Prior.free(saved.mixture().shares()));
    }

    /** What the rows say of one shape value's logarithm. */
    private record Shape(int which, double[] scores, double information) {}

    /** In the table's units; none if the information is singular. */
    List<Component> components() {
        if (saved.isShrunk()
                && saved.mixture().columns().length
                        > Math.min(MOST_SHRUNK, task.design().rows() / 2)) {
            return List.of();
        }
        List<List<Shape>> shapes = IntStream.range(0, fit.components().size())
                .mapToObj(this::shapes)
                .toList();
        return Information.ofMixture(
                        IntStream.range(0, shapes.size())
                                .mapToObj(k -> part(k, shapes.get(k)))
                                .toList(),
                        fit)
                .map(covariance -> IntStream.range(0, shapes.size())
                        .mapToObj(k -> component(
                                k,
                                shapes.get(k),
                                covariance.parts().get(k),
                                covariance.shareErrors()[k]))
                        .toList())
                .orElse(List.of());
    }

    private List<Shape> shapes(int component) {
        Residuals about = fit.components().about(component);
        double[] shape = fit.components().line(component).shape();
        double nudge = Response.NUDGE;
        List<Shape> shapes = new ArrayList<>();
        for (int s = 0; s < shape.length && task.sigma().isEmpty(); s++) {
            double[] up = response.about(about.predictor(), Response.scaled(shape, s, nudge))
                    .logDensities();
            double[] down = response.about(about.predictor(), Response.scaled(shape, s, -nudge))
                    .logDensities();
            double[] curvatures = IntStream.range(0, up.length)
                    .mapToDouble(i -> (2 * about.logDensities()[i] - up[i] - down[i]) / (nudge * nudge))
                    .toArray();
            double information = Vectors.sum(Vectors.times(fit.weights()[component], curvatures));
            if (information > LEAST_INFORMATION) {
                shapes.add(new Shape(
                        s,
                        IntStream.range(0, up.length)
                                .mapToDouble(i -> (up[i] - down[i]) / (2 * nudge))
                                .toArray(),
                        information));
            }
        }
        return shapes;
    }

    /** The coefficients, the intercept and the shape values, which are taken as orthogonal to those, as in any GLM. */
    private Information.Part part(int component, List<Shape> shapes) {
        Lines lines = fit.components();
        Residuals about = lines.about(component);
        int[] used = lines.line(component).used();
        double[][] columns = Arrays.copyOf(Matrices.pick(lines.irls().x().columns(), used), used.length + 1);
        columns[used.length] = Vectors.filled(lines.irls().x().rows(), 1);
        double[][] products = Products.cross(columns, Vectors.times(fit.weights()[component], about.informations()));
        double[][] known = new double[columns.length + shapes.size()][columns.length + shapes.size()];
        for (int a = 0; a < known.length; a++) {
            if (a < columns.length) {
                Vectors.addScaled(known[a], unbiasing(columns.length), products[a]);
            } else {
                known[a][a] = shapes.get(a - columns.length).information();
            }
        }
        return new Information.Part(
                known,
                row -> DoubleStream.concat(
                                Arrays.stream(columns).mapToDouble(cells -> cells[row] * about.scores()[row]),
                                shapes.stream().mapToDouble(shape -> shape.scores()[row]))
                        .toArray());
    }

    /** A single line's σ is the maximum of the likelihood, which makes no allowance for the fitted values. */
    private double unbiasing(int values) {
        boolean biased = saved.form().response().trait() == Trait.SCALED_RESPONSE
                && !saved.isShrunk()
                && task.sigma().isEmpty()
                && fit.components().size() == 1;
        return biased ? Math.max(0, 1 - values / fit.sizes()[0]) : 1;
    }

    private Component component(int component, List<Shape> shapes, double[][] covariance, double shareError) {
        Units units = task.design().units();
        Line line = fit.components().line(component);
        int[] support = saved.mixture().vector(line).support();
        double[] errors = Information.errors(covariance);
        Map<String, Double> scalars = new HashMap<>();
        scalars.put(Parameters.INTERCEPT, Information.interceptError(covariance, support, units));
        for (int s = 0; s < shapes.size(); s++) {
            int which = shapes.get(s).which();
            scalars.put(
                    saved.form().response().family().shapeNames().get(which),
                    units.responseScale() * line.shape()[which] * errors[support.length + 1 + s]);
        }
        return new Component(
                shareError,
                scalars,
                Map.of(
                        Component.COEFFICIENTS,
                        units.coefficients(SparseVector.of(support, Arrays.copyOf(errors, support.length)))));
    }
}
