package org.trimem.core.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.trimem.core.em.Expectation;
import org.trimem.core.em.FitTask;
import org.trimem.core.em.Screener;
import org.trimem.numerics.Matrices;
import org.trimem.numerics.Vectors;

/**
 * Finds a start by growing the mixture one line at a time: screen for columns that are still unexplained, try a few ways to
 * split a line or to draw one from the bad rows, and keep the best. Each size is grown once, from the one before.
 */
final class Growth {
    /** Screened columns: room for a dozen true ones among the false. */
    private static final int SCREENED = 32;

    /** Columns among which a gap is sought: the screening ranks its true ones only a little above the rest. */
    private static final int GAP_SCREENED = 128;
    /** With more rows on a line, the screening finds a gap's columns by itself. */
    private static final int FEW_ROWS = 1500;
    /** While a split takes shape, every screened column is used, and each needs this many rows on each line. */
    private static final int ROWS_PER_COLUMN = 6;

    /** Ways to split that are tried for each new line. */
    private static final int TRIES = 8;

    /** EM steps on all screened columns, in which two halves of a line find their own slopes. */
    private static final int FREE_STEPS = 12;

    /** Rounds of screening and choosing that finish each size: strong effects must be in before weaker ones show. */
    private static final int POLISHES = 4;

    /** Cells are cut back to this many standard deviations, so that no row has the leverage to hold a line. */
    private static final double CLIP = 4;

    /** Fewer bad rows than this cannot pay for a column of their own. */
    private static final double LEAST_GROUP = 1.5;

    private final FitTask task;
    private final Form form;
    private final Screener screener;
    private final Fitting fitting;
    private final Random random;
    private final double[] rowWeights;
    private final Expectation<Lines> flat;

    /** The best mixture of one line, of two, and so on. */
    private final List<Mixture> grown = new ArrayList<>();

    /** The columns that the aggregator alone speaks for most. */
    private int[] climbedColumns = new int[0];

    /** The lines grow freely, even if the model will tie them. */
    Growth(FitTask whole, Form tied, Screener screener) {
        random = new Random(whole.seed());
        task = whole.sampled(random);
        form = new Form(tied.family(), false, tied.isotropic());
        this.screener = screener;
        fitting = new Fitting(task, form);
        rowWeights = task.design().weights();
        flat = begin(fitting.flat());
    }

    /** The best mixture of that many lines. */
    Mixture grow(int count) {
        Mixture mixture = sized(count);
        if (count == 1 || task.trim() == 0 || !task.componentsFixed()) {
            return mixture;
        }
        // Bad rows that follow a line of their own may have drawn one away from a larger group.
        return Lines.mixture(
                fitting.better(begin(mixture), polish(begin(sized(count + 1).largest(count)))));
    }

    private Mixture sized(int count) {
        while (grown.size() < count) {
            Mixture next = Lines.mixture(
                    grown.isEmpty()
                            ? withBadRowsHeard(polish(single()))
                            : polish(withOneMore(begin(grown.get(grown.size() - 1)))));
            grown.add(next.on(next.support()));
        }
        return grown.get(count - 1);
    }

    /** The better of two ways from the flat line: by the likelihood of the rows that it trusts, and by the aggregator. */
    private Expectation<Lines> single() {
        Expectation<Lines> base =
                widened(flat, Math.max(SCREENED, task.sparsity().orElse(0)), false);
        Expectation<Lines> chosen = choose(base);
        if (task.trim() == 0) {
            return chosen;
        }
        Lines lines = base.components();
        Line climbed = Climb.of(
                lines,
                fitting.response(),
                Arrays.stream(lines.columns())
                        .mapToObj(j -> screener.average(task, j))
                        .toList());
        double[] sizes = Arrays.stream(climbed.coefficients()).map(Math::abs).toArray();
        double largest = Arrays.stream(sizes).max().orElse(0);
        climbedColumns = IntStream.range(0, sizes.length)
                .filter(p -> 2 * sizes[p] > largest)
                .map(p -> lines.columns()[p])
                .toArray();
        return fitting.better(
                chosen,
                choose(choose(
                        fitting.begin(new Mixture(lines.columns(), List.of(climbed), base.shares()), lines.x()))));
    }

    /** A column may explain the rows that look bad, as a dummy for a rare group does, but only if they get a vote. */
    private Expectation<Lines> withBadRowsHeard(Expectation<Lines> fit) {
        if (Vectors.sum(rowWeights) - Vectors.sum(fit.sizes()) < LEAST_GROUP) {
            return fit;
        }
        double[][] everyRow = {rowWeights};
        Expectation<Lines> wider = widened(fit.regrouped(fit.components(), everyRow), SCREENED, false);
        Expectation<Lines> heard = choose(choose(wider.regrouped(wider.components(), everyRow)));
        return fitting.criterion(heard) < fitting.criterion(fit) ? fitting.better(fit, polish(heard)) : fit;
    }

