package org.trimem.io.xlsx;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.trimem.io.cell.Line;
import org.trimem.io.cell.Lines;
import org.trimem.io.cell.Marks;
import org.trimem.io.message.Origin;
import org.trimem.io.table.Limits;
import org.trimem.io.table.Reading;

/** One pass over a sheet's rows. It spells cells as a CSV file would, so that both formats are read by the same rules. */
final class SheetLines implements Lines {
    /** A column's name has no more letters: the last is XFD. */
    private static final int MOST_LETTERS = 3;

    private static final int ALPHABET = 26;
    private static final Pattern MIDNIGHT = Pattern.compile("T00:00(:00(\\.0+)?)?Z?$");

    private final Workbook workbook;
    private final Workbook.Sheet sheet;
    private final Xml xml;
    private final Origin origin;
    private final int width;
    private final char decimalMark;
    private final int skippedLines;
    private final Line line = new Line();
    private final List<String> cells = new ArrayList<>();

    /** A pass that fills each line up to {@code width} cells, since a sheet does not store empty ones. */
    SheetLines(Workbook workbook, Workbook.Sheet sheet, int width, char decimalMark, Reading reading) {
        this.workbook = workbook;
        this.sheet = sheet;
        this.width = width;
        this.decimalMark = decimalMark;
        origin = reading.origin();
        skippedLines = Objects.requireNonNullElse(reading.options().skippedLines(), 0);
        xml = Damage.guard(origin, () -> workbook.open(sheet));
    }

    @Override
    public @Nullable Line next() {
        return Damage.guard(origin, this::advance) ? line : null;
    }

    private boolean advance() throws IOException {
        while (xml.next()) {
            if (xml.is("row")) {
                // A workbook may leave its rows and cells unnumbered.
                String number = xml.attribute("r");
                line.reset(Math.max(number.isEmpty() ? 0 : Long.parseLong(number), line.number() + 1));
                if (line.number() > skippedLines) {
                    fill();
                    return true;
                }
            }
        }
        return false;
    }

    private void fill() throws IOException {
        cells.clear();
        for (int position = -1; xml.nextWithin("row"); ) {
            if (xml.is("c")) {
                position = column(xml.attribute("r"), position + 1);
                put(position, cell());
            }
        }
        for (int position = 0; position < Math.max(cells.size(), width); position++) {
            line.add(position < cells.size() ? cells.get(position) : "");
        }
        if (line.text(0).startsWith("#")) {
            line.markHashed();
        }
    }

    private void put(int position, String text) {
        if (text.length() > Limits.CELL_LENGTH || position >= Limits.COLUMNS) {
            throw origin.atLine(line.number())
                    .refuse("the row is past the limit of " + Limits.COLUMNS + " cells, or of " + Limits.CELL_LENGTH
                            + " characters in one. Shorten it.");
        }
        if (!text.isBlank()) {
            while (cells.size() <= position) {
                cells.add("");
            }
            cells.set(position, text);
        }
    }

    /** The position of a cell such as B7. */
    private int column(String reference, int otherwise) {
        int column = 0;
        for (int i = 0; i < reference.length() && !Character.isDigit(reference.charAt(i)); i++) {
            int letter = Character.toUpperCase(reference.charAt(i)) - 'A';
            if (i == MOST_LETTERS || letter < 0 || letter >= ALPHABET) {
                throw Damage.refusal(origin, null);
            }
            column = ALPHABET * column + letter + 1;
        }
        return column == 0 ? otherwise : column - 1;
    }

    /** A number with all its digits, a date in ISO form, and a formula's last result. */
    private String cell() throws IOException {
        String type = xml.attribute("t");
        String style = xml.attribute("s");
        String value = null;
        boolean formula = false;
        while (xml.nextWithin("c")) {
            formula |= xml.is("f");
            if (xml.is("is")) {
                value = xml.string();
                type = "inlineStr";
            } else if (xml.is("v")) {
                value = xml.text();
            }
        }
        if (formula && lacksResult(type, value)) {
            return Marks.UNCALCULATED;
        }
        return value == null || value.isEmpty() ? "" : spell(type, value, style);
    }

    private boolean lacksResult(String type, @Nullable String value) throws IOException {
        if (value == null) {
            return true;
        }
        return !type.equals("str")
                && (value.isEmpty() || (value.equals("0") && !type.equals("b") && workbook.holdsPlaceholders(sheet)));
    }

    private String spell(String type, String value, String style) {
        return switch (type) {
            case "s" -> workbook.string(value);
            case "b" -> value.equals("1") || value.equals("true") ? "TRUE" : "FALSE";
            case "d" -> MIDNIGHT.matcher(value).replaceFirst("");
            case "str" -> Xml.unescaped(value);
            case "", "n" -> workbook.moment(value, style).orElseGet(() -> value.replace('.', decimalMark));
            default -> value;
        };
    }

    @Override
    public void close() throws IOException {
        xml.close();
    }
}
