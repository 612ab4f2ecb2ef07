package org.trimem.core.check;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.trimem.numerics.RobustScale;

/** Finds zeros that lie far under all of a column's other values, as those of log intensities or of blood pressures do. */
final class ZerosForGaps implements Check {
    /** Fewer zeros than this share are wild cells, which a fit withstands. With more than that, zero is the usual value. */
    private static final double LEAST_SHARE = 0.02, MOST_SHARE = 0.6;

    /** A column with fewer values than this is a scale or a dose, on which zero is a step. */
    private static final int RICH = 8;

    /** In robust standard deviations of the other values: none of them would be this far under their median. */
    private static final double FAR = 4;

    /** Values that come nearer to zero than this share of their median trail off into it. */
    private static final double APART = 0.25;

    /** A few columns among many may be amounts that some rows lack, whereas a habit shows throughout. */
    private static final double LEAST_SHARE_OF_COLUMNS = 0.1;

    @Override
    public Optional<String> warning(CheckedTable table) {
        int[] columns = table.someMeasurements();
        List<double[]> cells = CheckedTable.cells(table.sample(CheckedTable.SAMPLED_ROWS), columns);
        List<String> names = IntStream.range(0, columns.length)
                .filter(p -> zerosStandApart(cells.get(p)))
                .mapToObj(p -> table.name(columns[p]))
                .toList();
        if (names.isEmpty() || names.size() < LEAST_SHARE_OF_COLUMNS * columns.length) {
            return Optional.empty();
        }
        return Optional.of("Many cells of columns such as \"" + names.get(0)
                + "\" are zero, far from all their other values, and were fitted as measurements. If they stand for gaps,"
                + " empty them; if all the table's zeros do, pass --missing 0.");
    }

    private static boolean zerosStandApart(double[] cells) {
        long zeros = Arrays.stream(cells).filter(cell -> cell == 0).count();
        if (zeros < Math.max(2, LEAST_SHARE * cells.length) || zeros > MOST_SHARE * cells.length) {
            return false;
        }
        double[] others = Arrays.stream(cells)
                .filter(cell -> cell != 0 && Double.isFinite(cell))
                .sorted()
                .toArray();
        if (Arrays.stream(others).distinct().limit(RICH).count() < RICH) {
            return false;
        }
        RobustScale bulk = RobustScale.of(others);
        return !bulk.tied() && bulk.centre() > FAR * bulk.scale() && others[0] > APART * bulk.centre();
    }
}
