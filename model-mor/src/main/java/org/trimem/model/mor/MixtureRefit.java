package org.trimem.model.mor;

import java.util.Arrays;
import java.util.List;
import org.trimem.api.Parameters;
import org.trimem.api.spi.Design;
import org.trimem.api.spi.RefittingModel;
import org.trimem.api.spi.Task;
import org.trimem.numerics.Vectors;
import org.trimem.numerics.regression.Filled;
import org.trimem.numerics.regression.Gaussian;

/** The refit of both models: each line chooses among its proposed columns, and EM then runs on those chosen. */
final class MixtureRefit {
    /** Rows change lines when columns do, so the choice is made again a few times. */
    private static final int CHOICES = 3;
    /** EM steps between two choices. */
    private static final int STEPS = 5;

    /**
     * A choice holds the rows to their lines, and so favours the columns that are in. A laxer and a stricter one are
     * therefore tried too, and judged by the criterion once the rows have moved.
     */
    private static final double[] SECOND_THOUGHTS = {0.7, 1.5};

    private MixtureRefit() {}

    /**
     * The outcome.
     *
     * @param mixture the lines
     * @param covariates the packed distribution of their columns
     * @param criterion the extended BIC
     * @param converged whether EM settled
     * @param collapsed whether a line is degenerate
     */
    record Outcome(Mixture mixture, double[] covariates, double criterion, boolean converged, boolean collapsed) {
        RefittingModel.Refit as(Parameters parameters) {
            return new RefittingModel.Refit(
                    parameters.withDense(Mixture.COVARIATES, covariates), criterion, converged, collapsed);
        }
    }

    /**
     * Refits.
     *
     * @param from parameters with one vector for each line
     * @param proposed the columns that each line may use
     */
    static Outcome of(Task task, Parameters from, List<int[]> proposed, boolean symmetric) {
        Design design = task.design();
        MixtureEm em = new MixtureEm(task, design.response(), symmetric);
        Chosen chosen = choose(design, em, from, proposed);
        int[] support = chosen.mixture().support();
        double[][] cells = design.columns(support);
        Gaussian covariates = Gaussian.fit(cells, chosen.trust());
        Filled selected = covariates.fill(cells, design.rows());
        Fit fit = em.settle(
                em.expect(chosen.mixture().on(support), selected), selected, MixtureEm.MOST_STEPS, MixtureEm.EXACT);
        return new Outcome(
                fit.mixture(), covariates.pack(support), em.criterion(fit), fit.converged(), em.collapsed(fit));
    }

    /** What is kept of the choice, so that the proposed columns' cells can be let go. */
    private record Chosen(Mixture mixture, double[] trust) {}

    private static Chosen choose(Design design, MixtureEm em, Parameters from, List<int[]> proposed) {
        double[] trust = em.expect(Mixture.of(from), Mixture.fill(from, design.columns(from.support()), design.rows()))
                .membership()
                .trust();

        int[] columns = proposed.stream().reduce(from.support(), Vectors::union);
        List<int[]> allowed = proposed.stream()
                .map(own -> Arrays.stream(own)
                        .map(j -> Arrays.binarySearch(columns, j))
                        .toArray())
                .toList();
        Filled x = Gaussian.fitAndFill(design.columns(columns), trust);
        Fit fit = em.expect(Mixture.of(from).on(columns), x);
        for (int choice = 0; choice < CHOICES; choice++) {
            int[] before = fit.mixture().support();
            fit = em.settle(em.step(fit, x, allowed, 1), x, STEPS, MixtureEm.EXACT);
            if (Arrays.equals(before, fit.mixture().support())) {
                break;
            }
        }
        for (double strictness : SECOND_THOUGHTS) {
            Fit other = em.step(fit, x, allowed, strictness);
            if (!other.mixture().usesTheSameColumns(fit.mixture())) {
                fit = em.better(
                        em.settle(fit, x, STEPS, MixtureEm.EXACT), em.settle(other, x, 2 * STEPS, MixtureEm.EXACT));
            }
        }

        return new Chosen(fit.mixture(), fit.membership().trust());
    }
}
