package org.trimem.core.cell;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.trimem.api.Column;
import org.trimem.api.Dataset;
import org.trimem.api.Variable;
import org.trimem.api.WildCell;
import org.trimem.core.impute.Relations;
import org.trimem.core.table.TableDesign;
import org.trimem.numerics.Vectors;

/** What the missing and wild cells of a whole table most likely held, by the {@link Relations} of its own rows. */
public final class Repairs {
    /** Columns are related within runs of this many, which keeps the work linear. Neighbours are the likeliest kin. */
    private static final int RUN = 400;
    /** Each run is joined by this many selected columns, which carry the model's structure. */
    private static final int CONTEXT = 100;

    private final Set<String> numeric;
    private final TableDesign raw;
    private final TableDesign design;
    private final Consumer<Column> repaired;
    private final List<WildCell> wildCells = new ArrayList<>();

    /**
     * The repairs of a table's columns of numbers.
     *
     * @param raw its cells as they are
     * @param design the same columns in a model's units, with the wild cells hidden
     * @param repaired gets each column that had a missing or wild cell, with those replaced
     */
    public Repairs(Dataset data, TableDesign raw, TableDesign design, Consumer<Column> repaired) {
        numeric = data.columns().stream()
                .filter(Column.Numbers.class::isInstance)
                .map(Column::name)
                .collect(Collectors.toSet());
        this.raw = raw;
        this.design = design;
        this.repaired = repaired;
    }

    /**
     * Makes the repairs, and gives the wild cells, row by row.
     *
     * @param good the rows to learn from
     * @param selected the model's columns
     */
    public List<WildCell> run(IntPredicate good, int[] selected) {
        int[] context = design.sampledColumns(selected, CONTEXT);
        int[] sample = design.sampledRows(good, Relations.MOST_ROWS);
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
                double[][] filled =
                        Relations.fit(cells, sample, design.workers()).fill(cells, design.rows());
                Arrays.stream(needy).forEach(p -> repair(inHand[p], cells[p], filled[p]));
            }
        }
        wildCells.sort(Comparator.comparingInt(WildCell::row));
        return wildCells;
    }

    private void repair(int column, double[] standard, double[] filled) {
        Variable variable = design.units().column(column);
        if (!numeric.contains(variable.column()) || variable.dummy() != null) {
            return;
        }
        double[] cells = raw.column(column);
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
        repaired.accept(new Column.Numbers(variable.column(), cells));
    }
}
