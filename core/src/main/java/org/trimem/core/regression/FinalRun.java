package org.trimem.core.regression;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.trimem.api.Parameters;
import org.trimem.core.em.Contamination;
import org.trimem.core.em.Em;
import org.trimem.core.em.Expectation;
import org.trimem.core.em.Memberships;
import org.trimem.core.em.Prior;
import org.trimem.core.engine.Schedule;
import org.trimem.core.glm.HeldOutErrors;
import org.trimem.core.glm.Irls;
import org.trimem.core.glm.NoiseForm;
import org.trimem.core.glm.Response;
import org.trimem.core.impute.Covariates;
import org.trimem.core.impute.Filled;
import org.trimem.core.impute.Relatives;
import org.trimem.core.pool.Pool;
import org.trimem.core.pool.Ranges;
import org.trimem.core.pool.Terms;
import org.trimem.core.table.TableDesign;

/**
 * The last run of EM on the chosen columns, and all that is saved of it.
 *
 * @param saved the fitted state
 * @param parameters that state, with the allocation of the rows
 * @param objective the objective at its start and after each iteration, in the table's units
 * @param converged whether it settled
 */
record FinalRun(SavedLines saved, Parameters parameters, double[] objective, boolean converged) {
    /** From lines that the extended BIC chose. */
    static FinalRun of(LineSearch search, Mixture chosen) {
        Expectation<Lines> rough = search.begin(chosen);
        Covariates covariates = covariates(search, chosen.columns(), rough.trust());
        Lines lines = held(search, search.free().response(), chosen, covariates);
        return finish(search, search.em(), lines, rough.prior(), Optional.of(covariates), Optional.empty());
    }

    /** From lines of which held-out rows have shrunk some. */
    static FinalRun of(LineSearch search, Shrinking shrinking) {
        Lines lines = shrinking.held(search, search.free().response());
        return finish(
                search, search.em(), lines, search.prior(shrinking.weights()), Optional.empty(), Optional.empty());
    }

    /** From a single line that held-out rows chose. Its terms are held, and so is their verdict on the rows. */
    static FinalRun of(LineSearch search, HeldOutChoice choice) {
        double[] weights = choice.verdict().weights();
        Pool pool = choice.pool();
        Mixture chosen = choice.line().on(choice.line().support());
        Response response = search.form()
                .response()
                .on(
                        search.task().design(),
                        choice.terms().addedTo(search.free().response().offsets(), pool.columns(), pool.x()));
        Optional<Covariates> covariates =
                choice.fit().isShrunk() ? Optional.empty() : Optional.of(covariates(search, chosen.columns(), weights));
        Lines lines = covariates
                .map(known -> held(search, response, chosen, known))
                .orElseGet(() ->
                        new Shrinking(pool, List.of(choice.fit()), new double[][] {weights}).held(search, response));
        return finish(search, search.emOnTrusted(weights), lines, Prior.equal(1), covariates, Optional.of(choice));
    }

    /** Saved lines, fitted again to those rows of another search that they trust, of which that share is reversed. So many rows need no shrinkage. */
    static Mixture again(LineSearch search, Parameters at, double reversed) {
        SavedLines saved = SavedLines.of(at, search.form());
        TableDesign design = search.task().design();
        Filled x = saved.selected(design);
        double[] distances = saved.distances(design, x);
        double[] weights = design.weights();
        double trim = search.task().trim();
        double limit = Contamination.limit(
                distances,
                Contamination.boundary(distances, weights, trim),
                (int) (reversed * weights.length),
                Schedule.tolerated(trim, weights.length));
        Arrays.setAll(weights, i -> distances[i] > limit ? 0 : weights[i]);
        Em<Lines> em = search.emOnTrusted(weights);
        Expectation<Lines> first = em.begin(
                Lines.of(
                        saved.mixture(),
                        saved.held(design, x).irls(),
                        search.free().precision()),
                search.allocation().priorIn(at, at.vectors().size()));
        return search.candidate(em.run(first, Em.EXACT).fit()).mixture();
    }

    private static Covariates covariates(LineSearch search, int[] columns, double[] weights) {
        return search.form()
                .covariates(
                        search.cells(columns), weights, search.task().design().workers());
    }

    private static Lines held(LineSearch search, Response response, Mixture mixture, Covariates covariates) {
        TableDesign design = search.task().design();
        Filled x = covariates.fill(search.cells(mixture.columns()), design.rows(), design.workers());
        return Lines.of(
                mixture, new Irls(response, x, design.workers()), search.free().precision());
    }

    private static FinalRun finish(
            LineSearch search,
            Em<Lines> em,
            Lines lines,
            Prior prior,
            Optional<Covariates> covariates,
            Optional<HeldOutChoice> heldOut) {
        Em.Run<Lines> run =
                em.run(em.begin(lines, prior), covariates.isEmpty() && lines.size() > 1 ? Em.ROUGH : Em.EXACT);
        double constant = covariates.isEmpty() || search.task().sparsity().isPresent()
                ? 0
                : -search.columnPenalties(run.fit()) / 2;
        double jacobian = -em.weight() * Math.log(search.task().design().units().responseScale());
        SavedLines saved = saved(search, run.fit(), covariates, heldOut);
        return new FinalRun(
                saved,
                search.allocation().storeIn(saved.toParameters(), run.fit()),
                Arrays.stream(run.objective())
                        .map(value -> value + constant + jacobian)
                        .toArray(),
                run.converged());
    }

    private static SavedLines saved(
            LineSearch search,
            Expectation<Lines> fit,
            Optional<Covariates> covariates,
            Optional<HeldOutChoice> heldOut) {
        Form form = search.form();
        Lines lines = fit.components();
        Mixture mixture = lines.mixture(fit.shares());
        double[] trusted = Memberships.trust(search.members(fit.weights()));
        TableDesign good = search.task().design().where(i -> trusted[i] > 0);
        Terms terms = heldOut.map(HeldOutChoice::terms).orElse(Terms.NONE);
        Optional<NoiseForm> noise = heldOut.flatMap(choice -> choice.verdict().noise());
        boolean unstable = covariates.isEmpty() || !terms.each().isEmpty();
        return new SavedLines(
                form,
                mixture,
                terms,
                covariates,
                lines.size() == 1 && covariates.isPresent()
                        ? lines.irls().covariance(lines.each().get(0), fit.weights()[0])
                        : new double[0][],
                form.symmetric() || form.isotropic()
                        ? Optional.empty()
                        : Relatives.find(mixture.support(), mixture.sizes(), good, covariates.isEmpty()),
                heldOut.flatMap(choice -> noise.map(found -> HeldOutErrors.of(
                        lines.irls().response().y(),
                        choice.fit().heldOut(),
                        choice.verdict().weights(),
                        found.fan()))),
                noise.filter(found -> !found.isPlain()),
                unstable && search.repertoire().has(Safeguard.RANGES)
                        ? Optional.of(Ranges.of(good.columns(mixture.support())))
                        : Optional.empty());
    }
}
