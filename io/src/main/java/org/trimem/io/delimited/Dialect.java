package org.trimem.io.delimited;

import org.trimem.io.cell.Lines;
import org.trimem.io.content.Text;
import org.trimem.io.table.Reading;

/**
 * How a line of text is cut into cells.
 *
 * @param separator the character between cells; a space stands for any run of spaces and tabs
 * @param paddedQuotes whether spaces may lie between a separator and a quote, which takes a slower parser
 * @param rawComments whether a line that starts with {@code #} ends at its line break, whatever quotes it holds
 */
record Dialect(char separator, boolean paddedQuotes, boolean rawComments) {
    /** The dialect with that separator, for a file that starts with {@code head}. */
    static Dialect of(char separator, String head) {
        boolean padded = head.contains(separator + " \"") || head.contains("\" " + separator) || head.contains("  \"");
        boolean rawComments = separator != '#' && head.lines().noneMatch(Dialect::isHashedRowThatGoesOn);
        return new Dialect(separator, padded && separator != ' ' && separator != '\t', rawComments);
    }

    /** Whether the line starts as a row may, with {@code #N/A} or {@code #12}, and ends within a quoted cell. */
    private static boolean isHashedRowThatGoesOn(String line) {
        boolean row = line.startsWith("#N/A")
                || (line.length() > 1 && line.charAt(0) == '#' && Character.isDigit(line.charAt(1)));
        return row && line.chars().filter(c -> c == '"').count() % 2 == 1;
    }

    boolean isSpaced() {
        return separator == ' ';
    }

    /** The text's lines in this dialect. */
    Lines.Source linesOf(Text text, Reading reading) {
        return () -> new DelimitedLines(text.open(), this, reading);
    }

    /** The separator in words. */
    String inWords() {
        return switch (separator) {
            case ' ' -> "spaces";
            case '\t' -> "tabs";
            case ';' -> "semicolons";
            default -> "\"" + separator + "\"";
        };
    }
}
