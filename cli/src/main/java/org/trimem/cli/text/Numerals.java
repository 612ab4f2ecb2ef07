package org.trimem.cli.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Numbers as a reader wants them, the same in every locale. */
final class Numerals {
    private static final int DIGITS = 4;

    private Numerals() {}

    /** Four significant digits. */
    static String of(double value) {
        return of(value, DIGITS);
    }

    /** The value down to the second digit of its error, and the error. */
    static String withError(double value, double error) {
        if (!(error > 0) || value == 0) {
            return of(value);
        }
        int digits = (int) (Math.floor(Math.log10(Math.abs(value))) - Math.floor(Math.log10(error))) + 2;
        return of(value, Math.min(15, Math.max(2, digits))) + " (" + of(error, 2) + ")";
    }

    static String percent(double share) {
        return String.format(Locale.ROOT, "%.1f%%", 100 * share);
    }

    static String count(int count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    private static String of(double value, int digits) {
        double size = Math.abs(value);
        if (size != 0 && (size < 1e-5 || size >= 1e12)) {
            return String.format(Locale.ROOT, "%." + (digits - 1) + "e", value);
        }
        return new BigDecimal(value).round(new MathContext(digits)).toPlainString();
    }
}
