package org.trimem.distribution.fit;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.trimem.api.Parameters;
import org.trimem.api.SparseVector;
import org.trimem.api.spi.MixtureModel;
import org.trimem.api.spi.Task;

/** A third party's mixture: independent Laplace columns with one spread. It has densities and an M-step, and nothing else. */
final class LaplaceClusters implements MixtureModel {
    @Override
    public List<Mixture> begin(Task task, int[] columns, double[][] rows, double[][] weights) {
        return List.of(new Laplace(columns, rows, new double[0][], 1).maximise(task, weights));
    }

    @Override
    public Mixture mixture(double[][] rows, Parameters at) {
        double[][] centres = at.vectors().stream()
                .map(centre ->
                        Arrays.stream(at.support()).mapToDouble(centre::get).toArray())
                .toArray(double[][]::new);
        return new Laplace(at.support(), rows, centres, at.dense("spread", 0, 1));
    }

    private record Laplace(int[] columns, double[][] rows, double[][] centres, double spread) implements Mixture {
        @Override
        public int size() {
            return centres.length;
        }

        @Override
        public double[] logDensities(int k) {
            return Arrays.stream(rows)
                    .mapToDouble(row -> -gap(row, centres[k]) / spread - row.length * Math.log(2 * spread))
                    .toArray();
        }

        /** The gap in spreads is a gamma variable, whose root has a standard deviation of a half. */
        @Override
        public double[] distances(int k) {
            return Arrays.stream(rows)
                    .mapToDouble(row ->
                            2 * Math.max(0, Math.sqrt(gap(row, centres[k]) / spread) - Math.sqrt(row.length)))
                    .map(score -> score * score)
                    .toArray();
        }

        @Override
        public Mixture maximise(Task task, double[][] weights) {
            double[][] medians = new double[weights.length][columns.length];
            double gaps = 0;
            double cells = 0;
            for (int k = 0; k < weights.length; k++) {
                for (int p = 0; p < columns.length; p++) {
                    medians[k][p] = median(p, weights[k]);
                }
                for (int i = 0; i < rows.length; i++) {
                    gaps += weights[k][i] * gap(rows[i], medians[k]);
                    cells += weights[k][i] * columns.length;
                }
            }
            return new Laplace(columns, rows, medians, gaps / cells);
        }

        @Override
        public Parameters parameters(int[] order) {
            return Parameters.of(Arrays.stream(order)
                            .mapToObj(k -> SparseVector.of(columns, centres[k]))
                            .toList())
                    .withDense("spread", spread);
        }

        @Override
        public int values() {
            return centres.length * columns.length + 1;
        }

        private double median(int place, double[] weights) {
            double rest = Arrays.stream(weights).sum() / 2;
            for (int i : IntStream.range(0, rows.length)
                    .boxed()
                    .sorted(Comparator.comparingDouble(i -> rows[i][place]))
                    .toList()) {
                rest -= weights[i];
                if (rest <= 0) {
                    return rows[i][place];
                }
            }
            return 0;
        }

        private static double gap(double[] row, double[] centre) {
            return IntStream.range(0, row.length)
                    .mapToDouble(p -> Math.abs(row[p] - centre[p]))
                    .sum();
        }
    }
}
