package org.trimem.io.layout;

import java.util.Locale;
import java.util.regex.Pattern;

/** What a label such as "Mean" or "Grand total" says of the numbers beside it. */
enum SummaryLabel {
    /** Nothing: it names a sample. */
    NONE(""),
    /** It may name a statistic, but also a person, a state or a gene. */
    DOUBTFUL("n|count|min|max|minimum|maximum|range|mode|sd|se|sem|cv|rsd|var|ci|iqr|q[13]|\\d+%|result|ergebnis|mw"),
    /** A sum. */
    TOTAL("totals?|totale|totaal|sums?|summe|gesamt|gesamtergebnis|somme|suma"),
    /** Any other statistic. */
    STATISTIC("means?|averages?|avg|geomean|median|std|stdev|stddev|stderr|deviation|variance|skewness|kurtosis"
            + "|quartile|percentile|subtotal|mittelwert|durchschnitt|standardabweichung|stabw|moyenne|\u00E9cart"
            + "|promedio|gemiddelde");

    /** Words that may go with those above, and say nothing alone. */
    private static final Pattern FILLER =
            Pattern.compile("of|all|the|grand|overall|column|col|row|group|samples?|values?|standard|type|\\d");

    private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\d%_]+");

    /** The spellings of a standard deviation or error that take several words. */
    private static final Pattern SPELLED_OUT =
            Pattern.compile("s\\.[de]\\.(m\\.)?|(standard|std?)[. _]*(error|err|dev)\\b");

    /** No such label is longer. */
    private static final int LONGEST = 32;

    private final Pattern words;

    SummaryLabel(String words) {
        this.words = Pattern.compile(words);
    }

    /** The meaning of a label, all of whose words must fit: "mean radius" is a name. */
    static SummaryLabel of(String label) {
        if (label.isEmpty() || label.length() > LONGEST || isNumbered(label)) {
            return NONE;
        }

        String text = SPELLED_OUT.matcher(label.toLowerCase(Locale.ROOT)).replaceFirst("std");
        SummaryLabel meaning = NONE;
        for (String word : BETWEEN_WORDS.split(text, 0)) {
            SummaryLabel own = ofWord(word);
            if (own == NONE && !word.isEmpty() && !FILLER.matcher(word).matches()) {
                return NONE;
            }
            meaning = own.compareTo(meaning) > 0 ? own : meaning;
        }
        return meaning;
    }

    /** Whether it names a statistic or a sum beyond doubt. */
    boolean isCertain() {
        return this == TOTAL || this == STATISTIC;
    }

    private static SummaryLabel ofWord(String word) {
        for (SummaryLabel meaning : values()) {
            if (meaning.words.matcher(word).matches()) {
                return meaning;
            }
        }
        return NONE;
    }

    /** Most ids end in a number, which spares them the patterns. Of the labels, only a quartile's does. */
    private static boolean isNumbered(String label) {
        return Character.isDigit(label.charAt(label.length() - 1)) && !label.equals("Q1") && !label.equals("Q3");
    }
}
