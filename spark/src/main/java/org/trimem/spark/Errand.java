package org.trimem.spark;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.trimem.core.scan.ColumnScan;
import org.trimem.core.scan.View;

/**
 * The part of a scan that every executor needs.
 *
 * @param function the work on one block
 * @param reading the rows to read and their transform, as a view of no columns
 * @param storedRows the table's rows
 *
 */
record Errand(ColumnScan.BlockFunction<?> function, View reading, int storedRows) implements Serializable {
    static Errand of(ColumnScan.BlockFunction<?> function, View view, int storedRows) {
        return new Errand(function, View.raw(0).reading(view), storedRows);
    }

    /**
     * The part that only one block needs. A whole view is as long as the table is wide, so it is never broadcast.
     *
     * @param columns the columns to scan, as the function knows them
     * @param view the view of those alone
     * @param homes where each of them is stored
     */
    record Stop(int[] columns, View view, int[] homes) implements Serializable {
        static Stop at(int[] columns, View whole, int[] homes) {
            int[] places = Arrays.stream(columns).map(j -> whole.places()[j]).toArray();
            double[] centres = whole.centres();
            return new Stop(
                    columns,
                    centres == null
                            ? new View(places, null, null, whole.factors(), null)
                            : new View(places, null, pick(centres, columns), pick(whole.factors(), columns), null),
                    Arrays.stream(places).map(place -> homes[place]).toArray());
        }

        private int home(int place) {
            return homes[Arrays.binarySearch(view.places(), place)];
        }

        private static double[] pick(double[] values, int[] columns) {
            return Arrays.stream(columns).mapToDouble(j -> values[j]).toArray();
        }
    }

    /** The function's result at each stop. */
    List<Object> run(Stop[] stops, StoredColumns stored) {
        List<Object> results = new ArrayList<>();
        for (Stop stop : stops) {
            View.Reader reader = stop.view.reading(reading).reader(place -> stored.at(stop.home(place)), storedRows);
            results.add(function.apply(stop.columns, column -> reader.read(Arrays.binarySearch(stop.columns, column))));
        }
        return results;
    }
}
