package org.trimem.spark;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import org.trimem.api.Column;

/** The columns that the driver used last, as they are stored, so that one copy serves every view. For one thread. */
final class ColumnCache {
    private final Map<Integer, Column.Numbers> oldestFirst = new LinkedHashMap<>();
    private final int capacity;
    private final Function<int[], double[][]> fetch;

    /** A cache of that many columns. The places that {@code fetch} gets rise, and may be none. */
    ColumnCache(int capacity, Function<int[], double[][]> fetch) {
        this.capacity = capacity;
        this.fetch = fetch;
    }

    /** Whether that many columns fit, and as many again for the copies that fetching makes. */
    boolean hasRoomFor(int columns) {
        return columns <= capacity / 2;
    }

    /** The columns at those places, even if they are more than the cache keeps. All misses are fetched together. */
    Map<Integer, Column.Numbers> get(int[] places) {
        int[] misses = Arrays.stream(places)
                .filter(place -> !oldestFirst.containsKey(place))
                .sorted()
                .distinct()
                .toArray();
        double[][] cells = fetch.apply(misses);
        Map<Integer, Column.Numbers> wanted = new HashMap<>();
        for (int p = 0; p < misses.length; p++) {
            wanted.put(misses[p], new Column.Numbers("", cells[p]));
        }
        for (int place : places) {
            wanted.computeIfAbsent(place, oldestFirst::remove);
        }
        oldestFirst.putAll(wanted);
        for (Iterator<Integer> oldest = oldestFirst.keySet().iterator(); oldestFirst.size() > capacity; ) {
            oldest.next();
            oldest.remove();
        }
        return wanted;
    }
}
