package org.trimem.io.xlsx;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;

/** Spells a workbook's cells as a CSV file would, so that both formats are read by the same rules. */
final class CellText {
    /** The parts of a number format that are shown as they are: quoted, escaped or padding, colours and locales. */
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[[^\\]]*]");

    private static final Pattern DATE_FIELDS = Pattern.compile("[dmyhs]", Pattern.CASE_INSENSITIVE);
    /** The day after the last that Excel shows as a date. */
    private static final double END_OF_DATES = 2_958_466;

    private final char decimalMark;
    private final Map<String, Boolean> dateFormats = new HashMap<>();

    CellText(char decimalMark) {
        this.decimalMark = decimalMark;
    }

    /** A number with all its digits, a date in ISO form, and a formula's last result. */
    String of(Cell cell) {
        Object value = cell.getValue();
        if (value instanceof BigDecimal number) {
            double days = number.doubleValue();
            return isDate(cell) && days >= 0 && days < END_OF_DATES
                    ? iso(cell.asDate(), days)
                    : cell.getRawValue().replace('.', decimalMark);
        }
        if (value instanceof Boolean truth) {
            return truth ? "TRUE" : "FALSE";
        }
        return Objects.toString(value, Objects.toString(cell.getRawValue(), ""));
    }

    private boolean isDate(Cell cell) {
        String format = cell.getDataFormatString();
        if (format != null) {
            return dateFormats.computeIfAbsent(format, CellText::showsDate);
        }
        // The built-in East Asian dates, which a workbook names by number alone.
        int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
        return (id >= 27 && id <= 36) || (id >= 50 && id <= 58);
    }

    private static boolean showsDate(String format) {
        return DATE_FIELDS.matcher(LITERALS.matcher(format).replaceAll("")).find();
    }

    private static String iso(LocalDateTime moment, double days) {
        if (days < 1) {
            return moment.toLocalTime().toString();
        }
        return moment.toLocalTime().equals(LocalTime.MIDNIGHT)
                ? moment.toLocalDate().toString()
                : moment.toString();
    }
}
