package org.trimem.core.category;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.trimem.api.Parameters;
import org.trimem.api.Units;
import org.trimem.api.Variable;
import org.trimem.core.select.Repertoire;
import org.trimem.core.table.Factor;
import org.trimem.numerics.Matrices;
import org.trimem.numerics.Rounding;
import org.trimem.numerics.Vectors;

/**
 * One categorical variable among a design's columns.
 *
 * @param columns one column of a few values, or the dummies of a factor's levels
 * @param cuts in standard units: the values halfway between that column's, or halfway up each dummy
 */
public record Category(int[] columns, double[] cuts) {
    /** The columns of numbers that count as categories. */
    public enum Kind {
        /** Two values, such as yes and no. */
        ANSWERS,
        /** A few whole numbers. */
        RATINGS
    }

    /** A scale from 1 to 7. On a longer one, the order of the values says more than their own shares do. */
    private static final int MOST_VALUES = 7;

    /** With fewer rows for each value, a measurement may have so few by chance. */
    private static final int ROWS_PER_VALUE = 5;

    /** The categories among some columns, whose cells those rows hold. */
    static List<Category> among(int[] columns, double[][] rows, Units units, Repertoire repertoire) {
        List<Category> found = new ArrayList<>();
        Map<String, IntStream.Builder> factors = new LinkedHashMap<>();
        for (int p = 0; p < columns.length; p++) {
            Variable variable = units.column(columns[p]);
            if (variable.dummy() == null) {
                ofValues(columns[p], variable, Matrices.across(rows, p), repertoire)
                        .ifPresent(found::add);
            } else {
                factors.computeIfAbsent(variable.column(), name -> IntStream.builder())
                        .add(columns[p]);
            }
        }
        factors.values().forEach(dummies -> found.add(ofDummies(dummies.build().toArray(), units)));
        return found;
    }

    /** The category that some dummies of one factor make. */
    static Category ofDummies(int[] dummies, Units units) {
        return new Category(
                dummies,
                Arrays.stream(dummies)
                        .mapToDouble(j -> units.column(j).toStandard(0.5))
                        .toArray());
    }

    /** The rising numbers of the columns that those parameters take for categories, or for levels of one. */
    public static int[] columnsIn(Parameters at) {
        return LatentClasses.of(at).columns();
    }

    /** Whether a column, which has those cells, is a category or a level of one. */
    public static boolean isIn(Variable variable, double[] cells) {
        return variable.dummy() != null
                || ofValues(0, variable, cells, Repertoire.WHOLE).isPresent();
    }

    private static Optional<Category> ofValues(int column, Variable variable, double[] cells, Repertoire repertoire) {
        double[] seen = Vectors.withoutNaN(cells);
        double[] values =
                Arrays.stream(seen).distinct().limit(MOST_VALUES + 1).sorted().toArray();
        boolean few = variable.logarithm() == null
                && values.length >= 2
                && values.length <= Math.min(MOST_VALUES, seen.length / ROWS_PER_VALUE);
        boolean categorical = few
                && (values.length == 2
                        ? repertoire.has(Kind.ANSWERS)
                        : Arrays.stream(values).map(variable::toTable).allMatch(Rounding::isWhole)
                                && repertoire.has(Kind.RATINGS));
        return categorical
                ? Optional.of(new Category(
                        new int[] {column},
                        IntStream.range(1, values.length)
                                .mapToDouble(v -> (values[v - 1] + values[v]) / 2)
                                .toArray()))
                : Optional.empty();
    }

    /** Those columns, with the other dummies of each small factor that has one among them. */
    public static int[] withAllLevels(int[] columns, Units units) {
        Set<String> factors = Arrays.stream(columns)
                .mapToObj(units::column)
                .filter(variable -> variable.dummy() != null)
                .map(Variable::column)
                .collect(Collectors.toSet());
        return IntStream.range(0, factors.isEmpty() ? 0 : units.columns().size())
                .filter(j -> factors.contains(units.column(j).column()))
                .boxed()
                .collect(Collectors.groupingBy(j -> units.column(j).column()))
                .values()
                .stream()
                .filter(levels -> levels.size() <= Factor.FEW_LEVELS)
                .map(levels -> levels.stream().mapToInt(j -> j).toArray())
                .reduce(columns, Vectors::union);
    }

    /** The number of levels. The last of a factor's stands for all that have no dummy here. */
    int levels() {
        return cuts.length + 1;
    }

    /** Each row's level, or −1 where it is missing. The rows hold the cells of those columns, which include these. */
    int[] levelsIn(double[][] rows, int[] inHand) {
        int[] places =
                Arrays.stream(columns).map(j -> Arrays.binarySearch(inHand, j)).toArray();
        return Arrays.stream(rows).mapToInt(row -> level(row, places)).toArray();
    }

    private int level(double[] row, int[] places) {
        if (Double.isNaN(row[places[0]])) {
            return -1;
        }
        int level = 0;
        while (level < cuts.length
                && (places.length == 1 ? row[places[0]] > cuts[level] : !(row[places[level]] > cuts[level]))) {
            level++;
        }
        return level;
    }
}
