package org.trimem.core.regression;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.trimem.api.Parameters;
import org.trimem.api.SparseVector;
import org.trimem.core.em.Em;
import org.trimem.core.em.Expectation;
import org.trimem.core.em.FitTask;
import org.trimem.core.em.Solution;
import org.trimem.core.table.TableDesign;
import org.trimem.numerics.Matrices;
import org.trimem.numerics.Vectors;

/** The refit: each line chooses among its proposed columns, and EM then runs on those chosen. */
final class Refit {
    /** Rows change lines when columns do, so the choice is made again a few times. */
    private static final int CHOICES = 3;

    /**
     * A choice holds the rows to their lines, and so favours the columns that are in. A laxer and a stricter one are
     * therefore tried too, and judged by the criterion once the rows have moved.
     */
    private static final double[] SECOND_THOUGHTS = {0.7, 1.5};

    private final TableDesign design;
    private final Form form;
    private final Fitting fitting;

    Refit(FitTask task, Form form) {
        design = task.design();
        this.form = form;
        fitting = new Fitting(task, form);
    }

    Solution of(Parameters from, Parameters proposal) {
        List<int[]> proposed = form.symmetric()
                ? Collections.nCopies(2, proposal.support())
                : proposal.vectors().stream().map(SparseVector::support).toList();
        Chosen chosen = choose(from, proposed);
        int[] support = chosen.mixture().support();
        double[][] cells = design.columns(support);
        Covariates covariates = form.covariates(cells, chosen.trust(), design.workers());
        Expectation<Lines> fit = fitting.settle(
                fitting.begin(chosen.mixture().on(support), covariates.fill(cells, design.rows(), design.workers())),
                Em.MOST_STEPS,
                Em.EXACT);
        return new Solution(
                parameters(fit).withDense(Mixture.COVARIATES, covariates.pack(support)),
                fitting.criterion(fit),
                0,
                fit.converged(),
                fitting.collapsed(fit));
    }

    private Parameters parameters(Expectation<Lines> fit) {
        Parameters parameters = Lines.mixture(fit).toParameters(form);
        if (!form.isNormal()) {
            double[] sizes = fit.sizes();
            parameters = parameters.withDense(
                    Mixture.INFORMATION,
                    Arrays.stream(Vectors.ranking(fit.shares()))
                            .mapToDouble(k -> Vectors.dot(
                                            fit.weights()[k],
                                            fit.components().about(k).informations())
                                    / sizes[k])
                            .map(information -> information > Em.EXACT ? information : 1)
                            .toArray());
        }
        return fit.components().size() > 1
                ? parameters
                : parameters.withDense(Mixture.COVARIANCE, Matrices.flatten(fitting.covariance(fit)));
    }

    /** What is kept of the choice, so that the proposed columns' cells can be let go. */
    private record Chosen(Mixture mixture, double[] trust) {}

    private Chosen choose(Parameters from, List<int[]> proposed) {
        Mixture start = Mixture.of(from, form);
        if (!from.denseNames().contains(Parameters.INTERCEPT) && !form.isNormal()) {
            Line flat = fitting.flat().lines().get(0);
            start = new Mixture(
                    start.columns(),
                    start.lines().stream()
                            .map(line -> new Line(line.coefficients(), flat.intercept(), flat.shape()))
                            .toList(),
                    start.shares());
        }
        Expectation<Lines> fit = fitting.begin(start, Regression.selected(design, from));
        int[] columns = proposed.stream().reduce(from.support(), Vectors::union);
        List<int[]> allowed = proposed.stream()
                .map(own -> Arrays.stream(own)
                        .map(j -> Arrays.binarySearch(columns, j))
                        .toArray())
                .toList();
        fit = fitting.moved(fit, columns, form.fill(design.columns(columns), fit.trust(), design.workers()));
        for (int choice = 0; choice < CHOICES; choice++) {
            int[] before = Lines.mixture(fit).support();
            fit = fitting.choose(fit, allowed, 1);
            if (Arrays.equals(before, Lines.mixture(fit).support())) {
                break;
            }
        }
        for (double strictness : SECOND_THOUGHTS) {
            Expectation<Lines> other = fitting.step(fit, allowed, strictness);
            if (!Arrays.deepEquals(
                    other.components().used().toArray(), fit.components().used().toArray())) {
                fit = fitting.better(fit, fitting.settle(other));
            }
        }
        return new Chosen(Lines.mixture(fit), fit.trust());
    }
}
