package org.trimem.core.check;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.trimem.api.Variable;
import org.trimem.core.scan.PackedColumn;
import org.trimem.core.table.ColumnPasses;
import org.trimem.core.table.Notes;
import org.trimem.core.table.TableDesign;

/** Finds values such as 999 or -99 that are too common and too far from a column's others to be measurements. */
final class GapCodes implements Check {
    /** What surveys, instruments and file formats write for a gap. */
    private static final double[] CODES = codes();

    /** Fewer cells than this share, or than this many, are wild cells, which a fit withstands. */
    private static final double LEAST_SHARE = 0.02;

    private static final int FEWEST_CELLS = 3;

    /** A column with fewer values than this is a scale, on which a code shows only by lying far off. */
    private static final int RICH = 10;

    /** A code lies beyond the other values by this many of the steps between them. */
    private static final int STEPS_APART = 3;

    /** Unless it is far off, a code is this many times as common as a value. */
    private static final int CONTRAST = 4;

    /** Among other values, a code must have this many digits, and this many cells, which is beyond chance. */
    private static final double SMALLEST_AMONG_OTHERS = 99;

    private static final int FEWEST_AMONG_OTHERS = 8;

    /** In a wide table some column has a common extreme by chance, whereas a code is used throughout. */
    private static final double LEAST_SHARE_OF_COLUMNS = 0.01;

    /** The advice names no more codes than this. */
    private static final int MOST_NAMED = 3;

    @Override
    public Optional<String> warning(CheckedTable whole) {
        TableDesign table = whole.sample(CheckedTable.SAMPLED_ROWS);
        double[][] found = ColumnPasses.measure(table, (column, cells) -> of(cells));
        Map<Double, List<String>> columns = new TreeMap<>();
        for (int column = 0; column < found.length; column++) {
            for (double code : found[column]) {
                columns.computeIfAbsent(code, unseen -> new ArrayList<>())
                        .add(table.units().column(column).name());
            }
        }
        columns.entrySet()
                .removeIf(entry -> Math.abs(entry.getKey()) < SMALLEST_AMONG_OTHERS
                        && entry.getValue().size() < LEAST_SHARE_OF_COLUMNS * found.length);
        Variable response = table.units().response();
        if (response != null) {
            for (double code : of(PackedColumn.whole(table.response()))) {
                columns.computeIfAbsent(code, unseen -> new ArrayList<>()).add(0, response.name());
            }
        }
        return columns.isEmpty() ? Optional.empty() : Optional.of(sentence(columns));
    }

    private static String sentence(Map<Double, List<String>> columns) {
        List<String> codes = columns.entrySet().stream()
                .sorted(Comparator.comparingInt(entry -> -entry.getValue().size()))
                .limit(MOST_NAMED)
                .map(entry -> spell(entry.getKey()))
                .toList();
        List<String> names =
                columns.values().stream().flatMap(List::stream).distinct().toList();
        return "Many cells of " + Notes.list(names) + " are " + String.join(" or ", codes)
                + ", and were fitted as measurements. If they stand for gaps, pass --missing "
                + String.join(" --missing ", codes) + ".";
    }

    private static String spell(double code) {
        return Math.abs(code) < Long.MAX_VALUE
                ? BigDecimal.valueOf(code).stripTrailingZeros().toPlainString()
                : Double.toString(code);
    }

    /** The codes that a column seems to use. */
    private static double[] of(PackedColumn cells) {
        double least = Math.max(FEWEST_CELLS, LEAST_SHARE * cells.size());
        int[] counts = new int[CODES.length];
        boolean any = false;
        for (double cell : cells.values()) {
            int code = position(cell);
            any |= code >= 0 && ++counts[code] >= least;
        }
        if (!any) {
            return new double[0];
        }
        double[] sorted =
                Arrays.stream(cells.cells()).filter(Double::isFinite).sorted().toArray();
        return IntStream.range(0, CODES.length)
                .filter(code -> counts[code] >= least && standsOut(CODES[code], counts[code], sorted))
                .mapToDouble(code -> CODES[code])
                .toArray();
    }

