package org.trimem.core.table;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.trimem.api.spi.Design;
import org.trimem.core.scan.ColumnScan;
import org.trimem.core.scan.PackedColumn;
import org.trimem.core.scan.View;
import org.trimem.numerics.Kernels;
import org.trimem.numerics.Vectors;

/** Passes over all of a design's columns. Those that take {@linkplain PackedColumn packed} ones cost a sparse table only its stored cells. */
public final class ColumnPasses {

    private ColumnPasses() {}

    /** A function of one column, which may overwrite its values, and may be sent to the data. */
    public interface Measure extends Serializable {
        double[] of(int column, PackedColumn cells);
    }

    /** The same for a column's part in some sums over each row, to which it {@linkplain PackedColumn#addTo adds}. */
    public interface RowTerm extends Serializable {
        void add(int column, PackedColumn cells, double[][] sums);
    }

    /** The same for a question about one column. */
    public interface Test extends Serializable {
        boolean test(int column, PackedColumn cells);
    }

    /** The columns that pass a test. */
    public static BitSet where(TableDesign design, Test test) {
        double[][] passes = measure(design, (column, cells) -> new double[test.test(column, cells) ? 1 : 0]);
        BitSet passing = new BitSet();
        IntStream.range(0, passes.length).filter(j -> passes[j].length > 0).forEach(passing::set);
        return passing;
    }

    /** The measure of each column. */
    public static double[][] measure(TableDesign design, Measure measure) {
        List<double[]> values = new ArrayList<>(design.columns());
        ColumnScan.BlockFunction<double[][]> each = (block, reader) -> {
            double[][] results = new double[block.length][];
            for (int p = 0; p < block.length; p++) {
                results[p] = measure.of(block[p], reader.packed(block[p]));
            }
            return results;
        };
        design.scan(design.allColumns(), each, results -> Collections.addAll(values, results));
        return values.toArray(double[][]::new);
    }

    /** As {@link Design#moments}. */
    static List<Design.Moments> moments(TableDesign design) {
        double[] weights = design.weights();
        double total = Vectors.sum(weights);
        return Arrays.stream(measure(design, (column, cells) -> weightedPowers(cells, weights, total)))
                .map(sums -> Design.Moments.ofSums(sums[0], sums[1], sums[2]))
                .toList();
    }

    private static double[] weightedPowers(PackedColumn cells, double[] weights, double total) {
        double[] values = cells.values();
        double seen = total;
        if (Double.isNaN(Vectors.sum(values))) {
            seen = cells.with(Arrays.stream(values)
                            .map(value -> Double.isNaN(value) ? 0 : 1)
                            .toArray())
                    .dot(weights, total);
            Kernels.get().clip(values, Double.MAX_VALUE, values);
        }
        return new double[] {
            seen,
            cells.dot(weights, total),
            cells.with(Vectors.times(values, values)).dot(weights, total)
        };
    }

    /** That many sums over each row, {@code [sum][row]}. */
    public static double[][] sumByRow(TableDesign design, int count, RowTerm term) {
        int rows = design.rows();
        double[][] sums =
                sum(design, count, rows + 1, (column, reader, own) -> term.add(column, reader.packed(column), own));
        for (int s = 0; s < count; s++) {
            double[] whole = Vectors.filled(rows, sums[s][rows]);
            Kernels.get().addFrom(sums[s], 0, whole);
            sums[s] = whole;
        }
        return sums;
    }

    /** A column's part in any sums. */
    public interface Term extends Serializable {
        void add(int column, PackedColumn cells, double[] sums);
    }

    /** That many sums over the columns. */
    public static double[] sum(TableDesign design, int length, Term term) {
        return sum(design, 1, length, (column, reader, sums) -> term.add(column, reader.packed(column), sums[0]))[0];
    }

    /** As {@link Design#sumColumns}. */
    static double[] sumWhole(TableDesign design, int length, Design.ColumnTerm term) {
        return sum(design, 1, length, (column, reader, sums) -> term.add(column, reader.read(column), sums[0]))[0];
    }

    /** One column's part in some sums, however it reads the cells. */
    private interface Addend extends Serializable {
        void add(int column, View.Reader reader, double[][] sums);
    }

    private static double[][] sum(TableDesign design, int count, int length, Addend addend) {
        ColumnScan.BlockFunction<double[][]> blockSums = (block, reader) -> {
            double[][] sums = new double[count][length];
            for (int column : block) {
                addend.add(column, reader, sums);
            }
            return sums;
        };
        // The first block's sums become the total, which spares a narrow table a second array as large as itself.
        List<double[][]> total = new ArrayList<>();
        design.scan(design.allColumns(), blockSums, sums -> {
            if (total.isEmpty()) {
                total.add(sums);
            } else {
                IntStream.range(0, count).forEach(s -> Vectors.addScaled(total.get(0)[s], 1, sums[s]));
            }
        });
        return total.isEmpty() ? new double[count][length] : total.get(0);
    }
}
