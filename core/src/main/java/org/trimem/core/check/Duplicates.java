package org.trimem.core.check;

import com.google.common.hash.HashFunction;
import com.google.common.hash.Hashing;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.trimem.core.table.RepeatedRows;
import org.trimem.core.table.TableDesign;

/**
 * Finds rows that a join or a copy repeated. Different people may give the same answers too, but then still more give answers
 * that differ in one place, which copying does not bring about.
 */
final class Duplicates implements Check {
    /** Rows of more columns than this are hardly ever equal by themselves. */
    private static final int MOST_ANSWERS = 64;

    private static final HashFunction HASH = Hashing.murmur3_128();

    @Override
    public Optional<String> warning(CheckedTable table) {
        int repeats = RepeatedRows.beyondChance(table.raw());
        return repeats == 0 || areCommonAnswers(table)
                ? Optional.empty()
                : Optional.of(repeats + " of the " + table.raw().rows()
                        + " rows are duplicates of others. If a join or a copy repeated them,"
                        + " remove them: each counts as new evidence, so the fit selects too much.");
    }

    private static boolean areCommonAnswers(CheckedTable table) {
        if (table.raw().columns() > MOST_ANSWERS) {
            return false;
        }
        // An even sample would miss every copy that follows its original.
        TableDesign sample = table.raw().sample(CheckedTable.SAMPLED_ROWS);
        double[] response = sample.response();
        List<double[]> columns = CheckedTable.cells(sample, sample.allColumns());
        // One answer throughout is a habit of its own, which has no such neighbours.
        int[] rows = IntStream.range(0, sample.rows())
                .filter(i -> columns.size() == 1 || columns.stream().anyMatch(cells -> cells[i] != columns.get(0)[i]))
                .toArray();
        long[] whole = Arrays.stream(rows)
                .mapToLong(i -> hash(-1, response[i])
                        + IntStream.range(0, columns.size())
                                .mapToLong(j -> hash(j, columns.get(j)[i]))
                                .sum())
                .toArray();
        long equal = equalPairs(Arrays.stream(whole));
        long near = IntStream.range(0, columns.size())
                .mapToLong(j -> equalPairs(IntStream.range(0, rows.length)
                                .mapToLong(p -> whole[p] - hash(j, columns.get(j)[rows[p]])))
                        - equal)
                .sum();
        double many = RepeatedRows.LEAST_SHARE * sample.rows();
        return near > equal || (equal < many && sample.rows() - rows.length >= many);
    }

    private static long hash(int column, double cell) {
        return HASH.newHasher().putInt(column).putDouble(cell).hash().asLong();
    }

    private static long equalPairs(LongStream unsorted) {
        long[] keys = unsorted.sorted().toArray();
        long pairs = 0;
        for (int i = 1, run = 0; i < keys.length; i++) {
            run = keys[i] == keys[i - 1] ? run + 1 : 0;
            pairs += run;
        }
        return pairs;
    }
}
