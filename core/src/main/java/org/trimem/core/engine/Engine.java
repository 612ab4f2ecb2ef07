package org.trimem.core.engine;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.ObjIntConsumer;
import org.trimem.api.InputException;
import org.trimem.api.Parameters;
import org.trimem.api.SparseVector;
import org.trimem.api.spi.Aggregator;
import org.trimem.api.spi.Design;
import org.trimem.api.spi.FactoredModel;
import org.trimem.api.spi.MultivariateAggregator;
import org.trimem.api.spi.Observation;
import org.trimem.api.spi.ThresholdPolicy;
import org.trimem.api.spi.Trait;
import org.trimem.core.ability.Abilities;
import org.trimem.core.pool.Factors;
import org.trimem.core.scan.Cancellation;
import org.trimem.core.table.TableDesign;
import org.trimem.numerics.Vectors;

/** Sparse gradient EM with a robust aggregate of the rows' gradients: the paper's Algorithm 1, for any model. */
public final class Engine implements Nominator {
    /** With no tolerance given, a last move under this share of the parameters still counts as settled. */
    private static final double SETTLED = 1e-6;
    /** No converging run ends this many times further out than its start and its first move. */
    private static final double RUNAWAY = 1e6;

    /** An aggregate that nominates is cut back to this, so that sums of their squares stay finite. */
    private static final double LARGEST = 1e100;

    private final Abilities abilities;
    private final Aggregator aggregator;
    private final ThresholdPolicy policy;
    private final Thresholding thresholding;

    /** An engine of these parts. */
    public Engine(Abilities abilities, Aggregator aggregator, ThresholdPolicy policy) {
        this.abilities = abilities;
        this.aggregator = aggregator;
        this.policy = policy;
        this.thresholding = new Thresholding(policy, abilities.has(Trait.SHARED_SUPPORT));
    }

    /**
     * Where a run ended.
     *
     * @param parameters the last iterate
     * @param iterations how many iterations ran
     * @param converged whether the last one hardly moved
     */
    public record Run(Parameters parameters, int iterations, boolean converged) {}

    /**
     * Thresholds the start, then iterates.
     *
     * @param listener gets each iterate and its number
     * @throws InputException if the iteration diverges
     */
    public Run run(TableDesign design, Parameters start, Schedule schedule, ObjIntConsumer<Parameters> listener) {

        StepSize step = new StepSize(schedule.step());
        Parameters current = start.withVectors(thresholding.apply(dense(start, design), schedule.sparsity()));
        Aggregation aggregation = aggregation(abilities, thresholding, design, schedule, current);
        double reach = 0;
        double move = Double.POSITIVE_INFINITY;
        int done = 0;
        while (done < schedule.iterations() && !(schedule.tolerance() > 0 && move <= schedule.tolerance())) {
            Cancellation.check();
            Parameters next = iterate(aggregation, current, step, schedule, design);
            double distance = distance(current, next);
            double size = norm(next);
            reach = done == 0 ? RUNAWAY * (1 + size + distance) : reach;
            done++;
            if (!(size < reach)) {
                throw diverged();
            }
            move = distance == 0 ? 0 : distance / size;
            current = next;
            listener.accept(current, done);
        }
        return new Run(current, done, move <= (schedule.tolerance() > 0 ? schedule.tolerance() : SETTLED));
    }

    @Override
    public Parameters step(TableDesign design, Parameters current, Schedule schedule) {
        return iterate(
                aggregation(abilities, thresholding, design, schedule, current),
                current,
                new StepSize(schedule.step()),
                schedule,
                design);
    }

    @Override
    public List<int[]> nominate(TableDesign design, Gradients gradients, Schedule schedule) {
        Parameters zero = Parameters.of(Collections.nCopies(gradients.factors().size(), SparseVector.ZERO));
        // The aggregator sees one mean for each site, and every one of those carries the gradient.
        double trim = schedule.trim() * (design.groups().isPresent() ? 1 : gradients.effectiveShare());
        Thresholding cut = new Thresholding(policy, gradients.kind() != Gradients.Kind.LINES);
        FactoredModel given = new GivenGradients(abilities.model().name(), gradients.asFactors());
        double[][] aggregates = aggregation(Abilities.of(given), cut, design, schedule.trimming(trim), zero)
                .direction(zero, 1);
        Arrays.setAll(aggregates, k -> Vectors.clipped(aggregates[k], LARGEST));
        return cut.apply(gradients.compared(aggregates), schedule.sparsity()).stream()
                .map(SparseVector::support)
                .toList();
    }

    /** Gradients that are known already, in the form in which the aggregations ask for them. */
    private record GivenGradients(String name, List<Factors> known) implements FactoredModel {
        @Override
        public List<Factors> factors(Design design, Parameters at) {
            return known;
        }

        @Override
        public double[] gradient(Observation row, Parameters at) {
            throw new UnsupportedOperationException("They are known by column, and not by row");
        }
    }

    @Override
    public boolean keepsEveryColumn(int columns) {
        return thresholding.keepsEveryColumn(columns);
    }

    private Parameters iterate(
            Aggregation aggregation, Parameters current, StepSize step, Schedule schedule, Design design) {
        double[][] direction = aggregation.direction(current, step.size());
        double[][] moved = dense(current, design);
        for (int k = 0; k < moved.length; k++) {
            Vectors.addScaled(moved[k], step.size(), direction[k]);
            if (!Double.isFinite(Vectors.sum(moved[k]))) {
                throw diverged();
            }
        }
        step.learn(current, direction);
        return current.withVectors(thresholding.apply(moved, schedule.sparsity()));
    }

    private Aggregation aggregation(
            Abilities abilities, Thresholding thresholding, TableDesign design, Schedule schedule, Parameters start) {
        ColumnReducer reducer = new ColumnReducer(aggregator, schedule.trim(), schedule.untrimmed());
        return abilities.factored().isPresent() && !(aggregator instanceof MultivariateAggregator)
                ? new FactoredAggregation(abilities.factored().get(), reducer, thresholding, schedule, design, start)
                : new MatrixAggregation(abilities, reducer, design);
    }

    private InputException diverged() {
        return new InputException(
                "The fit diverged with model \"" + abilities.model().name() + "\" and aggregator \"" + aggregator.name()
                        + "\". Lower `step`, or raise `trim` with a robust aggregator if rows are wild.");
    }

    private static double[][] dense(Parameters parameters, Design design) {
        return parameters.vectors().stream()
                .map(v -> v.toDense(design.columns()))
                .toArray(double[][]::new);
    }

    private static double norm(Parameters parameters) {
        return distance(
                parameters,
                parameters.withVectors(Collections.nCopies(parameters.vectors().size(), SparseVector.ZERO)));
    }

    private static double distance(Parameters a, Parameters b) {
        double sum = 0;
        for (int j : Vectors.union(a.support(), b.support())) {
            for (int k = 0; k < a.vectors().size(); k++) {
                double gap = a.vector(k).get(j) - b.vector(k).get(j);
                sum += gap * gap;
            }
        }
        return Math.sqrt(sum);
    }
}
