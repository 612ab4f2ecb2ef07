package org.trimem.io.cell;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.math.BigDecimal;

/**
 * Parses a number as programs write it: a sign, digits with a decimal mark, and an exponent. The result is correctly
 * rounded.
 *
 * <p>The library's parser takes Java's literals, such as {@code 1d}, and throws on text, so the syntax is checked here.
 * That pass yields most values too, by Clinger's rule: one division of two exact doubles is rounded once.
 */
public final class PlainNumber {
    /** Any whole number of this many digits is an exact double. */
    private static final int EXACT_DIGITS = 15;

    private static final double[] POWERS_OF_TEN = {
        1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
    };

    private PlainNumber() {}

    /** The value of the text, or NaN if it is no such number. */
    public static double parse(String text, char mark) {
        return parse(text.toCharArray(), 0, text.length(), mark);
    }

    /** The value as an id would be written, with no exponent and no needless zeros; empty if it is not finite. */
    public static String spell(double value) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
                : "";
    }

    static double parse(char[] text, int from, int to, char mark) {
        int start = afterSign(text, from, to);
        long significand = 0;
        int end = start;
        while (end < to && isDigit(text[end])) {
            significand = 10 * significand + (text[end++] - '0');
        }
        int wholeDigits = end - start;
        int fraction = end < to && text[end] == mark ? ++end : end;
        while (end < to && isDigit(text[end])) {
            significand = 10 * significand + (text[end++] - '0');
        }
        int digits = wholeDigits + end - fraction;
        if (digits == 0 || (end < to && !isExponent(text, end, to))) {
            return Double.NaN;
        }
        if (end < to || digits > EXACT_DIGITS) {
            return mark == '.'
                    ? JavaDoubleParser.parseDouble(text, from, to - from)
                    : JavaDoubleParser.parseDouble(new String(text, from, to - from).replace(mark, '.'));
        }
        double magnitude = (double) significand / POWERS_OF_TEN[end - fraction];
        return (1 - 2 * oneIf(text[from], '-')) * magnitude;
    }

    private static boolean isExponent(char[] text, int from, int to) {
        int start = afterSign(text, from + 1, to);
        int end = start;
        while (end < to && isDigit(text[end])) {
            end++;
        }
        return (text[from] == 'e' || text[from] == 'E') && start < to && end == to;
    }

    private static int afterSign(char[] text, int from, int to) {
        return from < to ? from + oneIf(text[from], '-') + oneIf(text[from], '+') : from;
    }

    /** 1 if the characters are equal, and else 0. The signs of real data are random, so a branch would be slow. */
    private static int oneIf(char c, char wanted) {
        return ((c ^ wanted) - 1) >>> (Integer.SIZE - 1);
    }

    private static boolean isDigit(char c) {
        return (char) (c - '0') < 10;
    }
}
