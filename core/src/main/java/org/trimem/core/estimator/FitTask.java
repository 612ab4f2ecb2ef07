package org.trimem.core.estimator;

import java.util.BitSet;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.trimem.api.spi.Task;
import org.trimem.core.engine.Schedule;
import org.trimem.core.select.Ebic;
import org.trimem.core.table.TableDesign;

/**
 * The task that the pipeline puts to an estimator.
 *
 * @param design the rows to fit
 * @param tied the columns in which most cells are the same, and which trimming would erase
 * @param components the number of vectors
 * @param componentsFixed whether the user fixed that number
 * @param sparsity the number of columns that each vector must select, if that is fixed
 * @param trim the largest share of the rows that may be outliers
 * @param sigma the noise level in the table's units, if that is fixed
 * @param seed the seed of any random choice
 */
public record FitTask(
        TableDesign design,
        BitSet tied,
        int components,
        boolean componentsFixed,
        OptionalInt sparsity,
        double trim,
        OptionalDouble sigma,
        long seed)
        implements Task {
    /** This task at that sparsity. */
    public FitTask withSparsity(int fixed) {
        return new FitTask(design, tied, components, componentsFixed, OptionalInt.of(fixed), trim, sigma, seed);
    }

    /** This task with neither the sparsity nor the noise level fixed. */
    public FitTask withNothingFixed() {
        return new FitTask(
                design, tied, components, componentsFixed, OptionalInt.empty(), trim, OptionalDouble.empty(), seed);
    }

    /** This task on some of its rows. The others have used up their part of the trim. */
    public FitTask keeping(int[] kept) {
        double left = Math.max(trim / 2, 1 - (1 - trim) * design.rows() / kept.length);
        return new FitTask(design.subset(kept), tied, components, componentsFixed, sparsity, left, sigma, seed);
    }

    /** This task with that many vectors. */
    public FitTask withComponents(int count) {
        return new FitTask(design, tied, count, componentsFixed, sparsity, trim, sigma, seed);
    }

    /** This task on other rows. */
    public FitTask on(TableDesign rows) {
        return new FitTask(rows, tied, components, componentsFixed, sparsity, trim, sigma, seed);
    }

    /** This task on columns that were derived from its rows. Any of them may be zero in most. */
    public FitTask onDerived(double[][] columns) {
        BitSet all = new BitSet();
        all.set(0, columns.length);
        return new FitTask(design.derived(columns), all, components, componentsFixed, sparsity, trim, sigma, seed);
    }

    /** One step of the engine that leaves each vector that many columns. On standardised columns the exact step is 1. */
    public Schedule nominating(int count) {
        return new Schedule(count, trim, tied, OptionalDouble.of(1), 1, 0);
    }

    /** What the extended BIC asks for a column of that many values, on rows of that weight. */
    public double columnPenalty(double values, double rows) {
        return Ebic.ofColumn(values, rows, design.columns());
    }
}
