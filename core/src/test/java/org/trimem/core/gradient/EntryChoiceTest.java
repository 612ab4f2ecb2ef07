package org.trimem.core.gradient;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EntryChoiceTest {
    @ParameterizedTest
    @ValueSource(longs = {0, 3, 6})
    void oneColumnIsTheStrongestThoughTheSpareOnesSeparateTheClasses(long seed) {
        assertThat(Labels.plan(Labels.LOGISTIC)
                        .sparsity(1)
                        .fit(Labels.separated(seed, 1, false))
                        .selected())
                .containsExactly("x10");
    }

    @ParameterizedTest
    @ValueSource(longs = {5, 10, 11})
    void twoColumnsAreTheStrongestThoughTheSpareOnesSeparateTheClasses(long seed) {
        assertThat(Labels.plan(Labels.FLIPPED)
                        .sparsity(2)
                        .fit(Labels.separated(seed, 2, true))
                        .selected())
                .containsExactlyInAnyOrder("x9", "x10");
    }

    @ParameterizedTest
    @ValueSource(longs = {6, 10, 11})
    void columnsThatSeparateTheClassesAreNotAllSentOut(long seed) {
        assertThat(Labels.plan(Labels.FLIPPED)
                        .fit(Labels.separated(seed, 2, true))
                        .selected())
                .containsExactlyInAnyOrder("x1", "x2", "x9", "x10");
    }
}
