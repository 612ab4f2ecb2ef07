package org.trimem.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.trimem.io.Fixtures.fault;
import static org.trimem.io.Fixtures.names;
import static org.trimem.io.Fixtures.numbers;
import static org.trimem.io.Fixtures.read;
import static org.trimem.io.Fixtures.texts;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Cells as the standard allows them, written as XML, since no one library writes them all. */
class XlsxCellsTest {
    private static final String ROLE = "http://schemas.openxmlformats.org/officeDocument/2006/relationships/";

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "<c t='d'><v>2024-01-15T00:00:00Z</v></c>|2024-01-15",
                "<c t='d'><v>2024-01-15T10:30:00</v></c>|2024-01-15T10:30:00",
                "<c s='1'><v>45306.4375</v></c>|2024-01-15T10:30",
                "<c s='4'><v>0.4375</v></c>|10:30",
                "<c s='4'><v>1.5</v></c>|36:00:00",
                "<c t='s'><v>0</v></c>|Tokyo",
                "<c t='inlineStr'><is><t>a_x005F_x000D_b_x0041_</t></is></c>|a_x000D_bA"
            })
    void textIsWhatTheCellShows(String cell, String text) throws IOException {
        assertThat(texts(read(workbook("", cell, cell)), "a")).containsExactly(text, text);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "<c><f t='shared' ref='A2:A3' si='0'>B2*RATE2020</f><v>2.5</v></c>|2.5",
                "<c><f t='shared' si='0'/><v>2.5</v></c>|2.5",
                "<c s='2'><v>1.5</v></c>|1.5",
                "<c s='3'><v>0.25</v></c>|0.25",
                "<c t='str'><f>IF(B2,\"\")</f><v></v></c>|NaN",
                "<c t='e'><f>1/0</f><v>#DIV/0!</v></c>|NaN",
                "<c><f>B2-B2</f><v>0</v></c>|0"
            })
    void formulasGiveTheirResultsAndDurationsTheirDays(String cell, double value) throws IOException {
        assertThat(numbers(read(workbook("", cell, "<c><v>1</v></c>")), "a")).containsExactly(value, 1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"<c><f>B2*2</f></c>", "<c><f>B2*2</f><v/></c>", "<c><f>B2*2</f><v>0</v></c>"})
    void aFormulaThatWasNeverCalculatedIsAFault(String cell) throws IOException {
        assertThat(fault(read(workbook("<calcPr fullCalcOnLoad='1'/>", cell, cell)), "a"))
                .contains("line 2", "formula was never calculated");
    }

    @Test
    void aZeroAmongOtherResultsIsAResult() throws IOException {
        byte[] workbook =
                workbook("<calcPr fullCalcOnLoad='1'/>", "<c><f>B2-7</f><v>0</v></c>", "<c><f>B3-6</f><v>1</v></c>");

        assertThat(numbers(read(workbook), "a")).containsExactly(0, 1);
    }

    @Test
    void datesMayCountFrom1904() throws IOException {
        assertThat(texts(read(workbook("<workbookPr date1904='1'/>", "<c s='1'><v>1</v></c>")), "a"))
                .containsExactly("1904-01-02");
    }

    @Test
    void aLineBreakInANameBecomesASpace() throws IOException {
        assertThat(names(read(workbook("", "<c><v>1</v></c>")))).containsExactly("a", "dry mass");
    }

    /** A sheet with those cells in the column {@code a}, beside one of sevens. */
    private static byte[] workbook(String settings, String... cells) throws IOException {
        String rows = Arrays.stream(cells)
                .map(cell -> "<row>" + cell + "<c><v>7</v></c></row>")
                .collect(Collectors.joining());
        Map<String, String> parts = Map.of(
                "[Content_Types].xml", "<Types/>",
                "xl/workbook.xml",
                        "<workbook xmlns:r='r'>" + settings + "<sheets><sheet name='S' r:id='1'/></sheets></workbook>",
                "xl/_rels/workbook.xml.rels",
                        "<Relationships><Relationship Id='1' Type='" + ROLE + "worksheet' Target='/xl/s.xml'/>"
                                + "<Relationship Id='2' Type='" + ROLE + "styles' Target='../xl/styles.xml'/>"
                                + "<Relationship Id='3' Type='" + ROLE
                                + "sharedStrings' Target='strings.xml'/></Relationships>",
                "xl/styles.xml",
                        "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='[hh]:mm'/></numFmts>"
                                + "<cellStyleXfs><xf numFmtId='14'/></cellStyleXfs><cellXfs><xf numFmtId='0'/><xf numFmtId='22'/>"
                                + "<xf numFmtId='46'/><xf numFmtId='164'/><xf numFmtId='20'/></cellXfs></styleSheet>",
                "xl/strings.xml",
                        "<sst><si><r><t>To</t></r><r><t>kyo</t></r><rPh sb='0' eb='2'><t>toukyou</t></rPh></si>"
                                + "<si><t>a</t></si><si><t>dry_x000D_\nmass</t></si></sst>",
                "xl/s.xml",
                        "<worksheet><sheetData><row><c t='s'><v>1</v></c><c t='s'><v>2</v></c></row>" + rows
                                + "</sheetData></worksheet>");
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(UTF_8));
            }
        }
        return bytes.toByteArray();
    }
}
