package org.trimem.io.xlsx;

import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** What a cell's format makes of its number. */
enum NumberFormat {
    /** It is a number, however it is shown. A duration is one too: of days. */
    NUMBER,
    /** A date, perhaps with a time. */
    DATE,
    /** A time of day. */
    CLOCK;

    /** The parts of a format that are shown as they are: quoted, escaped or padding, colours and locales. */
    private static final Pattern LITERALS =
            Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[[^\\]]*]|general|am/pm", Pattern.CASE_INSENSITIVE);

    private static final Pattern ELAPSED = Pattern.compile("\\[(h+|m+|s+)]", Pattern.CASE_INSENSITIVE);

    /** The day after the last that Excel shows as a date. */
    private static final double END_OF_DATES = 2_958_466;

    /** Excel counts a 29 February 1900, so the days before this one are one off. It is also too early to be meant. */
    private static final int MARCH_1900 = 61;

    private static final long MILLISECONDS_A_DAY = Duration.ofDays(1).toMillis();

    /** The format that a workbook spells out. */
    static NumberFormat of(String code) {
        String fields = LITERALS.matcher(code).replaceAll("").toLowerCase(Locale.ROOT);
        if (ELAPSED.matcher(code).find()) {
            return NUMBER;
        }
        if (fields.contains("d") || fields.contains("y")) {
            return DATE;
        }
        if (fields.contains("h")) {
            return CLOCK;
        }
        // Beside seconds, an m is the minutes of a duration. Alone, it is a month.
        return fields.contains("m") && !fields.contains("s") ? DATE : NUMBER;
    }

    /** The format that a workbook names by its number alone. From 27 on, the dates are East Asian and Thai. */
    static NumberFormat builtIn(int id) {
        if ((id >= 18 && id <= 21) || id == 32 || id == 33) {
            return CLOCK;
        }
        return (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58) || (id >= 71 && id <= 74)
                ? DATE
                : NUMBER;
    }

    /** The date or time in ISO form, unless this is a number or the count of days is out of range. */
    Optional<String> spell(double days, boolean from1904) {
        if (this == NUMBER || !(days >= 0 && days < END_OF_DATES)) {
            return Optional.empty();
        }
        Duration elapsed = Duration.ofMillis(Math.round(days * MILLISECONDS_A_DAY));
        if (days < 1) {
            return Optional.of(LocalTime.MIDNIGHT.plus(elapsed).toString());
        }
        if (this == CLOCK && days < MARCH_1900) {
            return Optional.of(String.format(
                    Locale.ROOT, "%d:%02d:%02d", elapsed.toHours(), elapsed.toMinutesPart(), elapsed.toSecondsPart()));
        }
        LocalDate epoch = from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, days < MARCH_1900 - 1 ? 31 : 30);
        LocalDateTime moment = epoch.atStartOfDay().plus(elapsed);
        return Optional.of(
                moment.toLocalTime().equals(LocalTime.MIDNIGHT)
                        ? moment.toLocalDate().toString()
                        : moment.toString());
    }
}
