package org.trimem.model.gmm;

import java.util.Arrays;
import org.trimem.api.Parameters;
import org.trimem.api.SparseVector;
import org.trimem.api.spi.Design;
import org.trimem.api.spi.RefittingModel;
import org.trimem.api.spi.Task;

/** The refit of both models: chooses among the proposed columns, then runs trimmed EM on those chosen. */
final class ClusterRefit {
    /** The dense value in which a start says how many factors its refits may have. */
    static final String MOST_FACTORS = "mostFactors";
    /** Fewer rows than this are no evidence of a group. */
    static final int FEW = 5;
    /** A gain in log-likelihood, for each row, at which the estimates have more digits than the data give them. */
    private static final double EXACT = 1e-6;

    private ClusterRefit() {}

    /** Refits from parameters that have one vector for each cluster. Symmetric clusters have equal weights and no factors. */
    static RefittingModel.Refit of(Task task, Parameters from, int[] proposed, boolean symmetric) {
        Design design = task.design();
        int count = from.vectors().size();
        if (count == 1) {
            return new RefittingModel.Refit(Parameters.of(SparseVector.ZERO), 0, true, false);
        }
        int mostFactors = symmetric ? 0 : (int) from.dense(MOST_FACTORS, 0, TrimmedEm.MOST_FACTORS);
        TrimmedEm em = new TrimmedEm(
                task, design, new TrimmedEm.Rules(mostFactors, symmetric, Strays.rows(design, from), EXACT));
        Partition partition = em.partition(Clusters.of(from));
        TrimmedEm.Fit fit = em.run(ColumnChoice.of(task, design, partition, proposed), partition);
        double least = Math.min(FEW, design.rows() / (2.0 * count));
        boolean collapsed = Arrays.stream(fit.partition().sizes()).anyMatch(size -> size < least - 0.5);
        return new RefittingModel.Refit(
                fit.clusters().toParameters(from),
                Evidence.of(task, design, fit).criterion(),
                fit.converged(),
                collapsed);
    }
}
