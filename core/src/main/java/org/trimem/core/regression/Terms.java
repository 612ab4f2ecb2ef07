package org.trimem.core.regression;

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
import org.trimem.numerics.Matrices;
import org.trimem.numerics.Vectors;

/**
 * The curves and products that correct a straight line.
 *
 * @param each the terms
 * @param coefficients theirs, in standard units
 */
record Terms(List<Term> each, double[] coefficients) {
    static final Terms NONE = new Terms(List.of(), new double[0]);

    /** Those whose coefficient is not zero. */
    static Terms used(List<Term> terms, double[] coefficients) {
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
    static Terms unpack(double[] packed, int[] columns) {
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

    double[] pack() {
        return IntStream.range(0, each.size())
                .mapToObj(t -> DoubleStream.concat(Arrays.stream(each.get(t).pack()), DoubleStream.of(coefficients[t])))
                .flatMapToDouble(Function.identity())
                .toArray();
    }

    /** Those offsets plus the terms' sum, on the cells of those columns. */
    double[] addedTo(double[] offsets, int[] columns, Filled x) {
        double[] sums = offsets.clone();
        for (int t = 0; t < coefficients.length; t++) {
            Term term = each.get(t);
            Vectors.addScaled(
                    sums,
                    coefficients[t],
                    term.values(
                            x,
                            Arrays.binarySearch(columns, term.first()),
                            Arrays.binarySearch(columns, term.second())));
        }
        return sums;
    }

    /** Their coefficients in the table's units, by name, the largest effect first. */
    Map<String, Double> describe(Units units) {
        Map<String, Double> named = new LinkedHashMap<>();
        for (int t : Vectors.ranking(Vectors.times(coefficients, coefficients))) {
            named.put(each.get(t).name(units), each.get(t).inTableUnits(coefficients[t], units));
        }
        return named;
    }
}
