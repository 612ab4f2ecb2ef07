package org.trimem.io;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.trimem.io.Fixtures.assertRefused;
import static org.trimem.io.Fixtures.content;
import static org.trimem.io.Fixtures.ids;
import static org.trimem.io.Fixtures.names;
import static org.trimem.io.Fixtures.notes;
import static org.trimem.io.Fixtures.numbers;
import static org.trimem.io.Fixtures.read;
import static org.trimem.io.Fixtures.texts;

import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trimem.api.Dataset;

class DialectTest {
    private static final String CLEAN = "dose,yield\n1.5,10\n2.25,-20\n3,30\n";

    @Test
    void cleanFileIsReadWithoutANote() {
        Dataset table = read(CLEAN);

        assertThat(names(table)).containsExactly("dose", "yield");
        assertThat(numbers(table, "dose")).containsExactly(1.5, 2.25, 3);
        assertThat(numbers(table, "yield")).containsExactly(10, -20, 30);
        assertThat(table.id()).isEmpty();
        assertThat(notes(table)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "dose;yield\n1,5;10\n2,25;-20\n3;30\n",
                "sep=;\ndose;yield\n1.5;10\n2.25;-20\n3;30\n",
                "dose\tyield\n1,5\t10\n2,25\t-20\n3\t30\n",
                "dose|yield\n1.5|10\n2.25|-20\n3|30\n",
                "  dose  yield\n   1.5 \t 10\n  2.25    -20\n     3     30\n",
                "dose yield\n1,5 10\n2,25 -20\n3 30\n",
                "dose,yield\r\n1.5,10\r2.25,-20\n3,30",
                "\"dose\",\"yield\"\n\"1,5\",\"10\"\n\"2,25\",\"-20\"\n\"3\",\"30\"\n",
                " dose , \"yield\"\n1.5, \"10\"\n2.25 ,\u00A0-20\n3, 30\n",
                "dose,yield,\n1.5,10,\n2.25,-20,\n3,30,\n",
                "dose,yield\n1.5,10,\n2.25,-20,\n3,30,\n",
                "dose,yield,\n1.5,10\n2.25,-20\n3,30\n"
            })
    void anyDialectGivesTheCleanTable(String text) {
        Dataset table = read(text);

        assertThat(content(table)).isEqualTo(content(read(CLEAN)));
        assertThat(table.id()).isEmpty();
    }

    @Test
    void guessesAreNotedWithTheirOptions() {
        assertThat(notes(read("a;b\n1,5;2\n"))).contains("semicolons", "--separator", "decimal mark", "--decimal");
    }

    @Test
    void givenSeparatorIsUsed() {
        assertThat(numbers(read(Tables.reader().withSeparator(':'), "a:b\n1:2\n"), "b"))
                .containsExactly(2);
    }

    @Test
    void quotedCellMayHoldSeparatorsQuotesAndLineBreaks() {
        Dataset table = read("note,\"dose\n(mg)\"\n\"a, \"\"b\"\"\nc\",1\nd,2\n");

        assertThat(texts(table, "note")).containsExactly("a, \"b\"\nc", "d");
        assertThat(numbers(table, "dose (mg)")).containsExactly(1, 2);
    }

    @Test
    void singleColumnMayHaveDecimalCommas() {
        assertThat(numbers(read("dose\n1,5\n2\n3,25\n"), "dose")).containsExactly(1.5, 2, 3.25);
    }

    @Test
    void unclosedQuoteIsRefusedAtItsLine() {
        assertRefused(() -> read("a,b\n1,2\n\"3,4\n5,6\n")).startsWith("data, line 3: a quote is not closed");
    }

    @Test
    void impossibleSettingsAreRefused() {
        assertRefused(() -> Tables.reader().withSeparator('"')).contains("`separator`");
        assertRefused(() -> Tables.reader().withDecimalMark(';')).contains("`decimal`");
        assertRefused(() -> Tables.reader().withSkippedLines(-1)).contains("`skip`");
    }

    @Test
    void eachSettingKeepsTheEarlierOnes() {
        TableReader reader = Tables.reader()
                .withSeparator(':')
                .withDecimalMark(',')
                .withEncoding(Charset.forName("windows-1251"))
                .withHeader(false)
                .withSkippedLines(1)
                .withMissing(List.of("gap"))
                .withId("x2")
                .withTranspose(false);

        Dataset table = read(reader, "7:7\n1,500:Я\ngap:Ж\n".getBytes(Charset.forName("windows-1251")));

        assertThat(numbers(table, "x1")).containsExactly(1.5, NaN);
        assertThat(ids(table)).containsExactly("Я", "Ж");
    }

    @Test
    void oneColumnOfDecimalCommasAmongWordsIsNotCutAtItsCommas() {
        Dataset table = read("sample;gene;value\n" + "a;TP53;14,17\nb;MYC;2,5\n".repeat(8));

        assertThat(names(table)).containsExactly("sample", "gene", "value");
        assertThat(numbers(table, "value")).startsWith(14.17, 2.5);
    }
}
