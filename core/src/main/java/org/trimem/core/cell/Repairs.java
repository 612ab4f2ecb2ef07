package org.trimem.core.cell;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.trimem.api.Column;
import org.trimem.api.Dataset;
import org.trimem.api.Variable;
import org.trimem.api.WildCell;
import org.trimem.core.table.TableDesign;
import org.trimem.numerics.Samples;
import org.trimem.numerics.Vectors;

/** What the holes and the wild cells of a whole table most likely held, by the {@link Relations} of its own rows. */
public final class Repairs {
    /** Columns are related within runs of this many, which keeps the work linear. Neighbours are the likeliest kin. */
    private static final int RUN = 400;
    /** Each run is joined by this many selected columns, which carry the model's structure. */
    private static final int CONTEXT = 100;

    private final Dataset data;
    private final TableDesign design;
    private final Map<String, Column.Numbers> numbers = new HashMap<>();
    private final List<Column> repaired = new ArrayList<>();
    private final List<WildCell> wildCells = new ArrayList<>();

    /**
     * Repairs a table.
     *
     * @param design the table in a model's units, with its wild cells hidden
     * @param goodRows the rows to learn from
     * @param selected the model's columns
     */
    public Repairs(Dataset data, TableDesign design, int[] goodRows, int[] selected) {
        this.data = data;
        this.design = design;
        for (Column column : data.columns()) {
            if (column instanceof Column.Numbers cells) {
                numbers.put(column.name(), cells);
            }
        }
        int[] context = Arrays.stream(Samples.evenly(selected.length, CONTEXT))
                .map(p -> selected[p])
                .toArray();
        for (int from = 0; from < design.columns(); from += RUN) {
            int[] run = IntStream.range(from, Math.min(design.columns(), from + RUN))
                    .toArray();
            int[] inHand = Vectors.union(run, context);
            double[][] cells = design.columns(inHand);
            int[] needy = Arrays.stream(run)
                    .map(column -> Arrays.binarySearch(inHand, column))
                    .filter(p -> Double.isNaN(Vectors.sum(cells[p])))
                    .toArray();
            if (needy.length > 0) {
                double[][] filled = Relations.fit(cells, goodRows).fill(cells, design.rows());
                Arrays.stream(needy).forEach(p -> repair(inHand[p], cells[p], filled[p]));
            }
        }
        wildCells.sort(Comparator.comparingInt(WildCell::row));
    }

    /** The table with each hole and each wild cell replaced. */
    public Dataset table() {
        return data.withReplaced(repaired);
    }

    /** The wild cells, row by row. */
    public List<WildCell> wildCells() {
        return wildCells;
    }

    private void repair(int column, double[] standard, double[] filled) {
        Variable variable = design.units().column(column);
        Column.Numbers original = numbers.get(variable.column());
        if (original == null || variable.dummy() != null) {
            return;
        }
        double[] cells = original.toArray();
        // A linear fill may overshoot into what cannot be, such as a negative count.
        DoubleSummaryStatistics range = DoubleStream.concat(
                        IntStream.range(0, cells.length)
                                .filter(i -> !Double.isNaN(standard[i]))
                                .mapToDouble(i -> cells[i]),
                        DoubleStream.of(variable.toTable(0)))
                .summaryStatistics();
        for (int i = 0; i < cells.length; i++) {
            if (Double.isNaN(standard[i])) {
                double expected =
                        Math.max(range.getMin(), Math.min(range.getMax(), design.inTableUnits(filled[i], column, i)));
                if (!Double.isNaN(cells[i])) {
                    wildCells.add(new WildCell(i + 1, variable.column(), cells[i], expected));
                }
                cells[i] = expected;
            }
        }
        repaired.add(new Column.Numbers(variable.column(), cells));
    }
}
