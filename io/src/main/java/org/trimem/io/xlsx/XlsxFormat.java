package org.trimem.io.xlsx;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Objects;
import org.trimem.api.Dataset;
import org.trimem.io.cell.Holes;
import org.trimem.io.cell.Lines;
import org.trimem.io.cell.Sample;
import org.trimem.io.cell.SampledLine;
import org.trimem.io.column.Assembly;
import org.trimem.io.content.Bytes;
import org.trimem.io.lab.LabFormats;
import org.trimem.io.layout.Layout;
import org.trimem.io.layout.LayoutGuess;
import org.trimem.io.message.Phrases;
import org.trimem.io.table.ColumnNames;
import org.trimem.io.table.Reading;
import org.trimem.io.xlsx.Workbook.Sheet;

/** Reads one sheet of an Excel workbook. */
public final class XlsxFormat {
    private final Workbook workbook;
    private final Reading reading;
    private final Holes holes;
    private final char decimalMark;

    private XlsxFormat(Workbook workbook, Reading reading) {
        this.workbook = workbook;
        this.reading = reading;
        holes = new Holes(reading.options().missing());
        decimalMark = Objects.requireNonNullElse(reading.options().decimalMark(), '.');
    }

    /** The table in the workbook, whose parts may together unpack to {@code unpackedLimit} bytes. */
    public static Dataset read(Bytes bytes, long unpackedLimit, Reading reading) throws IOException {
        byte[] zipped;
        try (InputStream in = bytes.open()) {
            zipped = in.readAllBytes();
        }
        try (Archive archive = Archive.of(zipped, unpackedLimit, reading.origin())) {
            Workbook workbook = Damage.guard(reading.origin(), () -> new Workbook(archive));
            XlsxFormat format = new XlsxFormat(workbook, reading);
            return format.read(format.choose(workbook.sheets()));
        }
    }

    private Dataset read(Sheet sheet) throws IOException {
        Reading within = new Reading(
                reading.origin().at("sheet " + Phrases.quoted(sheet.name())), reading.options(), reading.notes());
        int width =
                top(sheet).lines().stream().mapToInt(SampledLine::size).max().orElse(0);
        Lines.Source lines = () -> new SheetLines(workbook, sheet, width, decimalMark, within);
        Layout layout = LayoutGuess.of(Sample.of(lines, holes, within.origin()), within);
        List<CellRange> merged = Damage.guard(within.origin(), () -> workbook.merged(sheet));
        return Assembly.read(
                MergedLines.of(lines, merged, layout, within),
                layout,
                decimalMark,
                LabFormats.under(layout.names(), within));
    }

    private Sheet choose(List<Sheet> sheets) throws IOException {
        if (sheets.isEmpty()) {
            throw reading.noRows();
        }
        String told = reading.options().sheet();
        if (told != null) {
            return find(told, sheets);
        }
        Sheet chosen = sheets.size() == 1 ? sheets.get(0) : firstWithData(sheets);
        if (sheets.size() > 1) {
            reading.note("Read sheet " + Phrases.quoted(chosen.name()) + ", one of " + sheets.size()
                    + "; --sheet chooses another.");
        }
        return chosen;
    }

    /** The first visible sheet with numbers on two lines, and so neither empty nor a cover; or else the first. */
    private Sheet firstWithData(List<Sheet> sheets) throws IOException {
        for (Sheet sheet : sheets) {
            if (sheet.visible()
                    && top(sheet).lines().stream()
                                    .filter(line -> line.numbers() > 0)
                                    .count()
                            > 1) {
                return sheet;
            }
        }
        return sheets.get(0);
    }

    private Sheet find(String told, List<Sheet> sheets) {
        List<String> names = sheets.stream().map(Sheet::name).toList();
        int position = ColumnNames.find(told, names);
        if (position < 0 && told.matches("\\d{1,9}")) {
            position = Integer.parseInt(told) - 1;
        }
        if (position < 0 || position >= sheets.size()) {
            throw reading.origin()
                    .refuse("there is no sheet " + Phrases.quoted(told) + ". Give `sheet` a number from 1 to "
                            + sheets.size() + ", or one of: " + String.join(", ", names) + ".");
        }
        return sheets.get(position);
    }

    private Sample top(Sheet sheet) throws IOException {
        return Sample.of(() -> new SheetLines(workbook, sheet, 0, decimalMark, reading), holes, reading.origin())
                .intact();
    }
}