    /** The columns in which far rows could hide what the aggregator sees, whether or not a line uses them. */
    int[] climbedColumns() {
        sized(1);
        return climbedColumns.clone();
    }

    private Expectation<Lines> withOneMore(Expectation<Lines> fit) {
        int room = rowWeights.length / (ROWS_PER_COLUMN * (fit.components().size() + 1));
        double[] magnitudes = magnitudes(fit, true);
        Splitting splitting =
                splitting(including(fit, screener.cut(magnitudes, Math.max(1, Math.min(SCREENED, room)))));
        int neediest = splitting.neediestLine();
        Expectation<Lines> best = shape(splitting.next());
        for (int attempt = 1; attempt < TRIES; attempt++) {
            best = fitting.better(best, shape(splitting.next()));
        }
        return fit.sizes()[neediest] > FEW_ROWS
                ? best
                : fitting.better(best, shape(alongGap(fit, neediest, magnitudes)));
    }

    private Splitting splitting(Expectation<Lines> fit) {
        return new Splitting(fit, rowWeights, fitting.diffuse(), random);
    }

    /** One line split along the gap that its residuals' sizes show, among many more columns than EM could take. */
    private Expectation<Lines> alongGap(Expectation<Lines> fit, int line, double[] magnitudes) {
        int[] nominated = screener.cut(magnitudes, GAP_SCREENED);
        int[] order = Vectors.ranking(Vectors.pick(magnitudes, nominated));
        double[][] cells = Matrices.pick(
                Arrays.stream(task.design().columns(nominated))
                        .map(column -> Vectors.clipped(column, CLIP))
                        .toArray(double[][]::new),
                order);
        double[] gap = Gap.of(cells, fit.components().about(line).standardised(), fit.weights()[line]);
        int[] columns = IntStream.range(0, gap.length)
                .filter(p -> gap[p] != 0)
                .map(p -> nominated[order[p]])
                .sorted()
                .toArray();
        return splitting(including(fit, columns)).along(line, Vectors.combine(cells, gap, rowWeights.length));
    }

    private Expectation<Lines> shape(Expectation<Lines> split) {
        Expectation<Lines> fit = split;
        for (int step = 0; step < FREE_STEPS; step++) {
            fit = fitting.step(fit, fit.components().everyColumn(), 0);
        }
        return choose(choose(fit));
    }

    private Expectation<Lines> polish(Expectation<Lines> rough) {
        Expectation<Lines> fit = rough;
        for (int round = 0; round < POLISHES; round++) {
            int[] before = Lines.mixture(fit).support();
            fit = choose(widened(fit, SCREENED, fit.components().size() > 1));
            if (Arrays.equals(before, Lines.mixture(fit).support())) {
                break;
            }
        }
        return fit;
    }

    private Expectation<Lines> choose(Expectation<Lines> fit) {
        return fitting.choose(fit, fit.components().everyColumn(), 1);
    }

    /** The fit with that many nominated columns in hand, beside those that it uses. */
    private Expectation<Lines> widened(Expectation<Lines> fit, int count, boolean mixture) {
        return including(fit, screener.cut(magnitudes(fit, mixture), count));
    }

    private double[] magnitudes(Expectation<Lines> fit, boolean mixture) {
        return screener.measure(
                task, Unexplained.of(fit, rowWeights, flat.components().about(0).standardised(), mixture));
    }

    private Expectation<Lines> including(Expectation<Lines> fit, int[] nominated) {
        int[] columns = Vectors.union(Lines.mixture(fit).support(), nominated);
        return fitting.moved(fit, columns, cells(columns));
    }

    private Expectation<Lines> begin(Mixture mixture) {
        return fitting.begin(mixture, cells(mixture.columns()));
    }

    private Filled cells(int[] columns) {
        double[][] cells = task.design().columns(columns);
        for (int p = 0; p < cells.length; p++) {
            double[] column = cells[p];
            // The rare value of a dummy is no far cell.
            double limit = task.trim() > 0 && !task.lumpy().get(columns[p]) ? CLIP : Double.POSITIVE_INFINITY;
            Arrays.setAll(column, i -> Math.max(-limit, Math.min(limit, column[i])));
        }
        return form.fill(cells, rowWeights, task.design().workers());
    }
}
