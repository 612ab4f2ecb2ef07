package org.trimem.core.inference;

import java.util.AbstractList;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.RandomAccess;
import org.trimem.api.Parameters;
import org.trimem.api.RowResult;
import org.trimem.api.Units;
import org.trimem.api.spi.Design;
import org.trimem.api.spi.PredictingModel;
import org.trimem.core.ability.Abilities;
import org.trimem.core.ability.Piecewise;

/** Rows' results with their 90% prediction intervals, which a fit itself has no use for. */
public final class Intervals extends AbstractList<RowResult> implements RandomAccess {
    /** The chance that a response falls beyond each end of its interval. */
    private static final double BEYOND = 0.05;

    private final RowResults rows;
    private final Units units;
    private final Optional<double[]> lower;
    private final Optional<double[]> upper;

    /** Adds them to those results, if the model gives any. */
    public Intervals(Abilities abilities, Parameters at, RowResults rows) {
        this.rows = rows;
        units = rows.design().units();
        lower = abilities.predicting().flatMap(model -> quantiles(model, rows.design(), at, BEYOND));
        upper = abilities.predicting().flatMap(model -> quantiles(model, rows.design(), at, 1 - BEYOND));
    }

    private static Optional<double[]> quantiles(
            PredictingModel model, Design design, Parameters at, double probability) {
        return Optional.of(Piecewise.map(design, piece -> model.quantiles(piece, at, probability)))
                .filter(pieces -> pieces.stream().allMatch(Optional::isPresent))
                .map(pieces -> Piecewise.join(pieces.stream().map(Optional::orElseThrow)));
    }

    @Override
    public int size() {
        return rows.size();
    }

    @Override
    public RowResult get(int row) {
        RowResult own = rows.get(row);
        return new RowResult(
                own.row(),
                own.id(),
                own.probabilities(),
                own.outlier(),
                own.outlierScore(),
                own.predicted(),
                own.predictedByComponent(),
                end(lower, row),
                end(upper, row),
                own.wildCells(),
                own.classes(),
                own.reason());
    }

    private OptionalDouble end(Optional<double[]> ends, int row) {
        return ends.map(all -> OptionalDouble.of(units.responseCentre() + units.responseScale() * all[row]))
                .orElse(OptionalDouble.empty());
    }
}
