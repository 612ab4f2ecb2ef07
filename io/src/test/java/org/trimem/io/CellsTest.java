package org.trimem.io;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.trimem.io.Fixtures.assertRefused;
import static org.trimem.io.Fixtures.fault;
import static org.trimem.io.Fixtures.notes;
import static org.trimem.io.Fixtures.numbers;
import static org.trimem.io.Fixtures.read;
import static org.trimem.io.Fixtures.texts;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trimem.api.Dataset;

class CellsTest {
    /** More rows than any guess looks at before the body is read. */
    private static final String WHOLE_NUMBERS = "a;b\n" + "1;2\n".repeat(500);

    @ParameterizedTest
    @ValueSource(strings = {"", "NA", "NaN", "nan", "N/A", "null", "NULL", ".", "?", "#N/A"})
    void usualSpellingsOfAGapAreHoles(String gap) {
        assertThat(numbers(read("a,b\n" + gap + ",1\n2,3\n" + gap + ",4\n"), "a"))
                .containsExactly(NaN, 2, NaN);
    }

    @Test
    void givenCodeIsAHoleInAnySpelling() {
        Dataset table = read(Tables.reader().withMissing(List.of("-999", "n.d.")), "a,b\n-999.0,1\nn.d.,2\n5,3\n");

        assertThat(numbers(table, "a")).containsExactly(NaN, NaN, 5);
    }

    @Test
    void infinitiesAndHugeValuesAreCells() {
        assertThat(numbers(read("a\nInf\n-infinity\n1e999\n1e300\n"), "a"))
                .containsExactly(Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, 1e300);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1,234,567.5|1234567.5|thousands",
                "1.234.567,5|1234567.5|thousands",
                "1 234,5|1234.5|thousands",
                "1'234.5|1234.5|thousands",
                "12,34,567|1234567|thousands",
                "-$7.5|-7.5|currency",
                "7,5 €|7.5|currency",
                "12.5%|0.125|hundredths",
                "(7.5)|-7.5|negative",
                "7.5-|-7.5|negative"
            })
    void typedNumberIsReadWithANote(String cell, double value, String note) {
        Dataset table = read("a;b\n" + cell + ";1\n2;3\n");

        assertThat(numbers(table, "a")).containsExactly(value, 2);
        assertThat(notes(table)).contains(note);
    }

    @Test
    void typographicMinusAndFullWidthDigitsAreRead() {
        assertThat(numbers(read("a\n\u22121.5\n\uFF11\uFF12\n"), "a")).containsExactly(-1.5, 12);
    }

    @Test
    void commaThatMayMarkEitherIsRefusedUntilItIsSettled() {
        String text = "a;b\n1,234;5\n";

        assertRefused(() -> read(text)).contains("line 2", "\"1,234\"", "`decimal`");
        assertThat(numbers(read(Tables.reader().withDecimalMark(','), text), "a"))
                .containsExactly(1.234);
        assertThat(numbers(read(Tables.reader().withDecimalMark('.'), text), "a"))
                .containsExactly(1234);
    }

    @Test
    void firstDecimalCommaMayLieFarDown() {
        Dataset table = read(WHOLE_NUMBERS + "1,234;2\n2,5;2\n");

        assertThat(numbers(table, "a")).endsWith(1, 1.234, 2.5);
        assertThat(notes(table)).contains("comma as the decimal mark").doesNotContain("thousands");
    }

    @Test
    void doubtfulCommaFarDownIsRefusedToo() {
        assertRefused(() -> read(WHOLE_NUMBERS + "1,234;2\n")).contains("line 502", "`decimal`");
    }

    @ParameterizedTest
    @ValueSource(strings = {"12.5O", "1d", "0x1p3", "1e", "1.2.3", "--1"})
    void oneTypoIsAFaultThatGivesTheLineAndTheCell(String typo) {
        Dataset table = read("n,price\n1,1.5\n\n2," + typo + "\n3,2.5\n");

        assertThat(fault(table, "price"))
                .startsWith("data, line 4, column \"price\": \"" + typo + "\" is not a number.")
                .endsWith("`ignore` price.");
        assertThat(texts(table, "price")).containsExactly("1.5", typo, "2.5");
    }

    @Test
    void cellWithTheOtherDecimalMarkIsAFaultThatNamesTheOption() {
        assertThat(fault(read("a;b\n1.5;1\n2.5;2\n3,5;3\n"), "a")).contains("line 4", "`decimal` ,");
    }

    @Test
    void wordsAndDatesAreTextWithoutAFault() {
        Dataset table = read("dose,day,n\nlow,2024-01-15,1\n0,NA,2\nhigh,01/02/2024,3\n");

        assertThat(texts(table, "dose")).containsExactly("low", "0", "high");
        assertThat(texts(table, "day")).containsExactly("2024-01-15", "", "01/02/2024");
        assertThat(fault(table, "dose")).isNull();
        assertThat(fault(table, "day")).isNull();
    }

    @Test
    void controlCharactersInAFaultAreShownAsEscapes() {
        assertThat(fault(read("a,b\n1,1\n2,2\n\u001B[31m,3\n"), "a"))
                .contains("\\u001b[31m")
                .doesNotContain("\u001B");
    }
}
