package org.trimem.core.table;

import java.util.Arrays;
import org.trimem.api.spi.Design;
import org.trimem.numerics.Matrices;
import org.trimem.numerics.Vectors;

/**
 * What a table says of each row, beside its cells and its response. Each part is empty if the table lacks it.
 *
 * @param trials the total out of which the response counts successes
 * @param events 1 if the response is the time of the event, and 0 if it is censored
 * @param subjects the number of the row's subject
 * @param gates the variables that the components' weights depend on, in standard units: {@code [variable][row]}
 */
public record RowFacts(double[] trials, double[] events, int[] subjects, double[][] gates) {
    /** Nothing. */
    public static final RowFacts NONE = new RowFacts(new double[0], new double[0], new int[0], new double[0][]);

    /** Those of a design's rows. A design that a plugin's test has made up has none. */
    public static RowFacts of(Design design) {
        return design instanceof TableDesign table ? table.facts() : NONE;
    }

    /** Those of some of these rows. */
    RowFacts pick(int[] rows) {
        return new RowFacts(
                trials.length == 0 ? trials : Vectors.pick(trials, rows),
                events.length == 0 ? events : Vectors.pick(events, rows),
                subjects.length == 0
                        ? subjects
                        : Arrays.stream(rows).map(i -> subjects[i]).toArray(),
                Matrices.pickEach(gates, rows));
    }

    /** The total out of which a row's response counts, which is 1 unless it is known. */
    public double total(int row) {
        return trials.length > 0 && trials[row] > 1 ? trials[row] : 1;
    }

    /** Whether a response means the same in every row, so that responses can be ranked. */
    public boolean leavesResponsesAlike() {
        return trials.length == 0 && events.length == 0;
    }

    /** Whether the rows belong to subjects. */
    public boolean hasSubjects() {
        return subjects.length > 0;
    }
}
