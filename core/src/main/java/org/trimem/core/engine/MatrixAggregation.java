package org.trimem.core.engine;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.trimem.api.Parameters;
import org.trimem.api.TrimemException;
import org.trimem.api.spi.FactoredModel;
import org.trimem.api.spi.MultivariateAggregator;
import org.trimem.core.ability.Abilities;
import org.trimem.core.table.TableDesign;
import org.trimem.numerics.Vectors;

/** The plain path: every row's whole gradient, in a matrix. It serves any model and any aggregator. */
final class MatrixAggregation implements Aggregation {
    private final Optional<FactoredModel> factored;
    private final ColumnReducer reducer;
    private final TableDesign design;
    private final RowGradients rowGradients;

    MatrixAggregation(Abilities abilities, ColumnReducer reducer, TableDesign design) {
        factored = abilities.factored();
        this.reducer = reducer;
        this.design = design;
        rowGradients = new RowGradients(abilities.model(), design);
    }

    @Override
    public double[][] direction(Parameters at, double step) {
        int d = design.columns();
        double[][] gradients = rowGradients.at(at);
        double[] emphasis = design.emphasis();
        for (int i = 0; i < emphasis.length; i++) {
            gradients[i] = Vectors.scaled(gradients[i], emphasis[i]);
        }
        List<FactoredModel.Factors> owners =
                factored.map(fast -> fast.factors(design, at)).orElse(List.of());
        double[][] direction = new double[at.vectors().size()][];
        for (int k = 0; k < direction.length; k++) {
            int first = k * d;
            IntPredicate owned = owners.isEmpty() ? row -> true : owners.get(k)::owns;
            int[] rows = IntStream.range(0, gradients.length).filter(owned).toArray();
            direction[k] = aggregate(Pooling.of(design, rows)
                    .pool(Arrays.stream(rows)
                            .mapToObj(i -> Arrays.copyOfRange(gradients[i], first, first + d))
                            .toArray(double[][]::new)));
        }
        return direction;
    }

    private double[] aggregate(double[][] rows) {
        if (rows.length > 0 && reducer.aggregator() instanceof MultivariateAggregator multivariate) {
            boolean finite = Arrays.stream(rows).allMatch(row -> Double.isFinite(Vectors.dot(row, row)));
            double[] typical = multivariate.aggregateRows(rows, Schedule.tolerated(reducer.trim(), rows.length));
            if (typical.length != design.columns()
                    || (finite && Arrays.stream(typical).anyMatch(Double::isNaN))) {
                throw new TrimemException(
                        "Aggregator \"" + multivariate.name() + "\" must return one number for each of the "
                                + design.columns() + " columns, none of them NaN, and did not.");
            }
            return typical;
        }
        double[] values = new double[rows.length];
        double[] aggregates = new double[design.columns()];
        for (int j = 0; j < aggregates.length; j++) {
            for (int i = 0; i < values.length; i++) {
                values[i] = rows[i][j];
            }
            aggregates[j] = reducer.reduce(j, values);
        }
        return aggregates;
    }
}
