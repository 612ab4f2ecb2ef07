package org.trimem.io.arff;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.trimem.io.cell.Line;
import org.trimem.io.cell.Lines;
import org.trimem.io.cell.PlainNumber;
import org.trimem.io.content.Text;
import org.trimem.io.delimited.SplitLines;
import org.trimem.io.message.Origin;
import org.trimem.io.message.Phrases;
import org.trimem.io.spi.TableSink;

/** Reads an ARFF file, dense or sparse. Nominal attributes are text, and the rows' weights an annotation. */
public final class ArffFormat {
    private static final Pattern RELATION = Pattern.compile("\\s*@(relation|attribute)\\s", Pattern.CASE_INSENSITIVE);

    private final TableSink table;
    private final Origin origin;
    private final List<Attribute> attributes = new ArrayList<>();
    private final Map<Integer, String[]> texts = new HashMap<>();
    private final Map<Integer, String> weights = new HashMap<>();
    private long dataLine = Long.MAX_VALUE;
    private long rows;
    private long storedCells;

    private ArffFormat(TableSink table, Origin origin) {
        this.table = table;
        this.origin = origin;
    }

    /** Whether a text that starts so is such a file. */
    public static boolean recognises(String head) {
        return head.lines()
                .filter(line -> !line.isBlank() && !line.stripLeading().startsWith("%"))
                .limit(1)
                .anyMatch(line -> RELATION.matcher(line).lookingAt());
    }

    /** Hands over the table. A first pass reads the declarations, and counts the rows. */
    public static void read(Text text, TableSink table, Origin origin) throws IOException {
        Lines.Source source = SplitLines.of(text, SplitLines.Cut.NEVER, origin)
                .filter(line -> !line.isBlank() && !line.text(0).startsWith("%"));
        ArffFormat format = new ArffFormat(table, origin);
        format.survey(source);
        format.readRows(source.filter(line -> line.number() > format.dataLine));
    }

    private void survey(Lines.Source source) throws IOException {
        try (Lines lines = source.open()) {
            for (Line line = lines.next(); line != null; line = lines.next()) {
                if (line.number() < dataLine) {
                    declare(line);
                } else {
                    rows++;
                    storedCells +=
                            1 + line.text(0).chars().filter(c -> c == ',').count();
                }
            }
        }
    }

    private void declare(Line line) {
        Tokens tokens = new Tokens(line, origin);
        String keyword = tokens.next();
        switch (keyword.toLowerCase(Locale.ROOT)) {
            case "@relation" -> {}
            case "@attribute" -> attributes.add(Attribute.of(tokens));
            case "@data" -> dataLine = line.number();
            default -> throw tokens.refuse(Phrases.quoted(keyword) + " is not @relation, @attribute or @data.");
        }
    }

    private void readRows(Lines.Source source) throws IOException {
        table.begin(rows, attributes.size(), storedCells);
        table.nameColumns("", attributes.stream().map(Attribute::name).toList());
        for (int column = 0; column < attributes.size(); column++) {
            if (!attributes.get(column).numeric()) {
                String[] cells = new String[(int) rows];
                Arrays.fill(cells, attributes.get(column).omitted());
                texts.put(column, cells);
            }
        }
        try (Lines lines = source.open()) {
            int row = 0;
            for (Line line = lines.next(); line != null; line = lines.next()) {
                readRow(row++, new Tokens(line, origin));
            }
        }
        texts.forEach((column, cells) -> table.addLevels(column, Arrays.asList(cells)));
        if (!weights.isEmpty()) {
            table.annotate(
                    "weight",
                    IntStream.range(0, (int) rows)
                            .mapToObj(row -> weights.getOrDefault(row, "1"))
                            .toList());
        }
    }

    private void readRow(int row, Tokens line) {
        if (line.skip('{')) {
            for (int column = -1; !line.skip('}'); ) {
                column = index(line, column);
                readCell(row, column, line);
            }
        } else {
            for (int column = 0; column < attributes.size(); column++) {
                readCell(row, column, line);
            }
        }
        boolean weighted = line.skip('{');
        if (weighted) {
            weights.put(row, line.next());
        }
        if ((weighted && !line.skip('}')) || line.hasNext()) {
            throw line.refuse(
                    "the line has more values than the " + Phrases.counted(attributes.size(), "attribute") + ".");
        }
    }

    private int index(Tokens line, int previous) {
        String text = line.next();
        double index = PlainNumber.parse(text, '.');
        if (!(index > previous && index < attributes.size() && index == Math.rint(index))) {
            throw line.refuse(Phrases.quoted(text) + " is not the index of an attribute after the one before.");
        }
        return (int) index;
    }

    private void readCell(int row, int column, Tokens line) {
        Attribute attribute = attributes.get(column);
        if (attribute.numeric()) {
            table.add(row, column, attribute.number(line.value(), line));
        } else {
            Objects.requireNonNull(texts.get(column))[row] = attribute.text(line.value(), line);
        }
    }
}
