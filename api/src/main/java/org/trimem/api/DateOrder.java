package org.trimem.api;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What comes first in a written date. */
public enum DateOrder {
    /** As in 2024-12-31. */
    YEAR_FIRST,
    /** As in 31/12/2024 or 31.12.2024. */
    DAY_FIRST,
    /** As in 12/31/2024. */
    MONTH_FIRST;

    private static final Pattern DATE = Pattern.compile(
            "(\\d{1,4})([-/.])(\\d{1,2})[-/.](\\d{1,4})(?:[T ](\\d{1,2}):(\\d{2})(?::(\\d{2}))?.*?(?i:([ap])m)?)?");

    private static final double SECONDS_IN_A_DAY = 86_400;

    /**
     * The days from 1970 to a date, which may have a time of day; NaN if the text is no date in this order. One that begins with
     * its year is read in any order. A time zone is passed over.
     */
    public double days(String text) {
        Matcher parts = DATE.matcher(text);
        if (!parts.matches()) {
            return Double.NaN;
        }
        boolean yearFirst = parts.group(1).length() == 4;
        boolean monthFirst = this == MONTH_FIRST;
        if (!yearFirst
                && (parts.group(4).length() < 4
                        || this == YEAR_FIRST
                        || (monthFirst && parts.group(2).equals(".")))) {
            return Double.NaN;
        }
        try {
            LocalDate date = yearFirst
                    ? LocalDate.of(number(parts, 1), number(parts, 3), number(parts, 4))
                    : LocalDate.of(
                            number(parts, 4), number(parts, monthFirst ? 1 : 3), number(parts, monthFirst ? 3 : 1));
            int hour = parts.group(8) == null
                    ? number(parts, 5)
                    : number(parts, 5) % 12 + (parts.group(8).equalsIgnoreCase("p") ? 12 : 0);
            return date.toEpochDay()
                    + LocalTime.of(hour, number(parts, 6), number(parts, 7)).toSecondOfDay() / SECONDS_IN_A_DAY;
        } catch (DateTimeException noSuchDay) {
            return Double.NaN;
        }
    }

    private static int number(Matcher parts, int group) {
        return parts.group(group) == null ? 0 : Integer.parseInt(parts.group(group));
    }
}
