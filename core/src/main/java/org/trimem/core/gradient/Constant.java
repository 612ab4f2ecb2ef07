package org.trimem.core.gradient;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trimem.api.Parameters;
import org.trimem.api.SparseVector;
import org.trimem.api.Units;
import org.trimem.api.Variable;
import org.trimem.api.spi.Design;
import org.trimem.numerics.Vectors;

/** An intercept for a model that knows none: a further column of ones in its rows, with a further entry in each vector. */
final class Constant {
    /** The dense value that holds those entries, one for each vector. Without it, nothing is added. */
    static final String NAME = "(constant)";

    private Constant() {}

    static boolean isIn(Parameters at) {
        return at.denseNames().contains(NAME);
    }

    /** The parameters as the model sees them, for rows of that many columns before the ones. */
    static Parameters shown(Parameters at, int columns) {
        return !isIn(at)
                ? at
                : at.withVectors(IntStream.range(0, at.vectors().size())
                        .mapToObj(k -> SparseVector.of(
                                IntStream.concat(Arrays.stream(at.vector(k).support()), IntStream.of(columns))
                                        .toArray(),
                                appended(at.vector(k).values(), at.dense(NAME)[k])))
                        .toList());
    }

    static double[] appended(double[] values, double last) {
        double[] longer = Arrays.copyOf(values, values.length + 1);
        longer[values.length] = last;
        return longer;
    }

    /** The design as the model sees it. */
    static Design shown(Design design, Parameters at) {
        return isIn(at) ? new WithOnes(design) : design;
    }

    private record WithOnes(Design inner) implements Design {
        @Override
        public int rows() {
            return inner.rows();
        }

        @Override
        public int columns() {
            return inner.columns() + 1;
        }

        @Override
        public Units units() {
            return new Units(
                    Stream.concat(inner.units().columns().stream(), Stream.of(new Variable(NAME, null, 0, 1)))
                            .toList(),
                    inner.units().response());
        }

        @Override
        public double[] column(int column) {
            return column == inner.columns() ? Vectors.filled(rows(), 1) : inner.column(column);
        }

        @Override
        public double[] response() {
            return inner.response();
        }

        @Override
        public double[] weights() {
            return inner.weights();
        }

        @Override
        public Design subset(int[] rows) {
            return new WithOnes(inner.subset(rows));
        }

        @Override
        public double[][] mapColumns(ColumnFunction function) {
            double[][] values = Arrays.copyOf(inner.mapColumns(function), columns());
            values[inner.columns()] = function.apply(inner.columns(), column(inner.columns()));
            return values;
        }

        @Override
        public double[] sumColumns(int length, ColumnTerm term) {
            double[] sums = inner.sumColumns(length, term);
            term.add(inner.columns(), column(inner.columns()), sums);
            return sums;
        }
    }
}
