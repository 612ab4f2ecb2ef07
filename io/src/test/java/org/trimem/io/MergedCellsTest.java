package org.trimem.io;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.trimem.io.Fixtures.names;
import static org.trimem.io.Fixtures.notes;
import static org.trimem.io.Fixtures.numbers;
import static org.trimem.io.Fixtures.read;
import static org.trimem.io.Fixtures.texts;

import java.io.IOException;
import java.util.List;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.trimem.api.Dataset;

class MergedCellsTest {
    @Test
    void aMergedValueHoldsForEachOfItsCells() throws IOException {
        Dataset table = read(workbook());

        assertThat(texts(table, "site")).containsExactly("north", "north", "north", "south");
        assertThat(numbers(table, "dose")).containsExactly(1.5, 1.5, NaN, 4);
        assertThat(numbers(table, "yield")).containsExactly(10, 20, 30, 4);
        assertThat(notes(table)).contains("3 ranges of merged cells");
    }

    @Test
    void aTitleAndARemarkThatRunAcrossTheTableAreNoData() throws IOException {
        Dataset table = read(workbook());

        assertThat(names(table)).containsExactly("site", "dose", "yield");
        assertThat(notes(table)).contains("title", "footer");
    }

    static byte[] workbook() throws IOException {
        return Workbooks.of(book -> {
            Worksheet sheet = book.newWorksheet("Trial");
            Workbooks.fill(sheet, 0, 0, List.of("Spring trial"));
            Workbooks.fill(sheet, 1, 0, List.of("site", "dose", "yield"));
            Workbooks.fill(sheet, 2, 0, List.of("north", 1.5, 10));
            Workbooks.fill(sheet, 3, 2, List.of(20));
            Workbooks.fill(sheet, 4, 2, List.of(30));
            Workbooks.fill(sheet, 5, 0, List.of("south", 4));
            Workbooks.fill(sheet, 7, 0, List.of("Weighed dry"));
            sheet.range(0, 0, 0, 2).merge();
            sheet.range(2, 0, 4, 0).merge();
            sheet.range(2, 1, 3, 1).merge();
            sheet.range(5, 1, 5, 2).merge();
            sheet.range(7, 0, 7, 2).merge();
        });
    }
}
