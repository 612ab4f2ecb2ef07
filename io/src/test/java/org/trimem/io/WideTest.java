package org.trimem.io;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.trimem.io.Fixtures.annotation;
import static org.trimem.io.Fixtures.assertRefused;
import static org.trimem.io.Fixtures.content;
import static org.trimem.io.Fixtures.ids;
import static org.trimem.io.Fixtures.names;
import static org.trimem.io.Fixtures.notes;
import static org.trimem.io.Fixtures.numbers;
import static org.trimem.io.Fixtures.read;
import static org.trimem.io.Fixtures.texts;

import org.junit.jupiter.api.Test;
import org.trimem.api.Column;
import org.trimem.api.Dataset;

class WideTest {
    static final String LONG = """
            sample,arm,gene,value,run
            007,treated,TP53,1.5,1
            010,control,MYC,4,2
            007,,MYC,2,3
            010,control,TP53,3,4
            002,treated,MYC,6,5
            """;
    static final TableReader WIDE = Tables.reader().withWide("sample", "gene", "value");

    @Test
    void eachSampleGetsARowAndEachFeatureAColumnInTheFilesOrder() {
        Dataset table = read(WIDE, LONG);

        assertThat(ids(table)).containsExactly("007", "010", "002");
        assertThat(names(table)).containsExactly("TP53", "MYC");
        assertThat(numbers(table, "TP53")).containsExactly(1.5, 3, NaN);
        assertThat(numbers(table, "MYC")).containsExactly(2, 4, 6);
    }

    @Test
    void whatDescribesASampleIsAnAnnotationAndAnyOtherColumnIsLeftOut() {
        Dataset table = read(WIDE, LONG);

        assertThat(table.annotations()).extracting(Column::name).containsExactly("arm");
        assertThat(annotation(table, "arm")).containsExactly("treated", "control", "treated");
        assertThat(notes(table)).contains("\"run\"", "1 gap");
    }

    @Test
    void eachFeatureHasTheTypeOfItsOwnValues() {
        Dataset table = read(WIDE, "sample,gene,value\na,1,2.5\na,2,male\nb,1,3.5\nb,2,female\n");

        assertThat(numbers(table, "1")).containsExactly(2.5, 3.5);
        assertThat(texts(table, "2")).containsExactly("male", "female");
    }

    @Test
    void aRepeatedPairIsRefusedOnlyIfItsValuesDiffer() {
        assertThat(content(read(WIDE, LONG + "007,,MYC,2,6\n"))).isEqualTo(content(read(WIDE, LONG)));
        assertRefused(() -> read(WIDE, LONG + "007,,MYC,9,6\n")).contains("rows 3 and 6", "\"MYC\"", "\"007\"");
    }

    @Test
    void whatCannotBePlacedIsNamed() {
        assertRefused(() -> read(WIDE, LONG + "007,,,9,6\n")).contains("row 6", "\"gene\"", "empty");
        assertRefused(() -> read(WIDE.withWide("sample", "gen", "value"), LONG)).contains("no column \"gen\"");
        assertRefused(() -> read(WIDE.withWide("sample", "gene", "Gene"), LONG)).contains("twice");
        assertRefused(() -> read(WIDE.withTranspose(true), LONG)).contains("contradict");
    }
}
