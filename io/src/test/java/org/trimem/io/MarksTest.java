package org.trimem.io;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.trimem.io.Fixtures.fault;
import static org.trimem.io.Fixtures.notes;
import static org.trimem.io.Fixtures.numbers;
import static org.trimem.io.Fixtures.read;
import static org.trimem.io.Fixtures.texts;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trimem.api.Dataset;

class MarksTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "<5.2",
                "< 0.01",
                "<=1e-3",
                ">2000",
                "\u22640.5",
                "<LOD",
                "< LOQ",
                "n.d.",
                "ND",
                "BDL",
                "BLQ",
                "Undetermined",
                "not detected",
                "#DIV/0!",
                "#VALUE!"
            })
    void aLimitOrAnErrorAmongNumbersIsAGapWithANote(String mark) {
        Dataset table = read("a,b\n" + mark + ",1\n6.5,2\n" + mark + ",3\n" + mark + ",4\n7.5,5\n");

        assertThat(numbers(table, "a")).containsExactly(NaN, 6.5, NaN, NaN, 7.5);
        assertThat(notes(table)).contains("3 cells", "\"" + mark + "\" in \"a\"");
    }

    @Test
    void aRowOfErrorsKeepsItsPlace() {
        assertThat(numbers(read("a,b\n1,2\n#DIV/0!,#DIV/0!\n3,4\n"), "b")).containsExactly(2, NaN, 4);
    }

    @Test
    void categoriesThatAreWrittenAsLimitsStayText() {
        Dataset table = read("age,state,visits,y\n" + "<18,ND,<1,1\n18-65,SD,1,2\n>65,TX,>1,3\n".repeat(4));

        assertThat(texts(table, "age")).startsWith("<18", "18-65", ">65");
        assertThat(texts(table, "state")).startsWith("ND", "SD");
        assertThat(texts(table, "visits")).startsWith("<1", "1", ">1");
        assertThat(fault(table, "visits")).isNull();
    }

    @Test
    void aTypoAmongMostlyLimitsIsStillAFault() {
        assertThat(fault(read("a,b\n" + "<5,1\n".repeat(20) + "6.5,1\n7.S,1\n8.5,1\n"), "a"))
                .contains("line 23", "\"7.S\"");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "$   1,200.50|1200.5",
                "$ (1,200.50)|-1200.5",
                "$(7.50)|-7.5",
                "($7.50)|-7.5",
                "-$7.50|-7.5",
                "$ -7.50|-7.5",
                "$ -|0",
                "- \u20AC|0",
                "-   7.50 \u20AC|-7.5",
                "(12.5%)|-0.125",
                "US$ 7.50|7.5",
                "CHF 1'200.50|1200.5",
                "7.50 EUR|7.5",
                "7.50 \u20AC-|-7.5"
            })
    void accountingFormatsAreNumbers(String cell, double value) {
        assertThat(numbers(read("a,b\n1.5,1\n\" " + cell + " \",2\n"), "a")).containsExactly(1.5, value);
    }

    @Test
    void aNameThatStartsLikeACurrencyIsText() {
        assertThat(texts(read("a,b\nCAD 1,1\nCAD 2,2\n"), "a")).containsExactly("CAD 1", "CAD 2");
    }
}
