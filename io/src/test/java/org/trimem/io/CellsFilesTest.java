package org.trimem.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trimem.io.Fixtures.content;
import static org.trimem.io.Fixtures.read;

import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.trimem.api.Column;
import org.trimem.api.Dataset;

class CellsFilesTest {
    private static final List<String> LEVELS = List.of("+ve", "-ve", "-", "=A1", "@home", "two\nlines", "'-quoted'");

    @Test
    void aCleanedTableIsSafeInASpreadsheetAndReadsBackAsItWas() throws IOException {
        Dataset table = Dataset.of(List.of(
                new Column.Text("+status", LEVELS), new Column.Numbers("x", new double[] {1, -2, 3.5, 4, 5, 6, 7})));

        String text = written(table);

        assertThat(text).contains("'+status", "'+ve", "'=A1").doesNotContainPattern("(?m)^\"?[=+@-]");
        assertThat(content(read(text))).isEqualTo(content(table));
    }

    @Test
    void aColumnThatIsAdjustedForIsWrittenToo() throws IOException {
        Dataset table = read("batch,x\na,1\nb,2\n").withAdjusted(List.of("batch"));

        assertThat(written(table)).isEqualTo("x,batch\n1,a\n2,b\n");
    }

    private static String written(Dataset table) throws IOException {
        StringWriter out = new StringWriter();
        CellsFiles.table(table).writeTo(out);
        return out.toString();
    }
}
