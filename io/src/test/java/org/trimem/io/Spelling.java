package org.trimem.io;

import static org.trimem.io.Fixtures.content;
import static org.trimem.io.Fixtures.gzip;
import static org.trimem.io.Fixtures.names;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import org.trimem.api.Dataset;

/** One way to write a table as delimited text. */
record Spelling(
        char separator,
        char decimalMark,
        Quoting quoting,
        String lineEnd,
        String encoding,
        String gap,
        Set<Habit> habits) {
    enum Quoting {
        WHERE_NEEDED,
        TEXT,
        ALL
    }

    enum Habit {
        BYTE_ORDER_MARK,
        TITLE,
        COMMENTS,
        BLANK_LINES,
        TRAILING_SEPARATOR,
        ROW_NAMES,
        NO_LAST_LINE_END,
        GZIP
    }

    static Arbitrary<Spelling> any() {
        return Combinators.combine(
                        Arbitraries.of(',', ';', '\t', ' ', '|'),
                        Arbitraries.of('.', ','),
                        Arbitraries.of(Quoting.class),
                        Arbitraries.of("\n", "\r\n", "\r"),
                        Arbitraries.of("UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252"),
                        Arbitraries.of("", "NA", "NaN", "N/A", "null", ".", "?", "#N/A"),
                        Arbitraries.of(Habit.class).set())
                .as(Spelling::new);
    }

    byte[] write(Dataset table) throws IOException {
        List<String> lines = new ArrayList<>();
        addIf(Habit.TITLE, lines, "Survey");
        addIf(Habit.COMMENTS, lines, "# exported today, from a 5\" disk");
        lines.add(line("", names(table)));
        List<Map.Entry<String, List<?>>> columns = content(table);
        for (int i = 0; i < table.rows(); i++) {
            int row = i;
            lines.add(line(
                    "r" + row,
                    columns.stream().map(column -> column.getValue().get(row)).toList()));
            addIf(Habit.BLANK_LINES, lines, "");
        }
        addIf(Habit.COMMENTS, lines, "# end");
        String mark = habits.contains(Habit.BYTE_ORDER_MARK) && encoding.startsWith("UTF") ? "\uFEFF" : "";
        String text = mark + String.join(lineEnd, lines) + (habits.contains(Habit.NO_LAST_LINE_END) ? "" : lineEnd);
        byte[] bytes = text.getBytes(Charset.forName(encoding));
        return habits.contains(Habit.GZIP) ? gzip(bytes) : bytes;
    }

    private String line(String rowName, List<?> values) {
        List<String> cells = new ArrayList<>();
        addIf(Habit.ROW_NAMES, cells, cell(rowName));
        values.forEach(value -> cells.add(cell(value)));
        addIf(Habit.TRAILING_SEPARATOR, cells, "");
        return String.join(String.valueOf(separator), cells);
    }

    private String cell(Object value) {
        String text = value.toString();
        if (value instanceof Double number) {
            text = number.isNaN() ? gap : text.replace('.', decimalMark);
        }
        boolean needed = text.indexOf(separator) >= 0
                || text.contains("\"")
                || text.contains("\n")
                || (text.isEmpty() && separator == ' ');
        boolean wanted = quoting == Quoting.ALL || (quoting == Quoting.TEXT && value instanceof String);
        return needed || wanted ? '"' + text.replace("\"", "\"\"") + '"' : text;
    }

    private void addIf(Habit habit, List<String> list, String item) {
        if (habits.contains(habit)) {
            list.add(item);
        }
    }
}
