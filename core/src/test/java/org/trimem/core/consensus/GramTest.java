package org.trimem.core.consensus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.trimem.core.table.Designs;
import org.trimem.core.table.TableDesign;
import org.trimem.numerics.Matrices;

class GramTest {
    private static final int ROWS = 60;

    @Test
    void packedAndWholeColumnsGiveTheProductsOfTheFormedMatrix() {
        double[][] columns = Designs.normal(ROWS, 9, 1);
        IntStream.range(0, 5).forEach(j -> Arrays.setAll(columns[j], i -> i % 5 == j ? columns[j][i] : 0));
        double[][] nuisances = Standardising.parabola(Designs.normal(ROWS, 1, 2)[0]);
        double[][] vectors = Designs.normal(ROWS, 2, 3);
        double[][] formed = new double[ROWS][ROWS];
        for (double[] column : columns) {
            double[] left = Standardising.of(column);
            Standardising.remove(nuisances, left);
            Matrices.addOuter(formed, 1, left);
        }
        TableDesign design = Designs.of(columns);
        Gram gram = new Gram(design, design.allColumns(), nuisances);

        double[][] images = gram.times(vectors);

        for (int a = 0; a < vectors.length; a++) {
            assertThat(images[a]).containsExactly(Matrices.times(formed, vectors[a]), within(1e-9));
        }
        assertThat(gram.trace())
                .isCloseTo(
                        IntStream.range(0, ROWS).mapToDouble(i -> formed[i][i]).sum(), within(1e-9));
    }
}
