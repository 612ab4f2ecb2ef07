package org.trimem.io.delimited;

import org.trimem.io.cell.Lines;
import org.trimem.io.content.Text;
import org.trimem.io.table.Reading;

/**
 * How a line of text is cut into cells.
 *
 * @param separator the character between cells; a space stands for any run of spaces and tabs
 * @param paddedQuotes whether spaces may lie between a separator and a quote, which takes a slower parser
 */
record Dialect(char separator, boolean paddedQuotes) {
    /** The dialect with that separator, for a file that starts with {@code head}. */
    static Dialect of(char separator, String head) {
        boolean padded = head.contains(separator + " \"") || head.contains("\" " + separator) || head.contains("  \"");
        return new Dialect(separator, padded && separator != ' ' && separator != '\t');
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
