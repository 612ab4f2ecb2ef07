package org.trimem.core.em;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.trimem.api.spi.Components;
import org.trimem.core.table.Subjects;
import org.trimem.numerics.Posteriors;
import org.trimem.numerics.Vectors;

/**
 * The E-step of subjects, whose rows share a component, though each is good or bad alone.
 *
 * @param components the components
 * @param prior theirs, which is the same in all of a subject's rows
 * @param subjects the subjects
 * @param rowWeights how much each row counts
 */
public record SubjectAllotment(Components components, Prior prior, Subjects subjects, double[] rowWeights)
        implements Allotment {
    /** A row is judged in its subject's likeliest component, however well another would suit it. */
    @Override
    public Outliers outliers(double trim, Contamination last) {
        Posteriors wary = posteriors(last);
        return Outliers.about(
                inLikeliest(wary, components::logDensities),
                inLikeliest(wary, components::distances),
                rowWeights,
                trim,
                last);
    }

    /** Each row's value under its likeliest component. */
    public static double[] inLikeliest(Posteriors posteriors, IntFunction<double[]> byComponent) {
        double[][] values = IntStream.range(0, posteriors.probabilities().length)
                .mapToObj(byComponent)
                .toArray(double[][]::new);
        return IntStream.range(0, values[0].length)
                .mapToDouble(i -> values[Vectors.argMax(posteriors.ofRow(i))][i])
                .toArray();
    }

    /**
     * For each row, its subject's probability of each component and its part in the subject's log-density. No row can outvote the
     * others, since it may be an outlier of any component.
     */
    public Posteriors posteriors(Contamination contamination) {
        double[][] terms = new double[components.size()][];
        for (int k = 0; k < terms.length; k++) {
            double[] logs = components.logDensities(k);
            double[] distances = components.distances(k);
            terms[k] = logs.clone();
            new Outliers(
                            contamination,
                            contamination.share(),
                            IntStream.range(0, logs.length)
                                    .mapToDouble(i -> contamination.logDensity(logs[i], distances[i]))
                                    .toArray())
                    .mixInto(terms[k]);
        }
        return posteriors(terms);
    }

    private Posteriors posteriors(double[][] terms) {
        Posteriors byRow = new Posteriors(new double[terms.length][rowWeights.length], new double[rowWeights.length]);
        for (int u = 0; u < subjects.rows().length; u++) {
            int[] rows = subjects.rows()[u];
            double[] repeats = Vectors.scaled(Vectors.pick(rowWeights, rows), 1 / subjects.weights()[u]);
            double[] chances = IntStream.range(0, terms.length)
                    .mapToDouble(k ->
                            prior.of(k, rows[0]) + Vectors.sum(Vectors.times(repeats, Vectors.pick(terms[k], rows))))
                    .toArray();
            double logDensity = Vectors.softmax(chances);
            double length = Vectors.sum(repeats);
            for (int i : rows) {
                byRow.logDensities()[i] = length > 0 ? logDensity / length : 0;
                for (int k = 0; k < chances.length; k++) {
                    byRow.probabilities()[k][i] = chances[k];
                }
            }
        }
        return byRow;
    }

    @Override
    public Shares share(Outliers outliers) {
        double[][] terms = IntStream.range(0, components.size())
                .mapToObj(k -> components.logDensities(k).clone())
                .toArray(double[][]::new);
        double[][] trusts = Arrays.stream(terms).map(outliers::mixInto).toArray(double[][]::new);
        Posteriors posteriors = posteriors(terms);
        double[] votes = subjects.spread(rowWeights.length);
        double[][] weights = new double[terms.length][];
        double[][] priorWeights = new double[terms.length][];
        for (int k = 0; k < terms.length; k++) {
            weights[k] = Vectors.times(Vectors.times(posteriors.probabilities()[k], trusts[k]), rowWeights);
            priorWeights[k] = Vectors.times(posteriors.probabilities()[k], votes);
        }
        return new Shares(weights, priorWeights, posteriors.logDensities());
    }
}
