package org.trimem.cli.bridge;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AdviceTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    If gaps, pass --missing -9 --missing 99.            | If gaps, make them NaN or NA.
                    If gaps, empty them; if all do, pass --missing 0.   | If gaps, make them NaN or NA.
                    If so, pass --transpose.                            | If so, transpose the table.
                    If so, pass --wide patient id,gene,value.           | If so, pivot the table.
                    If so, pass --subject id.                           | If so, pass --subject id.
                    """)
    void onlyOptionsForFilesAreReworded(String sentence, String expected) {
        assertThat(Advice.forPackages(sentence)).isEqualTo(expected);
    }
}
