package org.trimem.core.regression;

import java.util.Optional;
import org.trimem.api.spi.Components;
import org.trimem.core.em.Em;
import org.trimem.core.em.Expectation;
import org.trimem.core.em.Memberships;
import org.trimem.core.em.Prior;
import org.trimem.core.estimator.FitTask;
import org.trimem.core.glm.NoiseForm;
import org.trimem.core.glm.Response;

/**
 * The E-step of a single line's held-out predictions. A row's own residual cannot judge it where there are about as many
 * columns as rows.
 *
 * @param weights each trusted row's weight, and zero for an outlier
 * @param noise the form that the errors were judged against, if it is not the family's own
 * @param rowTerms each row's term in the objective
 * @param objective their weighted sum
 */
record HeldOutVerdict(double[] weights, Optional<NoiseForm> noise, double[] rowTerms, double objective) {
    static HeldOutVerdict of(LineSearch search, CrossValidation.Validated fit) {
        FitTask task = search.task();
        Response response = search.free().response();
        double[] rowWeights = task.design().weights();
        Optional<NoiseForm> noise = task.sigma().isPresent()
                ? Optional.empty()
                : response.noise(fit.heldOut(), rowWeights, task.trim(), search.repertoire());
        Components errors = noise.map(form -> form.about(response.y(), fit.heldOut()))
                .orElseGet(() -> response.about(fit.heldOut(), fit.shape()).asComponent());
        Expectation<Components> state =
                new Em<>((last, weights) -> last, rowWeights, task.trim()).begin(errors, Prior.equal(1));
        return new HeldOutVerdict(
                Memberships.ofTrusted(state.weights(), rowWeights)[0], noise, state.rowTerms(), state.objective());
    }
}
