package org.trimem.core.allocation;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.trimem.api.Component;
import org.trimem.api.InputException;
import org.trimem.api.Parameters;
import org.trimem.api.SparseVector;
import org.trimem.api.Units;
import org.trimem.api.Variable;
import org.trimem.api.spi.Components;
import org.trimem.api.spi.Design;
import org.trimem.core.em.Contamination;
import org.trimem.core.em.Em;
import org.trimem.core.em.Expectation;
import org.trimem.core.em.Information;
import org.trimem.core.em.Maximiser;
import org.trimem.core.em.Prior;
import org.trimem.core.em.SubjectAllotment;
import org.trimem.core.logit.Logits;
import org.trimem.core.select.ForOutliers;
import org.trimem.core.select.Repertoire;
import org.trimem.core.table.RowFacts;
import org.trimem.core.table.Subjects;
import org.trimem.numerics.Matrices;
import org.trimem.numerics.Posteriors;
import org.trimem.numerics.Vectors;

/**
 * How the rows of one design come by their components, in any mixture.
 *
 * @param subjects the rows that share a component
 * @param gates the variables that the prior follows; perhaps none
 * @param rowWeights how much each row counts
 */
public record Allocation(Subjects subjects, double[][] gates, double[] rowWeights) {
    /** What a fit that allows for outliers adds to maximum likelihood. */
    public enum Safeguard implements ForOutliers {
        /** A wide normal prior on the coefficients of the gating, which only a column that separates the components feels. */
        GATING_PRIOR
    }

    /** The dense value that holds the stacked lines of the gating. */
    public static final String GATING = "(gating)";

    /** The one that holds the share of outliers among the rows of subjects. */
    private static final String OUTLIERS = "(outliers)";

    /** That of a design's rows. */
    public static Allocation of(Design design) {
        return new Allocation(Subjects.of(design), RowFacts.of(design).gates(), design.weights());
    }

    /** Whether each row has a component of its own, and all have one prior. */
    public boolean isPlain() {
        return subjects.isEmpty() && gates.length == 0;
    }

    /** EM on these rows, which have those weights. */
    public <C extends Components> Em<C> em(Maximiser<C> maximiser, double[] weights, double trim) {
        return new Em<>(maximiser, weights, trim, subjects);
    }

    /** The prior that begins at those shares. */
    public Prior startingAt(double[] shares, Repertoire repertoire) {
        return gates.length == 0 || shares.length == 1
                ? Prior.free(shares)
                : Gating.of(
                        gates,
                        repertoire.has(Safeguard.GATING_PRIOR) ? Logits.WEAK_PRECISION : 0,
                        Logits.flat(shares, gates.length),
                        shares);
    }

    /** A prior that suits those weights of the components on the rows. */
    public Prior suiting(double[][] weights, Repertoire repertoire) {
        return startingAt(Prior.suiting(weights).shares(), repertoire).maximise(weights);
    }

    /** The number of values that the gating of that many components adds to their shares. */
    public int values(int components) {
        return (components - 1) * gates.length;
    }

    /** Those parameters, whose components are by falling share, with what that fit knows of their allocation. */
    public Parameters storeIn(Parameters parameters, Expectation<?> fit) {
        Parameters gated = fit.prior() instanceof Gating gating
                ? parameters.withDense(
                        GATING,
                        new Logits(Matrices.pick(gating.logits().lines(), Vectors.ranking(fit.shares())))
                                .againstFirst()
                                .stacked())
                : parameters;
        return subjects.isEmpty() || fit.shares().length == 1
                ? gated
                : gated.withDense(OUTLIERS, fit.outliers().share());
    }

    /** The prior of that many components at those parameters. */
    public Prior priorIn(Parameters at, int count) {
        double[] shares = Prior.sharesIn(at, count);
        return logitsIn(at, gates.length)
                .<Prior>map(logits -> Gating.of(gates, 0, logits, shares))
                .orElseGet(() -> Prior.free(shares));
    }

    private static Optional<Logits> logitsIn(Parameters at, int gates) {
        double[] stacked = at.dense(GATING);
        if (stacked.length > 0 && gates > 0 && stacked.length != at.vectors().size() * (gates + 1)) {
            throw new InputException(
                    "The model is damaged: its gating does not fit its columns. Restore it, or fit the model again.");
        }
        return stacked.length == 0 || gates == 0
                ? Optional.empty()
                : Optional.of(Logits.ofStacked(stacked, at.vectors().size()));
    }

    /** Each row's probability of each of those components, were it good. The other rows of its subject may be outliers. */
    public Posteriors posteriors(Components components, Parameters at) {
        return posteriors(components, at, at.dense(OUTLIERS, 0, 0));
    }

    private Posteriors posteriors(Components components, Parameters at, double outliers) {
        Prior prior = priorIn(at, components.size());
        return subjects.isEmpty()
                ? Posteriors.of(components.size(), components::logDensities, prior)
                : new SubjectAllotment(components, prior, subjects, rowWeights)
                        .posteriors(Contamination.ofShare(outliers));
    }

    /** The log-likelihood of these rows, if all are good. */
    public double logLikelihood(Components components, Parameters at) {
        return Vectors.dot(rowWeights, posteriors(components, at, 0).logDensities());
    }

    /** How far each row lies from its nearest component, or else from its subject's. */
    public double[] distances(Components components, Parameters at) {
        return subjects.isEmpty()
                ? components.nearestDistances()
                : SubjectAllotment.inLikeliest(posteriors(components, at), components::distances);
    }

    /** Those components with the coefficients of their log-odds on those variables, if they have any. */
    public static List<Component> describe(List<Component> components, Parameters at, List<Variable> variables) {
        Units units = new Units(variables, null);
        return logitsIn(at, variables.size())
                .map(logits -> IntStream.range(0, components.size())
                        .mapToObj(k -> {
                            SparseVector slopes = slopes(logits.lines()[k]);
                            return withGating(
                                    components.get(k),
                                    units.intercept(logits.lines()[k][variables.size()], slopes),
                                    units.coefficients(slopes));
                        })
                        .toList())
                .orElse(components);
    }

    /** A component's standard errors, with those of its log-odds, whose coefficients and, last, intercept have that covariance. */
    public static Component withErrors(Component errors, double[][] covariance, List<Variable> variables) {
        Units units = new Units(variables, null);
        SparseVector slopes = slopes(Information.errors(covariance));
        return withGating(
                errors, Information.interceptError(covariance, slopes.support(), units), units.coefficients(slopes));
    }

    private static SparseVector slopes(double[] line) {
        return SparseVector.of(IntStream.range(0, line.length - 1).toArray(), Arrays.copyOf(line, line.length - 1));
    }

    private static Component withGating(Component component, double intercept, Map<String, Double> slopes) {
        Map<String, Double> named = new LinkedHashMap<>(Map.of("(" + Parameters.INTERCEPT + ")", intercept));
        named.putAll(slopes);
        Map<String, Map<String, Double>> vectors = new HashMap<>(component.vectors());
        vectors.put(Component.GATING, named);
        return new Component(component.weight(), component.scalars(), vectors);
    }
}
