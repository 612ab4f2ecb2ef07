package org.trimem.core.table;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trimem.api.Column;

/** Recognises a column that only numbers the rows, by its name and its cells together. Neither is enough alone. */
public final class RowNumbers {
    /** Fewer cells may count up by chance. */
    public static final int FEWEST_ROWS = 10;

    /** What pandas, R, Spark and Arrow call an index that had no name. It may have been shuffled, cut or stacked. */
    private static final Pattern LEFTOVER = Pattern.compile(
            "Unnamed[:.] ?\\.?0(\\.\\d+|_\\d+)*|level_0|__index_level_\\d+__|\\.\\.\\.\\d+|_c0|X\\.\\.\\.\\d+");

    /** Names of an identifier: "id", "patient_id", "SampleID", "Sample No.". */
    private static final Pattern IDENTIFIER =
            Pattern.compile("(?:.*(?:[^\\p{L}]|(?<=\\p{Ll})(?=\\p{Lu})))?(?i:id)|(?i:index|idx|seqn|row\\.?_?names?|"
                    + "(?:row|line|obs|observation|case|record|sample|subject|patient|participant|respondent|serial|s)"
                    + "[ ._]*(?:id|no|nr|num|number|index|#)\\.?)");

    /** Names that a measurement might have too, so the cells must be consecutive numbers, in any order. */
    private static final Pattern COUNTER =
            Pattern.compile("X(\\.\\d+)?|(?i:#|i|n|no|nr|num|number|row|line|obs|observation|case"
                    + "|record|sample|subject|patient|participant|respondent|serial|seq)\\.?");

    private RowNumbers() {}

    /** Whether a column of that name is worth a look at its cells. */
    public static boolean isSuspect(String name) {
        return Stream.of(LEFTOVER, IDENTIFIER, COUNTER)
                .anyMatch(names -> names.matcher(name).matches());
    }

    /** The columns but for those that number the rows, which are noted. Should all do so, all stay. */
    public static List<Column> without(List<Column> columns, Notes notes) {
        Map<Boolean, List<Column>> parts = columns.stream().collect(Collectors.partitioningBy(RowNumbers::numbersRows));
        List<Column> kept = parts.getOrDefault(false, List.of());
        if (kept.isEmpty()) {
            return columns;
        }
        note(parts.getOrDefault(true, List.of()).stream().map(Column::name).toList(), notes);
        return kept;
    }

    /** Notes that those columns were left out. */
    public static void note(List<String> names, Notes notes) {
        if (!names.isEmpty()) {
            notes.add("Left out " + Notes.count(names.size(), "column") + " of row numbers or ids: " + Notes.list(names)
                    + ". Under another name, it would be fitted.");
        }
    }

    /** Whether the column numbers the rows. */
    public static boolean numbersRows(Column column) {
        String name = column.name();
        if (!(column instanceof Column.Numbers numbers)
                || column.size() < FEWEST_ROWS
                || !beginsWithCounts(numbers)
                || !isSuspect(name)) {
            return false;
        }
        double[] cells = numbers.toArray();
        if (!Arrays.stream(cells).allMatch(cell -> cell >= 0 && cell == Math.rint(cell))) {
            return false;
        }
        if (LEFTOVER.matcher(name).matches()) {
            return true;
        }
        return IDENTIFIER.matcher(name).matches()
                ? Arrays.stream(cells).distinct().count() == cells.length
                : risesByOne(Arrays.stream(cells).sorted().toArray());
    }

    /** Most columns fail this, which spares their names the patterns. */
    private static boolean beginsWithCounts(Column.Numbers column) {
        double first = column.get(0);
        return first >= 0 && first == Math.rint(first);
    }

    /** Whether each cell is one more than the one above. */
    public static boolean risesByOne(double[] cells) {
        return IntStream.range(1, cells.length).allMatch(i -> cells[i] == cells[i - 1] + 1);
    }
}
