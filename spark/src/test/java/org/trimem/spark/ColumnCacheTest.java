package org.trimem.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class ColumnCacheTest {
    private final List<int[]> fetches = new ArrayList<>();
    private final ColumnCache cache = new ColumnCache(2, places -> {
        fetches.add(places);
        return Arrays.stream(places).mapToObj(place -> new double[] {place}).toArray(double[][]::new);
    });

    @Test
    void missesAreFetchedTogetherAndMayBeMoreThanAreKept() {
        var columns = cache.get(new int[] {9, 2, 9, 5});

        assertThat(fetches).containsExactly(new int[] {2, 5, 9});
        assertThat(columns)
                .hasSize(3)
                .allSatisfy((place, column) -> assertThat(column.get(0)).isEqualTo((double) place));
    }

    @Test
    void theColumnUsedLongestAgoIsDropped() {
        for (int place : new int[] {1, 2, 1, 3}) {
            cache.get(new int[] {place});
        }
        fetches.clear();

        cache.get(new int[] {1, 2, 3});

        assertThat(fetches).containsExactly(new int[] {2});
    }
}