    /** Holds a code against the column's other values, without its fellow codes: -99 comes with -98. */
    private static boolean standsOut(double code, int count, double[] sorted) {
        double[] rest =
                Arrays.stream(sorted).filter(cell -> !isFellow(cell, code)).toArray();
        long values = Arrays.stream(rest).distinct().count();
        if (values < 2) {
            return false;
        }
        double lowest = rest[0];
        double highest = rest[rest.length - 1];
        double distance = Math.max(lowest - code, code - highest);
        if (isDigit(code)) {
            // On a scale that runs on through 7 and 8, a 9 is only its end.
            distance = Arrays.stream(sorted)
                    .filter(cell -> isFellow(cell, code))
                    .map(cell -> Math.max(lowest - cell, cell - highest))
                    .reduce(distance, Math::min);
        }
        boolean apart = distance * (values - 1) >= STEPS_APART * (highest - lowest);
        if (apart && 2 * distance > highest - lowest) {
            return true;
        }
        long nonzero = Arrays.stream(rest).filter(cell -> cell != 0).count();
        if (values < RICH || count * values < CONTRAST * nonzero) {
            return false;
        }
        return apart
                || (code < 0 && lowest >= 0)
                || (Math.abs(code) >= SMALLEST_AMONG_OTHERS
                        && count >= FEWEST_AMONG_OTHERS
                        && count >= CONTRAST * commonest(rest));
    }

    private static boolean isFellow(double cell, double code) {
        return position(cell) >= 0 && (isDigit(code) ? cell * code > 0 : Math.abs(cell) >= Math.abs(code) / 2);
    }

    private static boolean isDigit(double code) {
        return Math.abs(code) < 10;
    }

    /** How often the commonest value but zero occurs. */
    private static int commonest(double[] sorted) {
        int most = 0;
        for (int i = 0, run = 0; i < sorted.length; i++) {
            run = i > 0 && sorted[i] == sorted[i - 1] ? run + 1 : 1;
            most = sorted[i] == 0 ? most : Math.max(most, run);
        }
        return most;
    }

    /** The place of a cell among the codes, in either precision; negative if it is none. */
    private static int position(double cell) {
        // Most cells are small, or have a fraction that no code has.
        if ((cell > -1 && cell < 7) || (Math.abs(cell) < 9 && cell != Math.rint(cell))) {
            return -1;
        }
        int place = Arrays.binarySearch(CODES, cell);
        // In single precision, 99999.999 is an ordinary 100000.
        if (place >= 0 || (float) cell != cell || (double) (long) cell == cell) {
            return place;
        }
        int above = -place - 1;
        return IntStream.of(above - 1, above)
                .filter(k -> k >= 0 && k < CODES.length && (float) CODES[k] == cell)
                .findFirst()
                .orElse(-1);
    }

    /** Rows of 7s, 8s or 9s of either sign, those of 9s with a last digit of 7 or 8 or a fraction, and a few more. */
    private static double[] codes() {
        DoubleStream.Builder codes = DoubleStream.builder();
        for (String nines = ""; nines.length() < 9; nines += "9") {
            String sevens = nines.replace('9', '7');
            String eights = nines.replace('9', '8');
            for (String digits : List.of(
                    sevens + "7",
                    eights + "8",
                    nines + "7",
                    nines + "8",
                    nines + "9",
                    nines + "9.9",
                    nines + "9.99",
                    nines + "9.999")) {
                codes.add(Double.parseDouble(digits)).add(-Double.parseDouble(digits));
            }
        }
        DoubleStream others = DoubleStream.of(
                -1,
                -2,
                -3,
                -4,
                -5,
                -6,
                -100,
                -200,
                -666,
                -999.25,
                -1000,
                -32767,
                -32768,
                32767,
                65535,
                -2147483648.0,
                2147483647.0,
                1e20,
                1e30,
                -1e30,
                9.969209968386869e36);
        return DoubleStream.concat(codes.build(), others).distinct().sorted().toArray();
    }
}
