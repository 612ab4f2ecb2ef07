package org.trimem.core.engine;

import com.google.common.base.Suppliers;
import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.trimem.api.Parameters;
import org.trimem.api.TrimemException;
import org.trimem.api.spi.FactoredModel;
import org.trimem.api.spi.MultivariateAggregator;
import org.trimem.core.ability.Abilities;
import org.trimem.core.table.TableDesign;
import org.trimem.numerics.Matrices;
import org.trimem.numerics.Vectors;

/** The plain path: every row's whole gradient, in a matrix. It serves any model and any aggregator. */
final class MatrixAggregation implements Aggregation {
    private final Abilities abilities;
    private final ColumnReducer reducer;
    private final TableDesign design;
    private final Supplier<RowGradients> rowGradients;

    MatrixAggregation(Abilities abilities, ColumnReducer reducer, TableDesign design) {
        this.abilities = abilities;
        this.reducer = reducer;
        this.design = design;
        rowGradients = Suppliers.memoize(() -> new RowGradients(abilities.model(), design));
    }

    @Override
    public double[][] direction(Parameters at, double step) {
        return abilities.factored().isPresent()
                ? fromFactors(abilities.factored().get(), at)
                : fromRows(at);
    }

    private double[][] fromRows(Parameters at) {
        int d = design.columns();
        double[][] gradients = rowGradients.get().at(at);
        double[] emphasis = design.emphasis();
        for (int i = 0; i < emphasis.length; i++) {
            gradients[i] = Vectors.scaled(gradients[i], emphasis[i]);
        }
        Pooling pooling =
                Pooling.of(design, IntStream.range(0, gradients.length).toArray());
        return IntStream.range(0, at.vectors().size())
                .mapToObj(k -> aggregate(pooling.pool(Arrays.stream(gradients)
                        .map(row -> Arrays.copyOfRange(row, k * d, (k + 1) * d))
                        .toArray(double[][]::new))))
                .toArray(double[][]::new);
    }

    private double[][] fromFactors(FactoredModel model, Parameters at) {
        int[] support = at.support();
        return model.factors(design, at).stream()
                .map(source -> {
                    OwnedFactors owned = OwnedFactors.of(model, source, design, new double[0]);
                    double[][] columns = design.inHand(
                            IntStream.range(0, design.columns()).toArray(),
                            (column, cells) -> Arrays.binarySearch(support, column) >= 0
                                    ? owned.selectedGradients(source, column, cells)
                                    : owned.unselectedGradients(cells, new double[owned.rows().length]));
                    return aggregate(Matrices.transpose(columns, columns[0].length));
                })
                .toArray(double[][]::new);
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
