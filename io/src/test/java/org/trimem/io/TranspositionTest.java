package org.trimem.io;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.trimem.io.Fixtures.content;
import static org.trimem.io.Fixtures.fault;
import static org.trimem.io.Fixtures.ids;
import static org.trimem.io.Fixtures.names;
import static org.trimem.io.Fixtures.numbers;
import static org.trimem.io.Fixtures.read;
import static org.trimem.io.Fixtures.texts;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trimem.api.Dataset;

class TranspositionTest {
    private static final TableReader READER = Tables.reader().withTranspose(true);

    @ParameterizedTest
    @ValueSource(
            strings = {
                "gene,s1,s2,s3\nTP53,1.5,2,3\nMYC,4,NA,6\n",
                "s1\ts2\ts3\nTP53\t1.5\t2\t3\nMYC\t4\tNA\t6\n",
                "gene,about,s1,s2,s3\nTP53,suppressor,1.5,2,3\nMYC,oncogene,4,,6\n"
            })
    void linesBecomeColumnsAndTheHeaderBecomesTheId(String text) {
        Dataset table = read(READER, text);

        assertThat(ids(table)).containsExactly("s1", "s2", "s3");
        assertThat(names(table)).containsExactly("TP53", "MYC");
        assertThat(numbers(table, "TP53")).containsExactly(1.5, 2, 3);
        assertThat(numbers(table, "MYC")).containsExactly(4, NaN, 6);
    }

    @Test
    void bareMatrixIsOnlyTurned() {
        assertThat(content(read(READER, "1,5,3\n4,2,6\n"))).isEqualTo(content(read("1,4\n5,2\n3,6\n")));
    }

    @Test
    void numericGeneIdsAreNames() {
        assertThat(names(read(READER, "entrez,s1,s2\n7157,0.5,1.5\n4609,2.5,3.5\n")))
                .containsExactly("7157", "4609");
    }

    @Test
    void lineOfTextIsATextColumnOrTheId() {
        String text = "gene,s1,s2\nTP53,1,2\nMYC,3,4\ntissue,liver,lung\n";

        assertThat(texts(read(READER, text), "tissue")).containsExactly("liver", "lung");
        assertThat(ids(read(READER.withId("Tissue"), text))).containsExactly("liver", "lung");
    }

    @Test
    void lineOfTextUnderTheHeaderIsNotTakenForUnits() {
        Dataset table = read(READER, "gene,s1,s2\ntissue,liver,liver\nTP53,1,2\nMYC,3,4\n");

        assertThat(texts(table, "tissue")).containsExactly("liver", "liver");
    }

    @Test
    void typoIsReportedAtItsLineInTheFile() {
        assertThat(fault(read(READER, "gene,s1,s2,s3\nTP53,1,2,3\nMYC,4,S,6\n"), "MYC"))
                .contains("line 3", "\"S\"");
    }
}
