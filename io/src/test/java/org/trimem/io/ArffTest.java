package org.trimem.io;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.trimem.io.Fixtures.annotation;
import static org.trimem.io.Fixtures.assertRefused;
import static org.trimem.io.Fixtures.names;
import static org.trimem.io.Fixtures.numbers;
import static org.trimem.io.Fixtures.read;
import static org.trimem.io.Fixtures.texts;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trimem.api.Dataset;

class ArffTest {
    static final String TRIAL = """
            % A trial, with an 'odd quote
            @RELATION trial

            @attribute 'dose (mg)' REAL
            @ATTRIBUTE grade{1, 2,'very, \\'high\\''}
            @attribute day date "yyyy-MM-dd"
            @attribute\tyield\tinteger % whole
            @data
            1.5, 2, 2024-01-15, 10
            ?,'very, \\'high\\'',?,20 % late
            {0 3.5, 3 30}, {2}
            """;

    @Test
    void attributesNameAndTypeTheColumnsOfDenseAndSparseLines() {
        Dataset table = read(TRIAL);

        assertThat(names(table)).containsExactly("dose (mg)", "grade", "day", "yield");
        assertThat(numbers(table, "dose (mg)")).containsExactly(1.5, NaN, 3.5);
        assertThat(texts(table, "grade")).containsExactly("2", "very, 'high'", "1");
        assertThat(texts(table, "day")).containsExactly("2024-01-15", "", "");
        assertThat(numbers(table, "yield")).containsExactly(10, 20, 30);
        assertThat(annotation(table, "weight")).containsExactly(1.0, 1.0, 2.0);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1.5, 2,|1.5, 7,|not among the levels", "1.5, 2,|1.S, 2,|is not a number", "15, 10|15|too few values",
                "15, 10|15, 10, 4|more values", "3 30|4 30|not the index", "REAL|relational|\"relational\""
            })
    void aWrongLineIsRefusedWithItsNumber(String part, String replacement, String cause) {
        assertRefused(() -> read(TRIAL.replace(part, replacement))).contains(", line ", cause);
    }
}
