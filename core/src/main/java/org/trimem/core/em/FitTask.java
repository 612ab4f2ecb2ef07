package org.trimem.core.em;

import java.util.BitSet;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.random.RandomGenerator;
import org.trimem.api.spi.Task;
import org.trimem.core.table.TableDesign;
import org.trimem.numerics.Samples;

/**
 * The task that the stages put to an estimator.
 *
 * @param design the rows to fit
 * @param lumpy the columns in which most cells are the same, and which trimming would erase
 * @param components the number of vectors
 * @param componentsFixed whether the user fixed that number
 * @param sparsity the number of columns that each vector must select, if that is fixed
 * @param trim the largest share of the rows that may be bad
 * @param sigma the noise level in the table's units, if that is fixed
 * @param seed the seed of any random choice
 */
public record FitTask(
        TableDesign design,
        BitSet lumpy,
        int components,
        boolean componentsFixed,
        OptionalInt sparsity,
        double trim,
        OptionalDouble sigma,
        long seed)
        implements Task {

    /** The most rows on which a start is sought: a component of 3% has over a hundred of them. */
    private static final int START_ROWS = 4000;

    /** This task at that sparsity. */
    public FitTask withSparsity(int fixed) {
        return new FitTask(design, lumpy, components, componentsFixed, OptionalInt.of(fixed), trim, sigma, seed);
    }

    /** This task with every row taken to be good. */
    public FitTask trusting() {
        return new FitTask(design, lumpy, components, componentsFixed, sparsity, 0, sigma, seed);
    }

    /** This task on other rows. */
    public FitTask on(TableDesign rows) {
        return new FitTask(rows, lumpy, components, componentsFixed, sparsity, trim, sigma, seed);
    }

    /** This task on a random sample that is enough for a start. */
    public FitTask sampled(RandomGenerator random) {
        return on(design.subset(Samples.rows(design.rows(), START_ROWS, random)));
    }
}
