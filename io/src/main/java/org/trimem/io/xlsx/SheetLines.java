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

    /** The number of the row whose cells come next in the XML, or 0 if it is yet to be found. */
    private long waiting;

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
        if (waiting == 0 && !findRow()) {
            return false;
        }
        // A sheet stores no empty rows, though one sets a footer apart. A single line stands for a run of them.
        boolean afterGap = waiting > Math.max(line.number(), skippedLines) + 1;
        line.reset(afterGap ? waiting - 1 : waiting);
        if (!afterGap) {
            waiting = 0;
            fill();
        }
        return true;
    }

    private boolean findRow() throws IOException {
        for (long last = line.number(); xml.next(); ) {
            if (xml.is("row")) {
                // A workbook may leave its rows and cells unnumbered.
                String number = xml.attribute("r");
                last = Math.max(number.isEmpty() ? 0 : Integer.parseInt(number), last + 1);
                if (last > skippedLines) {
                    waiting = last;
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
                position = CellRange.column(xml.attribute("r"), position + 1);
                put(position, cell());
            }
        }
        int size = cells.isEmpty() ? 0 : Math.max(cells.size(), width);
        for (int position = 0; position < size; position++) {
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
