package org.trimem.io.layout;

import org.jspecify.annotations.Nullable;
import org.trimem.io.cell.Line;
import org.trimem.io.cell.SampledLine;
import org.trimem.io.cell.TypedNumber;
import org.trimem.io.message.Phrases;
import org.trimem.io.table.Reading;

/** Tells a decimal point from a decimal comma, by the cells that are numbers with only one of them. */
public final class DecimalGuess {
    /** A separator and three digits. A plain number that does not end so needs no second look. */
    private static final int GROUP_LENGTH = 4;

    private int points;
    private int commas;
    private @Nullable Doubt doubt;

    private DecimalGuess() {}

    /** A cell such as 1,234 or 1.234, which either mark would read. */
    private record Doubt(long line, String cell) {}

    /**
     * The decimal mark of a file's body.
     *
     * @param separator the file's separator, which decides a doubtful case: a comma goes with decimal points, and a
     *     semicolon often does not
     */
    public static char of(Layout layout, char separator, Reading reading) {
        Character told = reading.options().decimalMark();
        if (told != null) {
            return told;
        }
        DecimalGuess guess = new DecimalGuess();
        for (SampledLine line : layout.body()) {
            for (int cell = 0; cell < line.size(); cell++) {
                if (line.isNumber(cell)) {
                    guess.count(line.line(), cell);
                }
            }
        }
        return guess.verdict(separator, reading);
    }

    private void count(Line line, int cell) {
        String text = line.text(cell);
        int point = text.indexOf('.');
        if (!Double.isNaN(line.plainNumber(cell, '.')) && (point < 0 || text.length() - point != GROUP_LENGTH)) {
            points += point < 0 ? 0 : 1;
            return;
        }
        var withPoint = TypedNumber.parse(text, '.').map(TypedNumber::value);
        var withComma = TypedNumber.parse(text, ',').map(TypedNumber::value);
        if (withComma.isEmpty()) {
            points++;
        } else if (withPoint.isEmpty()) {
            commas++;
        } else if (!withPoint.equals(withComma)
                && (doubt == null || !doubt.cell().contains(","))) {
            doubt = new Doubt(line.number(), text);
        }
    }

    private char verdict(char separator, Reading reading) {
        if (commas > points) {
            reading.note("Read the comma as the decimal mark; --decimal sets it.");
            return ',';
        }
        if (points > 0 || doubt == null || separator == ',') {
            return '.';
        }
        String cell = Phrases.quoted(doubt.cell());
        if (doubt.cell().contains(",")) {
            throw reading.origin()
                    .atLine(doubt.line())
                    .refuse("the comma in " + cell + " may mark decimals or thousands."
                            + " Pass --decimal , for decimals, or --decimal . for thousands.");
        }
        if (separator == ';') {
            reading.note("Read the point in " + cell + " as the decimal mark; --decimal , makes it mark thousands.");
        }
        return '.';
    }
}
