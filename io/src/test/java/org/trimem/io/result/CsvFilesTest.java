package org.trimem.io.result;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.trimem.api.Dataset;
import org.trimem.api.InputException;

class CsvFilesTest {
    @TempDir
    Path folder;

    @Test
    void formulasBecomeTextAndSignedNumbersStayNumbers() throws IOException {
        StringWriter text = new StringWriter();
        CsvFiles.of(List.of("=a", "b"), List.of(List.of("-1.5E-7", "-1+2"), List.of("@x,y", "two\nlines")))
                .writeTo(text);
        Path path = Files.writeString(folder.resolve("cells.csv"), text.toString());

        assertThat(CsvFiles.read(path))
                .containsExactly(List.of("'=a", "b"), List.of("-1.5E-7", "'-1+2"), List.of("'@x,y", "two\\nlines"));
    }

    @Test
    void aTableEndsWithItsResponseAndItsHolesAreEmpty() throws IOException {
        StringWriter text = new StringWriter();

        CsvFiles.of(Dataset.ofRows(new double[][] {{Double.NaN, -0.1}}, new double[] {2}))
                .writeTo(text);

        assertThat(text).hasToString("x1,x2,y\n,-0.1,2.0\n");
    }

    @Test
    void linesOfUnequalLengthAreRefused() throws IOException {
        Path path = Files.writeString(folder.resolve("torn.csv"), "a,b\n1\n");

        assertThatThrownBy(() -> CsvFiles.read(path))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("torn.csv");
    }
}
