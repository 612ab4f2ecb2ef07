package org.trimem.distribution.fit;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.trimem.api.Parameters;
import org.trimem.api.SparseVector;
import org.trimem.api.spi.MixtureModel;
import org.trimem.api.spi.Task;

/** A third party's mixture of yes-or-no columns. In standard units, a yes is positive. */
final class LatentClasses implements MixtureModel {

    @Override
    public List<Mixture> begin(Task task, int[] columns, double[][] rows, double[][] weights) {
        return List.of(new Classes(columns, rows, new double[0][]).maximise(task, weights));
    }

    @Override
    public Mixture mixture(double[][] rows, Parameters at) {
        double[][] chances = at.vectors().stream()
                .map(own -> Arrays.stream(at.support()).mapToDouble(own::get).toArray())
                .toArray(double[][]::new);
        return new Classes(at.support(), rows, chances);
    }

    private record Classes(int[] columns, double[][] rows, double[][] chances) implements Mixture {

        @Override
        public int size() {
            return chances.length;
        }

        @Override
        public double[] logDensities(int k) {
            return Arrays.stream(rows)
                    .mapToDouble(row -> IntStream.range(0, row.length)
                            .filter(p -> !Double.isNaN(row[p]))
                            .mapToDouble(p -> Math.log(row[p] > 0 ? chances[k][p] : 1 - chances[k][p]))
                            .sum())
                    .toArray();
        }

        @Override
        public double[] distances(int k) {
            return new double[rows.length];
        }

        @Override
        public Mixture maximise(Task task, double[][] weights) {
            double[][] shares = new double[weights.length][];
            Arrays.setAll(
                    shares,
                    k -> IntStream.range(0, columns.length)
                            .mapToDouble(p -> IntStream.range(0, rows.length)
                                            .mapToDouble(i -> rows[i][p] > 0 ? weights[k][i] : 0)
                                            .sum()
                                    / Arrays.stream(weights[k]).sum())
                            .toArray());
            return new Classes(columns, rows, shares);
        }

        @Override
        public Parameters parameters(int[] order) {
            return Parameters.of(Arrays.stream(order)
                    .mapToObj(k -> SparseVector.of(columns, chances[k]))
                    .toList());
        }

        @Override
        public int values() {
            return chances.length * columns.length;
        }
    }
}
