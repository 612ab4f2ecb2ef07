package org.trimem.core.category;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.trimem.api.Column;
import org.trimem.api.Dataset;
import org.trimem.api.Units;
import org.trimem.api.Variable;
import org.trimem.core.scan.ThreadedScan;
import org.trimem.core.table.Designs;
import org.trimem.core.table.Encoding;
import org.trimem.core.table.Notes;
import org.trimem.core.table.Responses;
import org.trimem.core.table.TableDesign;

class WordMarginsTest {
    /** Column 0 is a measurement, 1 to 3 are the colours, and 4 is the answer. */
    private static final Dataset TABLE = Dataset.of(List.of(
            new Column.Numbers("size", Designs.normal(10, 1, 1)[0]),
            new Column.Text("colour", List.of("r", "r", "r", "r", "g", "g", "g", "b", "b", "")),
            new Column.Text("answer", List.of("y", "n", "y", "n", "y", "y", "y", "y", "y", "n"))));

    private static TableDesign design(Dataset data) {
        return TableDesign.raw(Encoding.of(
                data, true, Responses.Kind.ANY, (columns, variables) -> new ThreadedScan(columns, 1), new Notes()));
    }

    private static double multinomial(double... counts) {
        double total = Arrays.stream(counts).sum();
        return Arrays.stream(counts)
                .map(count -> count * Math.log(count / total))
                .sum();
    }

    @Test
    void eachFactorAddsTheMultinomialLikelihoodOfItsSeenCells() {
        assertThat(WordMargins.logLikelihood(design(TABLE), new BitSet()))
                .isCloseTo(multinomial(4, 3, 2) + multinomial(7, 3), within(1e-6));
    }

    @Test
    void aSelectedFactorAddsNothing() {
        BitSet colours = new BitSet();
        colours.set(1, 4);

        assertThat(WordMargins.logLikelihood(design(TABLE), colours)).isCloseTo(multinomial(7, 3), within(1e-6));
    }

    @Test
    void standardUnitsChangeNothing() {
        TableDesign raw = design(TABLE);
        Units units = new Units(
                raw.units().columns().stream()
                        .map(own -> new Variable(own.column(), own.dummy(), 0.7, 0.4))
                        .toList(),
                null);

        assertThat(WordMargins.logLikelihood(raw.standardised(units), new BitSet()))
                .isCloseTo(multinomial(4, 3, 2) + multinomial(7, 3), within(1e-6));
    }

    @Test
    void rowsCountByTheirWeights() {
        List<Column> columns = new ArrayList<>(TABLE.columns());
        columns.add(new Column.Numbers("w", new double[] {0.5, 0.5, 1, 1, 1, 1, 1, 1, 3, 1}));

        assertThat(WordMargins.logLikelihood(
                        design(Dataset.of(columns).withWeights("w")).repeated(), new BitSet()))
                .isCloseTo(multinomial(3, 3, 4) + multinomial(8.5, 2.5), within(1e-6));
    }
}
