package org.trimem.io.cell;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;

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

    static double parse(char[] text, int from, int to, char mark) {
        int start = afterSign(text, from, to);
        int markAt = -1;
        long significand = 0;
        int end = start;
        for (; end < to; end++) {
            char c = text[end];
            if (isDigit(c)) {
                significand = 10 * significand + (c - '0');
            } else if (c == mark && markAt < 0) {
                markAt = end;
            } else {
                break;
            }
        }
        int digits = end - start - (markAt < 0 ? 0 : 1);
        if (digits == 0 || (end < to && !isExponent(text, end, to))) {
            return Double.NaN;
        }
        if (end < to || digits > EXACT_DIGITS) {
            return mark == '.'
                    ? JavaDoubleParser.parseDouble(text, from, to - from)
                    : JavaDoubleParser.parseDouble(new String(text, from, to - from).replace(mark, '.'));
        }
        double magnitude = (double) significand / POWERS_OF_TEN[markAt < 0 ? 0 : end - markAt - 1];
        return text[from] == '-' ? -magnitude : magnitude;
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
        return from < to && (text[from] == '-' || text[from] == '+') ? from + 1 : from;
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }
}
