package org.trimem.core.pool;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.trimem.api.InputException;
import org.trimem.api.Units;
import org.trimem.core.impute.Filled;
import org.trimem.core.table.Notes;
import org.trimem.numerics.Matrices;
import org.trimem.numerics.Vectors;

/**
 * The curves and products that correct a straight line.
 *
 * @param each the terms
 * @param coefficients theirs, in standard units
 */
public record Terms(List<Term> each, double[] coefficients) {
    /** In the deviance, for each row: terms must lower the squared error by a fiftieth to be worth a harder story. */
    public static final double PLAINLY = 0.02;

    public static final Terms NONE = new Terms(List.of(), new double[0]);

    /** Those whose coefficient is not zero. */
    public static Terms used(List<Term> terms, double[] coefficients) {
        int[] used = IntStream.range(0, coefficients.length)
                .filter(t -> coefficients[t] != 0)
                .toArray();
        return new Terms(Arrays.stream(used).mapToObj(terms::get).toList(), Vectors.pick(coefficients, used));
    }

    /**
     * Those in that array, which are of those selected columns.
     *
     * @throws InputException if they are not, as in a damaged model file
     */
    public static Terms unpack(double[] packed, int[] columns) {
        double[][] lines = Matrices.unflatten(packed, Term.VALUES + 1);
        List<Term> terms = Arrays.stream(lines).map(Term::unpack).toList();
        if (packed.length % (Term.VALUES + 1) != 0
                || terms.stream()
                        .anyMatch(term -> Arrays.binarySearch(columns, term.first()) < 0
                                || Arrays.binarySearch(columns, term.second()) < 0)) {
            throw new InputException(
                    "The model is damaged: its terms do not fit its columns. Restore it, or fit the model again.");
        }
        return new Terms(terms, Matrices.across(lines, Term.VALUES));
    }

    public double[] pack() {
        return IntStream.range(0, each.size())
                .mapToObj(t -> DoubleStream.concat(Arrays.stream(each.get(t).pack()), DoubleStream.of(coefficients[t])))
                .flatMapToDouble(Function.identity())
                .toArray();
    }

    /** Those offsets plus the terms' sum, on the cells of those columns. */
    public double[] addedTo(double[] offsets, int[] columns, Filled x) {
        double[] sums = offsets.clone();
        for (int t = 0; t < coefficients.length; t++) {
            Vectors.addScaled(sums, coefficients[t], cells(each.get(t), columns, x));
        }
        return sums;
    }

    /** The values of some terms, on the cells of those columns. */
    public static double[][] cells(List<Term> terms, int[] columns, Filled x) {
        return terms.stream().map(term -> cells(term, columns, x)).toArray(double[][]::new);
    }

    private static double[] cells(Term term, int[] columns, Filled x) {
        return term.values(x, Arrays.binarySearch(columns, term.first()), Arrays.binarySearch(columns, term.second()));
    }

    /** Their coefficients in the table's units, by name, the largest effect first. */
    public Map<String, Double> describe(Units units) {
        Map<String, Double> named = new LinkedHashMap<>();
        for (int t : Vectors.ranking(Vectors.times(coefficients, coefficients))) {
            named.put(each.get(t).name(units), each.get(t).inTableUnits(coefficients[t], units));
        }
        return named;
    }

    /** What the user should be told of a fit that is shrunk or not, and has that many terms. */
    public static List<String> notes(boolean shrunk, int terms) {
        List<String> notes = new ArrayList<>();
        if (shrunk) {
            notes.add(
                    "Many weak or correlated effects predicted held-out rows better than a few did, so the coefficients are shrunk, and any standard errors are too large. The discoveries are the short list; --sparsity gives unshrunk coefficients.");
        }
        if (terms > 0) {
            notes.add(
                    "Curves or products predicted held-out rows plainly better than a straight line, so the coefficients are corrected by "
                            + Notes.count(terms, "term") + ". --terms linear leaves them out.");
        }
        return notes;
    }
}
