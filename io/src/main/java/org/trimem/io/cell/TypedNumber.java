package org.trimem.io.cell;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A number as people and spreadsheets write it, such as {@code $1,200.50}, {@code 12 %} or {@code -Inf}.
 *
 * @param value its value
 * @param ornaments what had to be interpreted to get that
 */
public record TypedNumber(double value, Set<Ornament> ornaments) {
    /** No number that a person has typed is longer, and the patterns need not face more. */
    private static final int LONGEST = 64;

    private static final Pattern INFINITY = Pattern.compile("[+-]?(inf|infinity|\u221E)", Pattern.CASE_INSENSITIVE);
    private static final String SIGN = "(?:US|NZ|HK|[ACR])?\\p{Sc}";

    /** These could start a name, as in "CAD 12", so they count only beside an amount with a separator. */
    private static final String CODE = "(?:USD|EUR|GBP|CHF|JPY|CNY|INR|CAD|AUD|SEK|NOK|DKK|PLN|kr\\.?|z\u0142|K\u010D)";

    /** Either end may hold the currency, within or without the marks of a negative amount. */
    private static final Pattern CURRENCY = Pattern.compile("^([+(-]?) *(?:" + SIGN + "|" + CODE + " (?=.*[.,'])) *"
            + "|(?: *" + SIGN + "|(?<=[.,']\\d{2,3}) " + CODE + ")([)-]?)$");

    /** The longest code, and the space after it. */
    private static final int CODE_LENGTH = 4;
    /** Groups of three, or India's of two before the last. No such number starts with a zero. */
    private static final Pattern GROUPED =
            Pattern.compile("[+-]?[1-9](?:\\d{0,2}([ ',.])(?:\\d{3}\\1)*|\\d?,(?:\\d{2},)+)\\d{3}(?!\\d)");

    /** What a number may carry beside its digits. */
    public enum Ornament {
        GROUPING("with the thousands separator dropped"),
        CURRENCY("with the currency sign dropped"),
        DASH("as zero, which is how accounts write it"),
        PERCENT("as hundredths"),
        NEGATION("as negative");

        private final String treatment;

        Ornament(String treatment) {
            this.treatment = treatment;
        }

        /** How such a number is read, as the end of a sentence. */
        public String treatment() {
            return treatment;
        }
    }

    /** The number that the cell spells with that decimal mark, if it spells one. */
    public static Optional<TypedNumber> parse(String cell, char mark) {
        if (cell.isEmpty() || cell.length() > LONGEST || isWord(cell)) {
            return Optional.empty();
        }
        String text = inAscii(cell);
        if (INFINITY.matcher(text).matches()) {
            double infinity = text.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
            return Optional.of(new TypedNumber(infinity, Set.of()));
        }
        Set<Ornament> ornaments = EnumSet.noneOf(Ornament.class);
        Matcher currency = CURRENCY.matcher(text);
        if (currency.find()) {
            text = currency.replaceFirst("$1$2").strip();
            if (text.equals("-")) {
                return Optional.of(new TypedNumber(0, Set.of(Ornament.DASH)));
            }
            ornaments.add(Ornament.CURRENCY);
        }
        if (text.startsWith("(") && text.endsWith(")")) {
            ornaments.add(Ornament.NEGATION);
            text = "-" + text.substring(1, text.length() - 1).strip();
        } else if (text.endsWith("-")) {
            ornaments.add(Ornament.NEGATION);
            text = "-" + text.substring(0, text.length() - 1);
        } else if (text.startsWith("- ")) {
            text = "-" + text.substring(1).strip();
        }
        if (text.endsWith("%") && !ornaments.contains(Ornament.CURRENCY)) {
            ornaments.add(Ornament.PERCENT);
            text = text.substring(0, text.length() - 1).stripTrailing() + "e-2";
        }
        Matcher grouped = GROUPED.matcher(text);
        if (grouped.lookingAt() && grouped.group().indexOf(mark) < 0) {
            ornaments.add(Ornament.GROUPING);
            String separator = grouped.group(1) == null ? "," : grouped.group(1);
            text = grouped.group().replace(separator, "") + text.substring(grouped.end());
        }
        double value = PlainNumber.parse(text, mark);
        return Double.isNaN(value) ? Optional.empty() : Optional.of(new TypedNumber(value, ornaments));
    }

    /** Spares most text the patterns. */
    private static boolean isWord(String cell) {
        if (!Character.isLetter(cell.charAt(0)) || cell.regionMatches(true, 0, "inf", 0, 3)) {
            return false;
        }
        for (int i = 1; i < Math.min(CODE_LENGTH, cell.length()); i++) {
            if (cell.charAt(i) == '$' || Character.isSpaceChar(cell.charAt(i))) {
                return false;
            }
        }
        return true;
    }

    private static String inAscii(String cell) {
        char[] text = cell.toCharArray();
        for (int i = 0; i < text.length; i++) {
            char c = text[i];
            if (Character.isDigit(c)) {
                text[i] = Character.forDigit(Character.digit(c, 10), 10);
            } else if (Character.isSpaceChar(c)) {
                text[i] = ' ';
            } else {
                text[i] = switch (c) {
                    case '\u2212', '\u2013', '\uFF0D' -> '-';
                    case '\uFF0E' -> '.';
                    case '\u2019' -> '\'';
                    default -> c;
                };
            }
        }
        return new String(text);
    }
}
