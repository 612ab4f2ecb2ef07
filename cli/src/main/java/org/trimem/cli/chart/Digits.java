package org.trimem.cli.chart;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.DoubleSummaryStatistics;
import java.util.Locale;

/** Numbers for axes and pages: with no trailing zeros, and the same in every locale. */
public final class Digits {
    private Digits() {}

    /** Three significant digits. */
    public static String of(double value) {
        return of(value, 3);
    }

    /** That many significant digits; an infinity is a sign, and NaN a dash. */
    public static String of(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "–" : value > 0 ? "∞" : "-∞";
        }
        BigDecimal rounded =
                BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
        double size = Math.abs(value);
        return size >= 1e-4 && size < 1e9
                ? rounded.toPlainString()
                : String.format(Locale.ROOT, "%." + (rounded.precision() - 1) + "e", rounded)
                        .replaceFirst("e\\+00$", "");
    }

    /** A value and its error, both down to the error's second digit; the value alone if there is no such error. */
    public static String withError(double value, double error) {
        if (!(error > 0 && Double.isFinite(error))) {
            return of(value, 4);
        }
        BigDecimal shown = new BigDecimal(error).round(new MathContext(2));
        return error < 1e-6 || Math.max(error, Math.abs(value)) >= 1e9
                ? of(value, 4) + " ± " + of(error, 2)
                : BigDecimal.valueOf(value)
                                .setScale(shown.scale(), RoundingMode.HALF_EVEN)
                                .toPlainString() + " ± " + shown.toPlainString();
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

    /** A share as a percentage. */
    public static String percent(double share) {
        return of(100 * share) + "%";
    }
}
