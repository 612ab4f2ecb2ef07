package org.trimem.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trimem.io.Fixtures.ids;
import static org.trimem.io.Fixtures.names;
import static org.trimem.io.Fixtures.notes;
import static org.trimem.io.Fixtures.numbers;
import static org.trimem.io.Fixtures.read;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trimem.api.Dataset;

/** Lines above, among and under the data that are no samples. */
class SummariesTest {
    private static final String HEADER = "name,a,b,c\n";
    private static final String ROWS = "Ann,1.5,2.5,3.5\nBo,2.5,1.5,4.5\nCy,3.5,0.5,2.5\nDee,4.5,3.5,1.5\n";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Mean,3,2,3\nSD,1.3,1.3,1.3\n",
                "\nSD,1.3,1.3,1.3\n",
                "Min,1,0,1\nMax,4,3,4\n",
                "Average:,3,2,3\nStd. Dev.,1,1,1\nn,4,4,4\n",
                "count,4,4,4\nmean,3,2,3\nstd,1,1,1\nmin,1,0,1\n25%,2,1,2\nmax,4,3,4\n",
                ",,,\nGrand Total,12,8,12\nSource: our lab,,,\n",
                "Mittelwert,3,2,3\n",
                "Mean \u00B1 S.E.M.,3 \u00B1 1,2 \u00B1 1,3 \u00B1 1\n",
                ",Median,2,3\n"
            })
    void statisticsUnderTheDataAreAFooter(String footer) {
        Dataset table = read(HEADER + ROWS + footer);

        assertThat(numbers(table, "a")).containsExactly(1.5, 2.5, 3.5, 4.5);
        assertThat(notes(table)).contains("footer");
    }

    @Test
    void statisticsAboveAndBetweenNamedRowsAreSkipped() {
        Dataset table = read(HEADER + "Mean,9,9,9\n" + ROWS + "Mean,9,9,9\nSD,9,9,9\nEve,5.5,1,1\n");

        assertThat(numbers(table, "a")).containsExactly(1.5, 2.5, 3.5, 4.5, 5.5);
        assertThat(notes(table)).contains("3 lines of statistics", "\"SD\" on line 8");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Max,9,9,9\n", "SD,9,9,9\nTN,1,1,1\n", "Max,9,9,9\nTotal,21,17,21\n", "Mean Girls,9,9,9\n"})
    void aNameThatLooksLikeAStatisticIsData(String lines) {
        assertThat(numbers(read(HEADER + ROWS + lines), "a"))
                .startsWith(1.5, 2.5, 3.5, 4.5, 9)
                .doesNotContain(21);
    }

    @Test
    void aLevelThatLooksLikeAStatisticIsData() {
        assertThat(numbers(read("rating,a\nGood,1\nAverage,2\nGood,3\nPoor,4\nAverage,5\n"), "a"))
                .containsExactly(1, 2, 3, 4, 5);
    }

    @Test
    void aTransposedFileKeepsVariablesThatAreStatisticsButNotUnassignedReads() {
        Dataset table = read(
                Tables.reader().withTranspose(true), HEADER + ROWS + "mean,1,2,3\nstd,4,5,6\n__no_feature,7,8,9\n");

        assertThat(names(table)).endsWith("Dee", "mean", "std");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Full name,Height,Mass,Age\n,cm,kg,years\n", "string,float,float,float\n,cm,kg,1\n",
                        ",2020,2021,2022\n",
                "day,mon,tue,wed\nperson,,,\n", ",,(kg),\n", "LOD,0.1,0.1,0.2\n"
            })
    void furtherHeaderLinesAreSkipped(String lines) {
        Dataset table = read(HEADER + lines + ROWS + "Eve,5.5,1.5,1.5\nFay,6.5,1.5,1.5\n");

        assertThat(numbers(table, "a")).containsExactly(1.5, 2.5, 3.5, 4.5, 5.5, 6.5);
        assertThat(notes(table)).contains("Skipped");
    }

    @ParameterizedTest
    @ValueSource(strings = {"gene,a,a,b,b\nday,1,2,1,2\n", "gene,a,a,b,b\nprobe,p,q,r,s\n"})
    void underSeveralLevelsOfNamesTheIndexOfPandasIsTheId(String header) {
        Dataset table = read(header + "sample,,,,\n"
                + "7,1.5,2.5,3.5,4.5\n3,2.5,1.5,4.5,3.5\n9,0.5,0.5,1.5,2.5\n4,1.5,3.5,2.5,0.5\n");

        assertThat(table.id().orElseThrow().name()).isEqualTo("sample");
        assertThat(ids(table)).containsExactly("7", "3", "9", "4");
        assertThat(table.columns()).hasSize(4);
    }

    @Test
    void aFirstRowOfWholeNumbersOrOfLimitsIsData() {
        assertThat(read(HEADER + "Al,1,2,3\n" + ROWS).rows()).isEqualTo(5);
        assertThat(read(HEADER + "Al,<1,n.d.,<LOD\n" + ROWS).rows()).isEqualTo(5);
    }
}
