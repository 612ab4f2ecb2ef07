package org.trimem.io.stored;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.trimem.api.Column;
import org.trimem.io.layout.Annotation;
import org.trimem.io.table.ColumnNames;
import org.trimem.io.table.Reading;

/**
 * Those of a stored table's rows or columns that are samples.
 *
 * @param axis the names of them all
 * @param size how many there are in all
 * @param kept the positions of the samples
 */
record Samples(Axis axis, int size, BitSet kept) {
    /** Each of that many. */
    static Samples all(Axis axis, int size) {
        BitSet kept = new BitSet();
        kept.set(0, size);
        return new Samples(axis, size, kept);
    }

    /**
     * The candidates, but for those that the user has named. What is left out is noted.
     *
     * @param mayBeAnnotated whether columns at the start may be annotation, which their names then tell
     */
    static Samples among(Axis axis, int size, BitSet candidates, boolean mayBeAnnotated, Reading reading) {
        List<String> names = axis.names();
        for (int first = 0; mayBeAnnotated && first < names.size() - 1; first++) {
            if (candidates.get(first) && !Annotation.isName(names.get(first))) {
                break;
            }
            candidates.clear(first);
        }
        reading.options().unwanted().stream()
                .mapToInt(name -> ColumnNames.find(name, names))
                .filter(position -> position >= 0)
                .forEach(candidates::clear);
        Samples samples = new Samples(axis, size, candidates);
        if (!samples.leftOut().isEmpty()) {
            reading.note(Annotation.leftOut(samples.leftOut()));
        }
        return samples;
    }

    /** The names of the others. */
    List<String> leftOut() {
        return IntStream.range(0, size)
                .filter(position -> !kept.get(position))
                .mapToObj(axis::variable)
                .toList();
    }

    /** The samples' names, if they have any. */
    Optional<Column.Text> id() {
        return axis.names().isEmpty() ? Optional.empty() : Optional.of(new Column.Text(axis.title(), of(axis.names())));
    }

    /** The samples' cells among all. */
    List<String> of(List<String> cells) {
        return isAll() ? cells : kept.stream().mapToObj(cells::get).toList();
    }

    /** The samples' cells among all, stored as sparsely as those are. */
    Column.Numbers of(Column.Numbers column) {
        if (isAll()) {
            return column;
        }
        double[] all = column.toArray();
        double[] cells = kept.stream().mapToDouble(position -> all[position]).toArray();
        if (!column.isSparse()) {
            return new Column.Numbers(column.name(), cells);
        }
        int[] rows =
                IntStream.range(0, cells.length).filter(row -> cells[row] != 0).toArray();
        return Column.Numbers.sparse(
                column.name(),
                cells.length,
                rows,
                Arrays.stream(rows).mapToDouble(row -> cells[row]).toArray());
    }

    private boolean isAll() {
        return kept.nextClearBit(0) == size;
    }
}
