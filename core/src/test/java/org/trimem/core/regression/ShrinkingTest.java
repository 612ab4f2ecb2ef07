package org.trimem.core.regression;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.trimem.core.family.Gaussian;
import org.trimem.core.glm.Line;
import org.trimem.core.glm.ResponseModel;
import org.trimem.core.select.Repertoire;
import org.trimem.core.table.Designs;
import org.trimem.numerics.Vectors;

class ShrinkingTest {
    private static final int ROWS = 400;
    private static final int COLUMNS = 40;
    private static final Form LINES = new Form(ResponseModel.of(new Gaussian()), false, false);

    private final double[][] x = Designs.normal(ROWS, COLUMNS, 1);
    private final double[] noise = Designs.normal(ROWS, 1, 2)[0];

    /** Even rows lie about 5 plus those slopes, and odd rows about the mirror image. */
    private LineSearch search(double[] slopes, double sigma) {
        double[] y = IntStream.range(0, ROWS)
                .mapToDouble(i -> (i % 2 == 0 ? 1 : -1)
                                * (5
                                        + IntStream.range(0, COLUMNS)
                                                .mapToDouble(j -> slopes[j] * x[j][i])
                                                .sum())
                        + sigma * noise[i])
                .toArray();
        return new LineSearch(
                Designs.task(Designs.withResponse(y, x), 2, 0.25), LINES, Designs.engine(), Repertoire.WHOLE);
    }

    private static LineFit sparse(LineSearch search) {
        return search.polished(new Mixture(
                new int[0],
                List.of(new Line(new double[0], 5, new double[] {1}), new Line(new double[0], -5, new double[] {1})),
                new double[] {0.5, 0.5}));
    }

    /** The squared error of one line's slopes, which is also that of its predictions. */
    private static double error(Lines lines, int line, double[] slopes) {
        double[] found = Vectors.spread(lines.line(line).coefficients(), lines.columns(), COLUMNS);
        return IntStream.range(0, COLUMNS)
                .mapToDouble(j -> Math.pow(found[j] - (line == 0 ? 1 : -1) * slopes[j], 2))
                .sum();
    }

    @Test
    void manyWeakEffectsAreShrunkAndEachLineComesNearerToItsOwnTruth() {
        double[] slopes = Vectors.filled(COLUMNS, 0.15);
        LineSearch search = search(slopes, 1);
        LineFit sparse = sparse(search);
        Lines shrunk = Shrinking.of(search, sparse)
                .orElseThrow()
                .held(search, search.free().response());

        for (int k = 0; k < 2; k++) {
            // Least squares on all the columns has the risk σ² p / (n − p − 1), which is 0.25.
            assertThat(error(shrunk, k, slopes)).isLessThan(0.35).isLessThan(error(sparse.lines(), k, slopes) / 2);
            assertThat(shrunk.each().get(k).penalty().shrunk()).isTrue();
        }
    }

    @Test
    void aFewStrongEffectsAreNotShrunk() {
        LineSearch search = search(Arrays.copyOf(new double[] {1, -1}, COLUMNS), 0.3);

        assertThat(Shrinking.of(search, sparse(search))).isEmpty();
    }
}
