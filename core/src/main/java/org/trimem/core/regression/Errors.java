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
import org.trimem.core.em.Expectation;
import org.trimem.core.em.FitTask;
import org.trimem.core.em.Information;
import org.trimem.numerics.Matrices;
import org.trimem.numerics.Products;
import org.trimem.numerics.Vectors;

/** Standard errors of lines: each one's information and scores, for {@link Information} to invert. */
final class Errors {
    /** With less information than this on its logarithm, a shape value has run off to a limit, and gets no error. */
    private static final double LEAST_INFORMATION = 0.01;

    private final FitTask task;
    private final Form form;
    private final Response response;
    private final Expectation<Lines> fit;

    /** For a fit in which every row is trusted. */
    Errors(FitTask task, Form form, Response response, Expectation<Lines> fit) {
        this.task = task;
        this.form = form;
        this.response = response;
        this.fit = fit;
    }

    /** What the rows say of one shape value's logarithm. */
    private record Shape(int which, double[] scores, double information) {}

    /** In the table's units; none if the information is singular. */
    List<Component> components() {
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
        double nudge = FamilyResponse.NUDGE;
        List<Shape> shapes = new ArrayList<>();
        for (int s = 0; s < shape.length && task.sigma().isEmpty(); s++) {
            double[] up = response.about(about.predictor(), FamilyResponse.scaled(shape, s, nudge))
                    .logDensities();
            double[] down = response.about(about.predictor(), FamilyResponse.scaled(shape, s, -nudge))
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
        double[][] columns = Arrays.copyOf(Matrices.pick(lines.x().columns(), used), used.length + 1);
        columns[used.length] = Vectors.filled(lines.x().rows(), 1);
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

    /** With no trim, σ is the plain maximum of the likelihood, which makes no allowance for the fitted values. */
    private double unbiasing(int values) {
        boolean biased = form.isNormal()
                && task.trim() == 0
                && task.sigma().isEmpty()
                && fit.components().size() == 1;
        return biased ? Math.max(0, 1 - values / fit.sizes()[0]) : 1;
    }

    private Component component(int component, List<Shape> shapes, double[][] covariance, double shareError) {
        Units units = task.design().units();
        Line line = fit.components().line(component);
        int[] support = Lines.mixture(fit).vector(line).support();
        double[] errors = Information.errors(covariance);
        Map<String, Double> scalars = new HashMap<>();
        scalars.put(Parameters.INTERCEPT, Information.interceptError(covariance, support, units));
        for (int s = 0; s < shapes.size(); s++) {
            int which = shapes.get(s).which();
            scalars.put(
                    form.family().shapeNames().get(which),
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
