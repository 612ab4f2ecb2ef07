package org.trimem.cli.words;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.DoubleSummaryStatistics;
import java.util.Locale;

/** Numbers as a reader wants them, the same in every locale. */
public final class Digits {
    private Digits() {}

    /** Three significant digits. */
    public static String of(double value) {
        return of(value, 3);
    }

    /** That many significant digits, with no trailing zeros; an infinity is a sign, and NaN a dash. */
    public static String of(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "–" : value > 0 ? "∞" : "-∞";
        }
        return plain(BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros());
    }

    /** One decimal, so that large values which lie close together can be told apart. */
    public static String tenths(double value) {
        return String.format(Locale.ROOT, "%.1f", value);
    }

    /** Four significant digits, trailing zeros too, so that a table's cells line up. */
    public static String inTable(double value) {
        return padded(value, 4);
    }

    /** A table's value down to the second digit of its error, and the error in brackets. */
    public static String inTable(double value, double error) {
        if (!(error > 0) || value == 0) {
            return inTable(value);
        }
        int digits = (int) (Math.floor(Math.log10(Math.abs(value))) - Math.floor(Math.log10(error))) + 2;
        return padded(value, Math.min(15, Math.max(2, digits))) + " (" + padded(error, 2) + ")";
    }

    private static String padded(double value, int digits) {
        return Double.isFinite(value) ? plain(new BigDecimal(value).round(new MathContext(digits))) : of(value);
    }

    private static String plain(BigDecimal rounded) {
        double size = Math.abs(rounded.doubleValue());
        return size == 0 || (size >= 1e-4 && size < 1e9)
                ? rounded.toPlainString()
                : String.format(Locale.ROOT, "%." + (rounded.precision() - 1) + "e", rounded);
    }

    /** A value and its error, both down to the error's second digit; the value alone if there is no such error. */
    public static String withError(double value, double error) {
        return downTo(value, error) + (error > 0 && Double.isFinite(error) ? " ± " + downTo(error, error) : "");
    }

    /** The ends of an interval, down to the second digit of its width. */
    public static String interval(double from, double to) {
        return downTo(from, to - from) + " to " + downTo(to, to - from);
    }

    private static String downTo(double value, double doubt) {
        if (!(doubt >= 1e-9 && doubt < 1e9 && Math.abs(value) < 1e9)) {
            return of(value, 4);
        }
        int decimals = 1 - (int) Math.floor(Math.log10(doubt));
        return BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_EVEN)
                .toPlainString();
    }

    /** The least and the most of some values, to two digits. */
    public static String range(DoubleSummaryStatistics values) {
        return of(values.getMin(), 2) + " to " + of(values.getMax(), 2);
    }

    /** A count, with its thousands set apart. */
    public static String count(long count) {
        return String.format(Locale.ROOT, "%,d", count);
    }

    /** A count and its noun, which takes an s in the plural. */
    public static String count(long count, String noun) {
        return count(count) + " " + noun + (count == 1 ? "" : "s");
    }

    /** The same with bare digits, which a script that reads the terminal's text can parse. */
    public static String tally(long count, String noun) {
        return count(count, noun).replace(",", "");
    }

    /** A share as a percentage. */
    public static String percent(double share) {
        return of(100 * share) + "%";
    }
}
