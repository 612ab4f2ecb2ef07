package org.trimem.core.reason;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.trimem.api.Parameters;
import org.trimem.api.SparseVector;
import org.trimem.api.Units;
import org.trimem.api.Variable;
import org.trimem.api.spi.Design;
import org.trimem.api.spi.MixtureModel;
import org.trimem.core.category.Category;
import org.trimem.core.cluster.Surprise;
import org.trimem.core.scan.Cancellation;
import org.trimem.numerics.Vectors;
import org.trimem.numerics.Winsorising;

/**
 * The cells that a row's cluster least expects, given the rest of the row. It asks a mixture only for the densities of altered rows, and
 * so serves any: a cell is unexpected if the row is far likelier without it, and what was expected is where the density peaks.
 */
final class ClusterCells {
    /** Each trial costs as much as a row, so of many variables only those furthest from the cluster's centre are tried. */
    private static final int MOST_TRIED = 32;

    /** Halvings that place a peak to about a ten-thousandth of a standard deviation. */
    private static final int BISECTIONS = 16;

    /** The altered copies of this many rows are held at once. */
    private static final int BATCH = 128;

    private final MixtureModel model;
    private final Parameters at;
    private final Units units;
    private final int[] support;
    private final int[] categorical;

    /** Each selected variable's places in a row: one, or those of a factor's dummies. */
    private final int[][] variables;

