package org.trimem.core.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.trimem.numerics.Vectors;

class SubjectsTest {
    @Test
    void rowsThatAreCopiesWithinASubjectHaveTheirNumberAsTheDesignEffect() {
        Subjects triples = new Subjects(new int[][] {{0, 1, 2}, {3, 4, 5}}, new double[] {1, 1});
        double[] copies = {1, 1, 1, -2, -2, -2};

        assertThat(triples.designEffect(new double[][] {copies}, copies, Vectors.filled(6, 1)))
                .isCloseTo(3, within(1e-12));
    }
}
