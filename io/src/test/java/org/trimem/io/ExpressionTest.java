package org.trimem.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trimem.io.Fixtures.annotation;
import static org.trimem.io.Fixtures.assertRefused;
import static org.trimem.io.Fixtures.ids;
import static org.trimem.io.Fixtures.names;
import static org.trimem.io.Fixtures.notes;
import static org.trimem.io.Fixtures.numbers;
import static org.trimem.io.Fixtures.read;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trimem.api.Column;
import org.trimem.api.Dataset;

class ExpressionTest {
    static final String GCT_12 = """
            #1.2
            2\t3
            Name\tDescription\ts1\ts2\ts3
            7157\tna\t1\t2\t3
            4609\tna\t4\t5\t6
            """;

    static final String GCT_13 = """
            #1.3
            2\t3\t2\t2
            id\tsymbol\tlandmark\ts1\ts2\ts3
            tissue\tna\tna\tliver\tlung\tliver
            dose\tna\tna\t0.5\t10\t20
            7157\tTP53\t1\t1\t2\t3
            4609\tMYC\t0\t4\t5\t6
            """;

    static final String GEO = """
            !Series_title\t"A 5" biopsy, compared"
            !Series_pubmed_id\t"1234"

            !Sample_title\t"one"\t"two"\t"three"
            !Sample_taxid_ch1\t"9606"\t"9606"\t"9606"
            !Sample_characteristics_ch1\t"tissue: liver"\t"tissue: lung"\t"dose: 20"
            !Sample_characteristics_ch1\t"dose: 0.5"\t"dose: 10"\t"tissue: liver"
            !series_matrix_table_begin
            "ID_REF"\t"s1"\t"s2"\t"s3"
            7157\t1\t2\t3
            4609\t4\t5\t6
            !series_matrix_table_end
            """;

    static final String FEATURE_COUNTS = """
            # Program:featureCounts v2.0.3; Command:"featureCounts" "-a" "genes.gtf"
            Geneid\tChr\tStart\tEnd\tStrand\tLength\ts1\ts2\ts3
            7157\t17\t100\t900\t-\t801\t1\t2\t3
            4609\t8;8\t1;50\t20;90\t+;+\t61\t4\t5\t6
            """;

    static final String BIOM = """
            # Constructed from biom file
            #OTU ID\ts1\ts2\ts3\ttaxonomy
            7157\t1.0\t2.0\t3.0\tk__Bacteria; p__Firmicutes
            4609\t4.0\t5.0\t6.0\tk__Bacteria; p__
            """;

    static Stream<String> formats() {
        return Stream.of(GCT_12, GCT_13, GEO, FEATURE_COUNTS, BIOM)
                .flatMap(text -> Stream.of(text, "\uFEFF" + text.replace("\n", "\r\n")));
    }

    @ParameterizedTest
    @MethodSource("formats")
    void samplesBecomeRowsWhetherOrNotTheUserSaysSo(String text) {
        for (Dataset table : List.of(read(text), read(Tables.reader().withTranspose(true), text))) {
            assertThat(ids(table)).containsExactly("s1", "s2", "s3");
            assertThat(names(table)).containsExactly("7157", "4609");
            assertThat(numbers(table, "4609")).containsExactly(4, 5, 6);
        }
        assertThat(notes(read(text))).contains("--no-transpose");
    }

    @ParameterizedTest
    @MethodSource("formats")
    void keptAsStoredTheFeaturesAreRowsAndOnlySamplesAreNumbers(String text) {
        Dataset table = read(Tables.reader().withTranspose(false), text);

        assertThat(ids(table)).containsExactly("7157", "4609");
        assertThat(table.columns())
                .filteredOn(Column.Numbers.class::isInstance)
                .extracting(Column::name)
                .containsExactly("s1", "s2", "s3");
    }

    @ParameterizedTest
    @ValueSource(strings = {GCT_13, GEO})
    void whatDescribesTheSamplesBecomesAnnotations(String text) {
        assertThat(annotation(read(text), "tissue")).containsExactly("liver", "lung", "liver");
        assertThat(annotation(read(Tables.reader().withoutSamples(List.of("s2")), text), "dose"))
                .containsExactly(0.5, 20.0);
    }

    @Test
    void aGctFileThatLacksLinesIsRefused() {
        assertRefused(() -> read(GCT_12.replace("2\t3\nName", "5\t3\nName")))
                .contains("line 2", "states 5 lines", "has 2");
    }

    @Test
    void aSeriesMatrixWithoutValuesIsRefused() {
        assertRefused(() -> read(GEO.replaceAll("(?m)^\\d.*\n", "")))
                .contains("no rows", "supplementary")
                .doesNotContain("skip");
        assertRefused(() -> read(GEO.substring(0, GEO.indexOf("!series_matrix"))))
                .contains("no table");
    }

    @ParameterizedTest
    @ValueSource(strings = {"!series_matrix_table_end", "\t6\n!", "4609"})
    void aSeriesMatrixWithoutItsEndIsCutShort(String cut) {
        assertRefused(() -> read(GEO.substring(0, GEO.lastIndexOf(cut)))).contains("cut short");
    }

    @Test
    void everyCharacteristicOfEveryChannelIsKept() {
        Dataset table = read(GEO.replace("!series_matrix_table_begin", """
                !Sample_characteristics_ch1\t"tissue: fresh"\t"male"\t"tissue: frozen"
                !Sample_source_name_ch2\t"pool"\t"pool"\t"blank"
                !Sample_characteristics_ch2\t"tissue: skin"\t""\t"tissue: bone"
                !series_matrix_table_begin"""));

        assertThat(annotation(table, "tissue")).containsExactly("liver", "lung", "liver");
        assertThat(annotation(table, "tissue_2")).containsExactly("fresh", "", "frozen");
        assertThat(annotation(table, "characteristics")).containsExactly("", "male", "");
        assertThat(annotation(table, "source_ch2")).containsExactly("pool", "pool", "blank");
        assertThat(annotation(table, "tissue_ch2")).containsExactly("skin", "", "bone");
    }

    @Test
    void aQualtricsExportKeepsItsAnswersAndIsNamedByResponse() {
        Dataset table = read("""
                StartDate,Progress,Duration (in seconds),ResponseId,Q1,Q2
                Start Date,Progress,Duration (in seconds),Response ID,"How old,
                in years?",2020
                "{""ImportId"":""startDate""}","{""ImportId"":""progress""}",{},{},{},{}
                2024-03-01 10:00:00,100,61,R_a,31,4
                2024-03-01 11:00:00,80,95,R_b,45,2
                """);

        assertThat(names(table)).containsExactly("Q1", "Q2");
        assertThat(ids(table)).containsExactly("R_a", "R_b");
        assertThat(numbers(table, "Q1")).containsExactly(31, 45);
        assertThat(annotation(table, "Progress")).containsExactly(100.0, 80.0);
    }
}
