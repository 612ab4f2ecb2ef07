package org.trimem.core.regression;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.trimem.api.Diagnostics;
import org.trimem.core.glm.Line;
import org.trimem.core.pool.Pool;
import org.trimem.core.pool.Terms;
import org.trimem.core.score.Skill;
import org.trimem.core.table.TableDesign;

/**
 * What held-out rows say of a single line.
 *
 * @param pool the columns
 * @param fit the chosen line
 * @param verdict the verdict on the rows
 * @param path the held-out criterion of the lasso at each size
 * @param criterion that of the chosen line
 */
record HeldOutChoice(
        Pool pool, CrossValidation.Validated fit, HeldOutVerdict verdict, Map<Integer, Double> path, double criterion) {

    /** −2 log-likelihood of all the held-out rows; infinite if their errors have several peaks. */
    double deviance(LineSearch search) {
        double[] weights = search.task().design().weights();
        return -2
                * verdict.noise()
                        .map(form -> form.freeLogLikelihood(
                                        search.free().response().y(), fit.heldOut(), weights)
                                .orElse(Double.NEGATIVE_INFINITY))
                        .orElse(verdict.objective());
    }

    /** That of its held-out predictions. */
    Skill skill(LineSearch search) {
        TableDesign design = search.task().design();
        return Skill.of(
                design,
                new double[][] {search.form().response().predict(fit.heldOut(), fit.shape())},
                Skill.isFragile(design) ? verdict.weights() : design.weights());
    }

    /** The straight part of the chosen line, on the pool's columns of the table. */
    Mixture line() {
        Line line = new Line(
                Arrays.copyOf(fit.line().coefficients(), pool.columns().length),
                fit.line().intercept(),
                fit.shape());
        return new Mixture(pool.columns(), List.of(line), new double[] {1});
    }

    /** The rest of it. */
    Terms terms() {
        return Terms.used(
                pool.terms(), Arrays.copyOfRange(fit.line().coefficients(), pool.columns().length, pool.size()));
    }

    /** The sizes that were compared, with the chosen line's. */
    List<Diagnostics.Candidate> candidates() {
        Map<Integer, Double> bySize = new TreeMap<>(path);
        bySize.put(line().support().length, criterion);
        return bySize.entrySet().stream()
                .filter(size -> Double.isFinite(size.getValue()))
                .map(size -> new Diagnostics.Candidate(1, size.getKey(), size.getValue()))
                .toList();
    }
}
