package org.trimem.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static org.trimem.io.Fixtures.assertRefused;
import static org.trimem.io.Fixtures.content;
import static org.trimem.io.Fixtures.ids;
import static org.trimem.io.Fixtures.names;
import static org.trimem.io.Fixtures.notes;
import static org.trimem.io.Fixtures.numbers;
import static org.trimem.io.Fixtures.read;
import static org.trimem.io.Fixtures.texts;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trimem.api.Dataset;

class LayoutTest {
    private static final String HEADER = "plot,dose,yield\n";
    private static final String ROWS = "north,1.5,10\nsouth,2.5,20\neast,3.5,30\n";

    static Stream<Arguments> clutter() {
        return Stream.of(
                arguments("Field trial\n\n" + HEADER + ROWS, "title above line 3"),
                arguments("Field trial,,\nExported,2024-05-01,\n,,\n" + HEADER + ROWS, "title above line 4"),
                arguments("Place,Values,\n" + HEADER + ROWS, "title above line 2"),
                arguments("# made by us,\"2024\n" + HEADER + "# checked\n" + ROWS, "2 comment lines"),
                arguments(HEADER + ",(mg),(kg)\n" + ROWS, "line 2, which holds no numbers, as a line of units"),
                arguments(HEADER + ROWS.replace("south", "\n,,\nsouth") + "\n\n", "2 empty lines"),
                arguments(HEADER + ROWS.replace("south", HEADER + "south"), "1 repeated header"),
                arguments(HEADER + ROWS + "Total,7.5,60\n", "footer from line 5"),
                arguments(HEADER + ROWS + "\nSource: our own work\n", "footer from line 6"),
                arguments("# " + HEADER + ROWS, "names from the comment on line 1"));
    }

    @ParameterizedTest
    @MethodSource("clutter")
    void clutterIsLeftOutWithANote(String text, String note) {
        Dataset table = read(text);

        assertThat(content(table)).isEqualTo(content(read(HEADER + ROWS)));
        assertThat(notes(table)).contains(note);
    }

    @Test
    void fileWithoutAHeaderKeepsItsFirstLine() {
        Dataset table = read(ROWS);

        assertThat(numbers(table, "x2")).containsExactly(1.5, 2.5, 3.5);
        assertThat(notes(table)).contains("--header");
    }

    @Test
    void yearsAboveFractionsAreNamesUnlessToldOtherwise() {
        String text = "2021,2022,2023\n0.5,0.1,0.7\n0.2,0.9,0.4\n";

        assertThat(names(read(text))).containsExactly("2021", "2022", "2023");
        assertThat(notes(read(text))).contains("--no-header");
        assertThat(numbers(read(Tables.reader().withHeader(false), text), "x1")).containsExactly(2021, 0.5, 0.2);
    }

    @Test
    void anyFirstLineCanBeMadeTheHeader() {
        assertThat(names(read(Tables.reader().withHeader(true), "7,3\n1,2\n"))).containsExactly("7", "3");
    }

    @Test
    void skippedLinesAreNotParsed() {
        Dataset table = read(Tables.reader().withSkippedLines(2), "\"unclosed\n1,2,3\n" + HEADER + ROWS);

        assertThat(content(table)).isEqualTo(content(read(HEADER + ROWS)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\"\",\"a\",\"b\"\n\"1\",0.5,7\n\"2\",1.5,8\n",
                "\"a\" \"b\"\n\"1\" 0.5 7\n\"2\" 1.5 8\n",
                "a,b\n1,0.5,7\n2,1.5,8\n",
                ",a,b\n1,0.5,7\n2,1.5,8\n",
                "Unnamed: 0,a,b\n1,0.5,7\n2,1.5,8\n"
            })
    void rowNamesOfRAndPandasBecomeTheId(String text) {
        Dataset table = read(text);

        assertThat(ids(table)).containsExactly("1", "2");
        assertThat(names(table)).containsExactly("a", "b");
        assertThat(numbers(table, "a")).containsExactly(0.5, 1.5);
        assertThat(notes(table)).contains("id");
    }

    @Test
    void rowNamesAreNoPredictorWhenAnotherIdIsChosen() {
        Dataset table = read(Tables.reader().withId("CODE"), ",code,a\n1,007,0.5\n2,008,1.5\n");

        assertThat(ids(table)).containsExactly("007", "008");
        assertThat(names(table)).containsExactly("a");
    }

    @Test
    void unknownIdIsRefusedWithTheNearestName() {
        assertRefused(() -> read(Tables.reader().withId("plto"), HEADER + ROWS)).contains("\"plto\"", "plot");
    }

    @Test
    void repeatedNamesAreNumberedWithoutTakingAnother() {
        Dataset table = read("a,a,a_2,\n1,2,3,4\n");

        assertThat(names(table)).containsExactly("a", "a_3", "a_2", "x4");
        assertThat(notes(table)).contains("Renamed 1 column");
    }

    @Test
    void rowsThatStartWithAHashAreData() {
        assertThat(numbers(read("#id,a\n#1,5\n#2,6\n"), "a")).containsExactly(5, 6);
    }

    @Test
    void totalIsDataWhereItIsALevel() {
        assertThat(numbers(read("kind,a\nfree,1\ntotal,2\nfree,3\ntotal,4\n"), "a"))
                .containsExactly(1, 2, 3, 4);
    }

    @ParameterizedTest
    @CsvSource({"'west,4.5', 2 cells", "'west,4,5,40', 4 cells"})
    void lineOfTheWrongLengthIsRefused(String line, String count) {
        assertRefused(() -> read(HEADER + ROWS + line + "\n" + ROWS))
                .startsWith("data, line 5: the line has " + count + ", but the table has 3 columns.");
    }

    @Test
    void surplusCellIsRefusedDespiteTrailingSeparators() {
        assertRefused(() -> read("a,b,\n1,2,\n3,4,5,\n6,7,\n")).contains("line 3", "2 columns");
    }

    @Test
    void rowThatStartsWithAHashedGapIsCutLikeAnyOther() {
        assertThat(numbers(read("a\tb\tc\n#N/A\t2\t\n1\t3\t4\n"), "c")).containsExactly(Double.NaN, 4);
        assertThat(texts(read("a,b\n#N/A,\"two\nlines\"\n1,one\n"), "b")).containsExactly("two\nlines", "one");
    }

    @Test
    void headerThatIsTooShortIsRefusedAndNotSkipped() {
        assertRefused(() -> read("a,b\n0.5,2,3,4\n1.5,2,3,4\n")).contains("line 2", "4 cells");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "\n \n", "a,b\n", "# only a comment\n"})
    void fileWithoutRowsIsRefused(String text) {
        assertRefused(() -> read(text)).contains("no rows of data");
    }
}
