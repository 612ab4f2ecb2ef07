package org.trimem.core.discovery;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trimem.api.Discovery;
import org.trimem.core.engine.Gradients;
import org.trimem.core.engine.Nominator;
import org.trimem.core.estimator.FitTask;
import org.trimem.core.glm.Target;
import org.trimem.core.impute.Filled;
import org.trimem.core.pool.Term;
import org.trimem.core.pool.Terms;
import org.trimem.core.table.Subjects;
import org.trimem.core.table.TableDesign;
import org.trimem.numerics.Vectors;

/** The findings of a regression: for each single effect, the few columns that it may be, and the probability that it is one of them. */
public final class Findings {
    /** The columns that each gradient nominates, and the most that a fit brings. The neighbours of a true column rank beside it. */
    private static final int CANDIDATES = 80;

    /** They are copied, so a tall table gets only this many cells from one gradient. */
    private static final int MOST_CELLS = 500_000;

    /** A set ends once it has this probability... */
    private static final double COVERAGE = 0.95;

    /** ...or this many columns. */
    private static final int MOST_IN_SET = 10;

    /** The least correlation of a set's columns with its first. Others are no stand-ins for it, only rival guesses. */
    private static final double PURITY = 0.5;

    /** A column with less of an effect's probability adds more to a set's length than to its worth. */
    private static final double LEAST_PART = 0.02;

    /** The terms of a column that a fit has chosen from, about. Each is that much less likely than the column itself. */
    private static final int TERMS_PER_COLUMN = 15;

    private final TableDesign design;
    private final int[] columns;
    private final List<Term> terms;
    private final double[][] cells;

    /**
     * Among a fit's own columns and terms, and those that some gradients nominate.
     *
     * @param selected the fit's columns, by their rising numbers
     * @param sizes those of their coefficients
     * @param filled their cells, as the fit fills them
     */
    public Findings(
            FitTask good,
            Nominator engine,
            Gradients gradients,
            int[] selected,
            double[] sizes,
            Filled filled,
            List<Term> terms) {
        design = good.design();
        this.terms = terms;
        int count = Math.max(1, Math.min(CANDIDATES, MOST_CELLS / design.rows()));
        columns = engine.nominate(design, gradients, good.nominating(count)).stream()
                .reduce(
                        Arrays.stream(Vectors.largest(sizes, 2 * CANDIDATES))
                                .map(p -> selected[p])
                                .toArray(),
                        Vectors::union);
        double[][] own =
                Filled.atCentres(design.columns(columns), design.rows()).columns();
        Arrays.setAll(
                own,
                p -> Arrays.binarySearch(selected, columns[p]) < 0
                        ? own[p]
                        : filled.columns()[Arrays.binarySearch(selected, columns[p])]);
        cells = Stream.concat(Arrays.stream(own), Arrays.stream(Terms.cells(terms, selected, filled)))
                .toArray(double[][]::new);
    }

    /** Those of some lines, each of which has one target or more. Of findings that share a column, the surest stands. */
    public List<Discovery> of(List<List<Target>> lines) {
        double[] logPriors = IntStream.range(0, cells.length)
                .mapToDouble(p -> -Math.log(
                        (double) design.columns() * lines.size() * (p < columns.length ? 1 : TERMS_PER_COLUMN)))
                .toArray();
        Subjects subjects = Subjects.of(design).orRows(design.weights());
        List<Discovery> all = new ArrayList<>();
        for (List<Target> targets : cells.length == 0 ? List.<List<Target>>of() : lines) {
            SingleEffects effects = new SingleEffects(targets, cells, logPriors, subjects, design.workers());
            effects.fit().forEach(probabilities -> all.addAll(sets(byColumn(probabilities), effects)));
        }
        all.sort(Comparator.comparingDouble(Discovery::probability).reversed());
        Set<String> named = new HashSet<>();
        List<Discovery> distinct = new ArrayList<>();
        for (Discovery finding : all) {
            if (Collections.disjoint(named, finding.columns())) {
                distinct.add(finding);
                named.addAll(finding.columns());
            }
        }
        return distinct;
    }

    /** If a term matters, so does each of its columns. */
    private double[] byColumn(double[] probabilities) {
        double[] sums = Arrays.copyOf(probabilities, columns.length);
        for (int t = 0; t < terms.size(); t++) {
            double probability = probabilities[columns.length + t];
            IntStream.of(terms.get(t).first(), terms.get(t).second())
                    .distinct()
                    .map(j -> Arrays.binarySearch(columns, j))
                    .filter(p -> p >= 0)
                    .forEach(p -> sums[p] += probability);
        }
        return sums;
    }

    /** One set for each column that is more likely in the effect than not, as both of a product are; or else for the likeliest. */
    private List<Discovery> sets(double[] probabilities, SingleEffects effects) {
        int[] order = Vectors.ranking(probabilities);
        return Arrays.stream(order)
                .filter(p -> p == order[0] || 2 * probabilities[p] > 1)
                .mapToObj(first -> {
                    List<String> names = new ArrayList<>(List.of(name(first)));
                    double sum = probabilities[first];
                    for (int p : order) {
                        if (p != first
                                && probabilities[p] >= LEAST_PART
                                && 2 * probabilities[p] <= 1
                                && sum < COVERAGE
                                && names.size() < MOST_IN_SET
                                && Math.abs(effects.correlation(first, p)) >= PURITY) {
                            names.add(name(p));
                            sum += probabilities[p];
                        }
                    }
                    return new Discovery(names, Math.min(1, sum));
                })
                .toList();
    }

    private String name(int position) {
        return design.units().column(columns[position]).name();
    }
}