    ClusterCells(MixtureModel model, Parameters at, Units units) {
        this.model = model;
        this.at = at;
        this.units = units;
        support = at.support();
        categorical = Category.columnsIn(at);
        variables = IntStream.range(0, support.length)
                .boxed()
                .collect(Collectors.groupingBy(p -> variable(p).column(), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(places -> places.stream().mapToInt(p -> p).toArray())
                .toArray(int[][]::new);
    }

    /** One variable of one row. */
    private record Suspect(int row, double[] cells, int[] places) {
        /** The row with a value in each of the variable's places. */
        double[] with(IntToDoubleFunction values) {
            double[] altered = cells.clone();
            Arrays.stream(places).forEach(p -> altered[p] = values.applyAsDouble(p));
            return altered;
        }
    }

    /** Those of each row, which belongs to that cluster. */
    List<List<Surprise>> surprises(Design design, int[] clusters) {
        List<List<Surprise>> found = new ArrayList<>();
        IntStream.range(0, clusters.length).forEach(i -> found.add(new ArrayList<>()));
        double[][] rows = design.byRow(support);
        for (int cluster : Arrays.stream(clusters).distinct().toArray()) {
            int[] members = IntStream.range(0, rows.length)
                    .filter(i -> clusters[i] == cluster)
                    .toArray();
            for (int from = 0; from < members.length; from += BATCH) {
                Cancellation.check();
                int[] batch = Arrays.copyOfRange(members, from, Math.min(members.length, from + BATCH));
                List<Suspect> suspects = suspects(rows, batch, cluster);
                List<Surprise> surprises = judge(suspects, cluster);
                IntStream.range(0, suspects.size())
                        .forEach(s -> found.get(suspects.get(s).row()).add(surprises.get(s)));
            }
        }
        return found;
    }

    /** The few variables of each row without which it is likeliest. */
    private List<Suspect> suspects(double[][] rows, int[] batch, int cluster) {
        List<List<Suspect>> tried =
                Arrays.stream(batch).mapToObj(i -> tried(i, rows[i], cluster)).toList();
        double[] without = logDensities(
                tried.stream()
                        .flatMap(List::stream)
                        .map(suspect -> suspect.with(p -> Double.NaN))
                        .toArray(double[][]::new),
                cluster);
        List<Suspect> suspects = new ArrayList<>();
        int from = 0;
        for (List<Suspect> own : tried) {
            Arrays.stream(Vectors.largest(
                            Arrays.stream(without, from, from + own.size())
                                    .map(log -> Double.isNaN(log) ? -Double.MAX_VALUE : log)
                                    .toArray(),
                            Reasons.MOST))
                    .forEach(s -> suspects.add(own.get(s)));
            from += own.size();
        }
        return suspects;
    }

    private List<Suspect> tried(int row, double[] cells, int cluster) {
        SparseVector centre = centre(cluster);
        int[][] seen = Arrays.stream(variables)
                .filter(places -> !Double.isNaN(cells[places[0]]))
                .toArray(int[][]::new);
        double[] distances = Arrays.stream(seen)
                .mapToDouble(places -> Arrays.stream(places)
                        .mapToDouble(p -> Math.abs(cells[p] - centre.get(support[p])))
                        .sum())
                .toArray();
        return Arrays.stream(Vectors.largest(distances, MOST_TRIED))
                .mapToObj(v -> new Suspect(row, cells, seen[v]))
                .toList();
    }

    private List<Surprise> judge(List<Suspect> suspects, int cluster) {
        double[] peaks = peaks(suspects, cluster);
        double[][] mended = IntStream.range(0, peaks.length)
                .mapToObj(s -> mended(suspects.get(s), peaks[s], centre(cluster)))
                .toArray(double[][]::new);
        double[] after = logDensities(mended, cluster);
        double[] before = logDensities(suspects.stream().map(Suspect::cells).toArray(double[][]::new), cluster);
        return IntStream.range(0, peaks.length)
                .mapToObj(s -> {
                    int[] places = suspects.get(s).places();
                    int place = places[Vectors.argMax(inTable(places, p -> mended[s][p]))];
                    return new Surprise(
                            support[place],
                            suspects.get(s).cells()[place],
                            mended[s][place],
                            2 * (after[s] - before[s]));
                })
                .toList();
    }

    /** The row with what was expected: a measurement's peak, a rating's mean, or a factor's commonest level. */
    private double[] mended(Suspect suspect, double peak, SparseVector centre) {
        int[] places = suspect.places();
        if (variable(places[0]).dummy() == null) {
            boolean rating = Arrays.binarySearch(categorical, support[places[0]]) >= 0;
            return suspect.with(p -> rating ? centre.get(support[p]) : peak);
        }
        double[] shares = inTable(places, p -> centre.get(support[p]));
        int commonest = Vectors.argMax(shares);
        boolean hasDummy = shares[commonest] >= 1 - Vectors.sum(shares);
        return suspect.with(p -> variable(p).toStandard(hasDummy && p == places[commonest] ? 1 : 0));
    }

    /** Where the density peaks along each suspect, by bisection on the sign of its slope. */
    private double[] peaks(List<Suspect> suspects, int cluster) {
        double[] peaks = suspects.stream()
                .mapToDouble(suspect -> centre(cluster).get(support[suspect.places()[0]]))
                .toArray();
        // In standard units, no cell is expected much further out than its row's furthest one.
        double[] steps = suspects.stream()
                .mapToDouble(suspect -> Arrays.stream(Vectors.withoutNaN(suspect.cells()))
                        .map(Math::abs)
                        .reduce(Winsorising.LIMIT, Math::max))
                .toArray();
        for (int bisection = 0; bisection < BISECTIONS; bisection++) {
            double[] above = logDensities(moved(suspects, peaks, steps, 1), cluster);
            double[] below = logDensities(moved(suspects, peaks, steps, -1), cluster);
            for (int s = 0; s < peaks.length; s++) {
                peaks[s] += above[s] > below[s] ? steps[s] : above[s] < below[s] ? -steps[s] : 0;
                steps[s] /= 2;
            }
        }
        return peaks;
    }

    private static double[][] moved(List<Suspect> suspects, double[] values, double[] steps, int sign) {
        return IntStream.range(0, values.length)
                .mapToObj(s -> suspects.get(s).with(p -> values[s] + sign * steps[s]))
                .toArray(double[][]::new);
    }

    private double[] logDensities(double[][] rows, int cluster) {
        return rows.length == 0 ? new double[0] : model.mixture(rows, at).logDensities(cluster);
    }

    /** A symmetric model has one vector, and its mirror image. */
    private SparseVector centre(int cluster) {
        SparseVector first = at.vector(0);
        return cluster < at.vectors().size()
                ? at.vector(cluster)
                : SparseVector.of(first.support(), Vectors.scaled(first.values(), -1));
    }

    private double[] inTable(int[] places, IntToDoubleFunction standard) {
        return Arrays.stream(places)
                .mapToDouble(p -> variable(p).toTable(standard.applyAsDouble(p)))
                .toArray();
    }

    private Variable variable(int place) {
        return units.column(support[place]);
    }
}
