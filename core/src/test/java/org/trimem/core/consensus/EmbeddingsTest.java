package org.trimem.core.consensus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.trimem.core.table.Designs;
import org.trimem.core.table.TableDesign;
import org.trimem.numerics.Vectors;

class EmbeddingsTest {
    private static final int ROWS = 4000;
    private static final int COLUMNS = 150;
    private static final int SAMPLED = 200;

    /** The embeddings of noise with three directions of that variance. Noise hides those under √(columns / rows). */
    private static List<Embedding> ofSignals(double variance) {
        double[][] x = Designs.normal(ROWS, COLUMNS, 1);
        double[][] factors = Designs.normal(ROWS, 3, 2);
        IntStream.range(0, COLUMNS)
                .forEach(j -> Vectors.addScaled(x[j], Math.sqrt(3 * variance / COLUMNS), factors[j % 3]));
        TableDesign larger = Designs.of(x);
        return new Embeddings(larger, Sample.of(larger.where(i -> i < SAMPLED))).of(List.of(Embeddings.Way.values()));
    }

    @Test
    void directionsThatOnlyMoreRowsShowAreLeftToTheirEmbedding() {
        assertThat(ofSignals(0.5)).singleElement().satisfies(embedding -> {
            assertThat(embedding.dimensions()).isEqualTo(3);
            assertThat(embedding.components().scores()[0]).hasSize(ROWS);
        });
    }

    @Test
    void anEmbeddingsShareInAnotherIsTheMeanSquaredCorrelationOfItsAxes() {
        double[] first = {1, 1, -1, -1};
        double[] second = {1, -1, 1, -1};
        // It correlates by 0.6 with the first, and not with the second.
        double[] between = {1.4, -0.2, -1.4, 0.2};

        assertThat(embedding(first, second).shareIn(embedding(between), 4)).isCloseTo(0.36 / 2, within(1e-12));
    }

    private static Embedding embedding(double[]... axes) {
        return new Embedding(
                new PrincipalComponents(axes, Vectors.filled(axes.length, 2), axes.length),
                axes.length,
                new double[0][]);
    }

    @Test
    void directionsThatTheSampleShowsKeepItsEmbeddings() {
        assertThat(ofSignals(5)).hasSize(5);
    }
}
