package org.trimem.core.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trimem.api.Column;

class FactorTest {
    private static final double GAP = Double.NaN;

    private static Column.Text text(String cells) {
        return new Column.Text("shop", List.of(cells.split(",", -1)));
    }

    /** The levels s0, s1 and so on, each in three rows. */
    private static Column.Text ofLevels(int count) {
        return new Column.Text(
                "shop",
                IntStream.range(0, 3 * count).mapToObj(i -> "s" + i % count).toList());
    }

    @Test
    void theCommonestLevelComesFirstAndTiesFollowTheAlphabet() {
        assertThat(Factor.of(text("c,c,z,z,z,z,z,b,b,,,,,,")).orElseThrow().levels())
                .containsExactly("z", "b", "c");
    }

    @ParameterizedTest
    @ValueSource(strings = {"a,a,a,a,a,a,,", "a,b,c,d,e,f", "a,a,a,b,b,,,,", ",,,"})
    void aConstantOrFewerThanThreeRowsForEachLevelIsNoFactor(String cells) {
        assertThat(Factor.of(text(cells))).isEmpty();
    }

    @Test
    void aFactorIsLargeFromTwentyOneLevels() {
        assertThat(Factor.of(ofLevels(20)).orElseThrow().isLarge()).isFalse();
        assertThat(Factor.of(ofLevels(21)).orElseThrow().isLarge()).isTrue();
    }

    @Test
    void beyondAThousandLevelsTheRarestAreDropped() {
        List<String> cells = new ArrayList<>(ofLevels(1000).cells());
        cells.addAll(List.of("rare", "s999", "s999"));

        assertThat(Factor.of(new Column.Text("shop", cells)).orElseThrow().levels())
                .hasSize(1000)
                .startsWith("s999")
                .doesNotContain("rare");
    }

    @Test
    void inASmallFactorAnUnknownLevelIsMissingAsAGapIs() {
        Map<String, Column.Numbers> dummies = Factor.dummies(text("a,b,,new,a"), Set.of("a", "b", "c"));

        assertThat(dummies).containsOnlyKeys("a", "b", "c");
        assertThat(dummies.get("a").toArray()).isEqualTo(new double[] {1, 0, GAP, GAP, 1});
        assertThat(dummies.get("c").toArray()).isEqualTo(new double[] {0, 0, GAP, GAP, 0});
    }

    @Test
    void inALargeFactorAnUnknownLevelIsZeroInEveryDummy() {
        Map<String, Column.Numbers> dummies =
                Factor.dummies(text("s0,new,"), Set.copyOf(ofLevels(21).cells()));

        assertThat(dummies)
                .hasSize(21)
                .allSatisfy((level, dummy) ->
                        assertThat(dummy.toArray()).isEqualTo(new double[] {level.equals("s0") ? 1 : 0, 0, GAP}));
    }
}
