package org.trimem.core.em;

import java.util.stream.DoubleStream;
import org.trimem.api.spi.Components;
import org.trimem.core.scan.Cancellation;
import org.trimem.core.table.Subjects;
import org.trimem.numerics.Vectors;

/**
 * The EM algorithm for any components, on weighted rows of which some are outliers.
 *
 * @param <C> the type of the components
 */
public final class Em<C extends Components> {
    /** A gain, for each row, at which the estimates have far more digits than the data give them. */
    public static final double EXACT = 1e-8;

    /** A gain, for each row, that is enough for a start or to rank candidates. */
    public static final double ROUGH = 1e-4;

    /** Separate components take ten steps, and overlapping ones hundreds. */
    private static final int MOST_STEPS = 500;

    private final Maximiser<C> maximiser;
    private final double[] rowWeights;
    private final double total;
    private final double trim;
    private final Subjects subjects;

    /** With that M-step, on rows of those weights, of which at most the share {@code trim} are outliers. */
    public Em(Maximiser<C> maximiser, double[] rowWeights, double trim) {
        this(maximiser, rowWeights, trim, Subjects.NONE);
    }

    /** The same, where each of those subjects' rows share a component. */
    public Em(Maximiser<C> maximiser, double[] rowWeights, double trim, Subjects subjects) {
        this.subjects = subjects;
        this.maximiser = maximiser;
        this.rowWeights = rowWeights;
        this.total = Vectors.sum(rowWeights);
        this.trim = trim;
    }

    /**
     * Where a run ended.
     *
     * @param fit the last E-step
     * @param objective the objective at the start and after each iteration; it never falls
     * @param converged whether it had stopped rising
     * @param <C> the type of the components
     */
    public record Run<C extends Components>(Expectation<C> fit, double[] objective, boolean converged) {}

    /** The E-step, with the contamination set about these components. */
    public Expectation<C> begin(C components, Prior prior) {
        Allotment rows = allotment(components, prior);
        return expect(components, prior, rows, rows.outliers(trim, Contamination.unknown(trim)));
    }

    /** The weight of all the rows. */
    public double weight() {
        return total;
    }

    /** One iteration: an M-step, and the E-step after it. */
    public Expectation<C> step(Expectation<C> last) {
        Cancellation.check();
        C next = maximiser.maximise(last.components(), last.weights());
        Prior prior = last.prior().maximise(last.priorWeights());
        double share = Math.max(0, Math.min(trim, 1 - Vectors.sum(last.sizes()) / total));
        return expect(next, prior, allotment(next, prior), last.outliers().withShare(share));
    }

    /**
     * Iterates until the objective gains less than the tolerance for each row. An iteration that would lower it is dropped and
     * ends the run, which has then converged only if the fall is within the tolerance.
     */
    public Run<C> run(Expectation<C> from, double tolerance) {
        DoubleStream.Builder path = DoubleStream.builder().add(from.objective());
        Expectation<C> fit = from;
        double gain = Double.POSITIVE_INFINITY;
        for (int step = 0; step < MOST_STEPS && gain >= tolerance * total; step++) {
            Expectation<C> next = step(fit);
            gain = next.objective() - fit.objective();
            if (gain >= 0) {
                fit = next;
                path.add(fit.objective());
            }
        }
        return new Run<>(fit, path.build().toArray(), Math.abs(gain) < tolerance * total);
    }

    /**
     * Concentration steps (Rousseeuw and Van Driessen, 1999), which bring a start near an optimum: up to that many
     * iterations, with the contamination set anew after each.
     */
    public Expectation<C> concentrate(Expectation<C> from, int steps, double tolerance) {
        Expectation<C> fit = from;
        for (int step = 0; step < steps; step++) {
            Cancellation.check();
            C next = maximiser.maximise(fit.components(), fit.weights());
            Prior prior = fit.prior().maximise(fit.priorWeights());
            Allotment rows = allotment(next, prior);
            double gain = objective(next, prior, rows.terms(fit.outliers())) - fit.objective();
            fit = expect(next, prior, rows, rows.outliers(trim, fit.outliers().model()));
            if (gain < tolerance * total) {
                break;
            }
        }
        return fit;
    }

    private Allotment allotment(C components, Prior prior) {
        return Allotment.of(components, prior, subjects, rowWeights);
    }

    /** The E-step: shares each row out among the components and the outliers. */
    private Expectation<C> expect(C components, Prior prior, Allotment rows, Outliers outliers) {
        Allotment.Shares shares = rows.share(outliers);
        return new Expectation<>(
                components,
                prior,
                outliers,
                shares.weights(),
                shares.priorWeights(),
                shares.rowTerms(),
                objective(components, prior, shares.rowTerms()));
    }

    private double objective(C components, Prior prior, double[] rowTerms) {
        return Vectors.dot(rowWeights, rowTerms) - maximiser.penalty(components) - prior.penalty();
    }
}
