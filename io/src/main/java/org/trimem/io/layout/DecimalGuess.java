package org.trimem.io.layout;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.trimem.io.cell.Line;
import org.trimem.io.cell.Lines;
import org.trimem.io.cell.SampledLine;
import org.trimem.io.cell.TypedNumber;
import org.trimem.io.message.Phrases;
import org.trimem.io.table.Reading;

/**
 * Tells a decimal point from a decimal comma, by the cells that are numbers with only one of them. It starts on a
 * table's first lines and, if those leave the question open, goes on while the rest is read.
 */
public final class DecimalGuess {
    /** A separator and three digits. A plain number that does not end so needs no second look. */
    private static final int GROUP_LENGTH = 4;

    /** This many cells outvote any typo, and a wide table has far more. */
    private static final int ENOUGH_VOTES = 200;

    private final char separator;
    private final Reading reading;
    private final @Nullable Character told;
    private long lastLine;
    private int points;
    private int commas;
    private @Nullable Doubt doubt;

    /** A cell such as 1,234 or 1.234, which either mark would read. */
    private record Doubt(long line, String cell) {}

    /**
     * The guess from the first lines of a body.
     *
     * @param separator the file's separator, which decides a doubtful case: a comma goes with decimal points, and a
     *     semicolon often does not
     */
    public DecimalGuess(Layout layout, char separator, Reading reading) {
        this.separator = separator;
        this.reading = reading;
        told = reading.options().decimalMark();
        for (SampledLine line : layout.body()) {
            lastLine = line.line().number();
            for (int cell = 0; cell < line.size() && points + commas < ENOUGH_VOTES; cell++) {
                if (line.isNumber(cell)) {
                    count(line.line(), cell);
                }
            }
        }
    }

    /** The mark, by all that has been seen. It changes at most once. */
    public char mark() {
        if (told != null) {
            return told;
        }
        return commas > points ? ',' : '.';
    }

    /** The same lines, which this guess sees as they pass for as long as it is open. */
    public Lines.Source watch(Lines.Source source) {
        return isOpen() ? source.peek(this::see) : source;
    }

    private boolean isOpen() {
        return told == null && points == 0 && commas == 0;
    }

    private void see(Line line) {
        if (isOpen() && line.number() > lastLine && !line.isHashed() && line.contains(',')) {
            for (int cell = 0; cell < line.size(); cell++) {
                count(line, cell);
            }
        }
    }

    private void count(Line line, int cell) {
        String text = line.text(cell);
        int point = text.indexOf('.');
        if (!Double.isNaN(line.plainNumber(cell, '.')) && (point < 0 || text.length() - point != GROUP_LENGTH)) {
            points += point < 0 ? 0 : 1;
            return;
        }
        Optional<Double> withPoint = TypedNumber.parse(text, '.').map(TypedNumber::value);
        Optional<Double> withComma = TypedNumber.parse(text, ',').map(TypedNumber::value);
        if (withPoint.equals(withComma)) {
            return;
        }
        if (withComma.isEmpty()) {
            points++;
        } else if (withPoint.isEmpty()) {
            commas++;
        } else if (doubt == null || !doubt.cell().contains(",")) {
            doubt = new Doubt(line.number(), text);
        }
    }

    /** Notes the guess once all lines have been seen, or refuses a file that either mark would read. */
    public void report() {
        if (told == null && mark() == ',') {
            reading.note("Read the comma as the decimal mark; --decimal sets it.");
        } else if (told == null && points == 0 && doubt != null && separator != ',') {
            report(doubt);
        }
    }

    private void report(Doubt open) {
        String cell = Phrases.quoted(open.cell());
        if (open.cell().contains(",")) {
            throw reading.origin()
                    .atLine(open.line())
                    .refuse("the comma in " + cell + " may mark decimals or thousands."
                            + " Pass `decimal` , for decimals, or `decimal` . for thousands.");
        }
        if (separator == ';') {
            reading.note("Read the point in " + cell + " as the decimal mark; --decimal , makes it mark thousands.");
        }
    }
}
