package org.trimem.core.multinomial;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trimem.api.Component;
import org.trimem.api.Parameters;
import org.trimem.api.SparseVector;
import org.trimem.api.Units;
import org.trimem.api.spi.Design;
import org.trimem.core.em.Prior;
import org.trimem.core.impute.Filled;
import org.trimem.core.impute.Relatives;
import org.trimem.core.logit.LogitRows;
import org.trimem.core.logit.Logits;
import org.trimem.core.pool.Ranges;
import org.trimem.core.pool.Term;
import org.trimem.core.pool.Terms;
import org.trimem.numerics.Matrices;
import org.trimem.numerics.Vectors;

/**
 * All that a fitted multinomial regression is, and the one place that knows its form as {@link Parameters}: a vector for each class.
 *
 * @param columns the selected columns, by their rising numbers in the table
 * @param terms curves and products of them
 * @param logits the lines, on those columns and then those terms
 * @param shares the classes' shares of the good rows
 * @param relatives the columns that fill a new row's missing cells
 * @param ranges what new cells are held within
 */
record SavedClasses(
        int[] columns,
        List<Term> terms,
        Logits logits,
        double[] shares,
        Optional<Relatives> relatives,
        Optional<Ranges> ranges) {
    private static final String TERMS = "(terms)";

    /**
     * Reads parameters.
     *
     * @throws InputException if their parts disagree, as in a damaged model file
     */
    static SavedClasses of(Parameters at) {
        int[] columns = at.support();
        int count = at.vectors().size();
        Terms all = Terms.unpack(at.dense(TERMS), columns);
        int each = all.each().size() / count;
        double[][] lines = IntStream.range(0, count)
                .mapToObj(c -> Matrices.flatten(new double[][] {
                    Arrays.stream(columns).mapToDouble(at.vector(c)::get).toArray(),
                    Arrays.copyOfRange(all.coefficients(), c * each, (c + 1) * each),
                    {at.dense(Parameters.INTERCEPT, c, 0)}
                }))
                .toArray(double[][]::new);
        return new SavedClasses(
                columns,
                all.each().subList(0, each),
                new Logits(lines),
                Prior.sharesIn(at, count),
                Relatives.of(at),
                Ranges.in(at, columns.length));
    }

    Parameters toParameters() {
        Map<String, double[]> dense = new HashMap<>();
        dense.put(Parameters.WEIGHT, shares);
        dense.put(Parameters.INTERCEPT, Matrices.across(logits.lines(), logits.columns()));
        dense.put(
                TERMS,
                Matrices.flatten(Arrays.stream(logits.lines())
                        .map(line -> termsOf(line).pack())
                        .toArray(double[][]::new)));
        relatives.ifPresent(known -> dense.put(Relatives.NAME, known.pack()));
        ranges.ifPresent(known -> dense.putAll(known.dense()));
        Parameters parameters =
                Parameters.of(Arrays.stream(logits.lines()).map(this::vectorOf).toList());
        for (Map.Entry<String, double[]> value : dense.entrySet()) {
            parameters =
                    value.getValue().length == 0 ? parameters : parameters.withDense(value.getKey(), value.getValue());
        }
        return parameters;
    }

    /** The first values of a line, as those of the selected columns. */
    SparseVector vectorOf(double[] line) {
        return SparseVector.of(columns, Arrays.copyOf(line, columns.length));
    }

    private Terms termsOf(double[] line) {
        return new Terms(terms, Arrays.copyOfRange(line, columns.length, columns.length + terms.size()));
    }

    /** Each class's log-odds against the first, in the table's units. */
    List<Component> describe(Units units) {
        double[][] lines = logits.againstFirst().lines();
        return IntStream.range(0, lines.length)
                .mapToObj(c -> {
                    SparseVector slopes = vectorOf(lines[c]);
                    Map<String, Map<String, Double>> vectors =
                            new HashMap<>(Map.of(Component.COEFFICIENTS, units.coefficients(slopes)));
                    if (!terms.isEmpty()) {
                        vectors.put(Component.TERMS, termsOf(lines[c]).describe(units));
                    }
                    return new Component(
                            shares[c],
                            Map.of(Parameters.INTERCEPT, units.intercept(lines[c][logits.columns()], slopes)),
                            vectors);
                })
                .toList();
    }

    /** A design's cells in the selected columns, with the missing ones filled and the far ones held. */
    Filled filled(Design design) {
        Filled x = relatives
                .map(known -> known.fill(design, columns))
                .orElseGet(() -> Filled.atCentres(design.columns(columns), design.rows()));
        ranges.ifPresent(known -> known.hold(x.columns(), x.rows()));
        return x;
    }

    /** The rows that have those cells and those counts. */
    LogitRows rows(Filled x, double[][] counts) {
        double[][] cells = Stream.concat(Arrays.stream(x.columns()), Arrays.stream(Terms.cells(terms, columns, x)))
                .toArray(double[][]::new);
        return new LogitRows(
                cells,
                counts,
                attenuations(logits.picked(IntStream.range(0, columns.length).toArray()), x));
    }

    /** The doubt that filled cells leave in the log-odds of two classes flattens them by this factor (MacKay, 1992). */
    static double[] attenuations(Logits logits, Filled x) {
        double[] doubts = new double[x.rows()];
        for (double[] line : x.hasMissing() ? logits.centred().lines() : new double[0][]) {
            Vectors.addScaled(doubts, 2.0 / (logits.classes() - 1), x.variance(Arrays.copyOf(line, logits.columns())));
        }
        return Arrays.stream(doubts)
                .map(variance -> 1 / Math.sqrt(1 + Math.PI * variance / 8))
                .toArray();
    }
}
