package org.trimem.io;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.trimem.io.Fixtures.assertRefused;
import static org.trimem.io.Fixtures.fault;
import static org.trimem.io.Fixtures.names;
import static org.trimem.io.Fixtures.notes;
import static org.trimem.io.Fixtures.numbers;
import static org.trimem.io.Fixtures.read;
import static org.trimem.io.Fixtures.texts;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.VisibilityState;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trimem.api.Dataset;

class XlsxTest {
    @Test
    void tableIsFoundBelowATitleAndBesideAMargin() throws IOException {
        Dataset table = read(Workbooks.of(workbook -> {
            Worksheet sheet = workbook.newWorksheet("Trial");
            sheet.value(0, 0, "Field trial");
            Workbooks.fill(sheet, 2, 1, List.of("plot", "dose", "yield"));
            Workbooks.fill(sheet, 3, 1, List.of("north", 1.0 / 3, "10"));
            Workbooks.fill(sheet, 4, 1, List.of("south", 2.5));
            Workbooks.fill(sheet, 5, 1, List.of("east", "#N/A", 30));
        }));

        assertThat(names(table)).containsExactly("plot", "dose", "yield");
        assertThat(numbers(table, "dose")).containsExactly(1.0 / 3, 2.5, NaN);
        assertThat(numbers(table, "yield")).containsExactly(10, NaN, 30);
    }

    @Test
    void datesAreTextAndOtherFormatsLeaveTheNumber() throws IOException {
        Dataset table = read(Workbooks.of(workbook -> {
            Worksheet sheet = workbook.newWorksheet("Trial");
            Workbooks.fill(sheet, 0, 0, List.of("day", "age", "done"));
            sheet.value(1, 0, LocalDate.of(2024, 1, 15));
            sheet.style(1, 0).format("dd/mm/yyyy").set();
            sheet.value(1, 1, 12.25);
            sheet.style(1, 1).format("[Red]0 \"days\"").set();
            sheet.value(1, 2, true);
        }));

        assertThat(texts(table, "day")).containsExactly("2024-01-15");
        assertThat(numbers(table, "age")).containsExactly(12.25);
        assertThat(texts(table, "done")).containsExactly("TRUE");
    }

    @Test
    void firstVisibleSheetWithDataIsReadAndNoted() throws IOException {
        Dataset table = read(severalSheets());

        assertThat(numbers(table, "dose")).startsWith(3);
        assertThat(notes(table)).contains("\"Spring\"", "--sheet");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Autumn", "autumn", "4"})
    void sheetIsChosenByNameOrNumber(String sheet) throws IOException {
        assertThat(numbers(read(Tables.reader().withSheet(sheet), severalSheets()), "dose"))
                .startsWith(4);
    }

    @Test
    void unknownSheetIsRefusedWithTheKnownOnes() {
        assertRefused(() -> read(Tables.reader().withSheet("Winter"), severalSheets()))
                .contains("\"Winter\"", "Cover, Old, Spring, Autumn");
    }

    @Test
    void onlyAWorkbookHasSheets() {
        assertRefused(() -> read(Tables.reader().withSheet("1"), "a\n1\n")).contains("not a workbook");
    }

    @Test
    void typoIsReportedWithItsSheetAndRow() throws IOException {
        Dataset table = read(Workbooks.of(workbook -> {
            Worksheet sheet = workbook.newWorksheet("Trial");
            Workbooks.fillTrial(sheet, 1);
            Workbooks.fill(sheet, 3, 0, List.of("3.S", 30));
        }));

        assertThat(fault(table, "dose")).startsWith("data, sheet \"Trial\", line 4, column \"dose\": \"3.S\"");
    }

    @Test
    void otherZipFileIsRefused() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry("table.csv"));
        }

        assertRefused(() -> read(bytes.toByteArray())).contains("not an .xlsx workbook");
    }

    @Test
    void workbookThatIsCutShortIsRefused() throws IOException {
        byte[] whole = severalSheets();

        assertRefused(() -> read(Arrays.copyOf(whole, whole.length / 2))).contains("damaged");
    }

    @ParameterizedTest
    @ValueSource(strings = {"xl/sharedStrings.xml", "xl/styles.xml", "xl/worksheets/sheet3.xml"})
    void workbookThatLacksAPartIsRefused(String part) {
        assertRefused(() -> read(Workbooks.without(part, severalSheets()))).contains("damaged");
    }

    private static byte[] severalSheets() throws IOException {
        return Workbooks.of(workbook -> {
            workbook.newWorksheet("Cover").value(0, 0, "Field trial");
            Worksheet hidden = workbook.newWorksheet("Old");
            hidden.setVisibilityState(VisibilityState.HIDDEN);
            Workbooks.fillTrial(hidden, 2);
            Workbooks.fillTrial(workbook.newWorksheet("Spring"), 3);
            Workbooks.fillTrial(workbook.newWorksheet("Autumn"), 4);
        });
    }
}
