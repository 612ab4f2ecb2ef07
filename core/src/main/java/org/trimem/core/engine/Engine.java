package org.trimem.core.engine;

import java.util.Collections;
import java.util.function.ObjIntConsumer;
import org.trimem.api.InputException;
import org.trimem.api.Parameters;
import org.trimem.api.SparseVector;
import org.trimem.api.spi.Aggregator;
import org.trimem.api.spi.Design;
import org.trimem.api.spi.MultivariateAggregator;
import org.trimem.api.spi.ThresholdPolicy;
import org.trimem.api.spi.Trait;
import org.trimem.core.ability.Abilities;
import org.trimem.core.scan.Cancellation;
import org.trimem.core.table.TableDesign;
import org.trimem.numerics.Vectors;

/** Sparse gradient EM with a robust aggregate of the rows' gradients: the paper's Algorithm 1, for any model. */
public final class Engine {
    /** With no tolerance given, a last move under this share of the parameters still counts as settled. */
    private static final double SETTLED = 1e-6;
    /** No converging run ends this many times further out than its start and its first move. */
    private static final double RUNAWAY = 1e6;

    private final Abilities abilities;
    private final Aggregator aggregator;
    private final Thresholding thresholding;

    /** An engine of these parts. */
    public Engine(Abilities abilities, Aggregator aggregator, ThresholdPolicy policy) {
        this.abilities = abilities;
        this.aggregator = aggregator;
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
        Aggregation aggregation = aggregation(design, schedule, current);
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

    /** One iteration from {@code current} as it is. */
    public Parameters step(TableDesign design, Parameters current, Schedule schedule) {
        return iterate(
                aggregation(design, schedule, current), current, new StepSize(schedule.step()), schedule, design);
    }

    /** Whether the policy keeps all of that many columns, however few are wanted. */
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

    private Aggregation aggregation(TableDesign design, Schedule schedule, Parameters start) {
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
