package org.trimem.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Writes workbooks. */
final class Workbooks {
    private Workbooks() {}

    static byte[] of(Consumer<Workbook> filling) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(bytes, "tests", "1.0")) {
            filling.accept(workbook);
        }
        return without("docProps/core.xml", bytes.toByteArray());
    }

    /** The workbook without that part and without its time stamps, so that a test's bytes are the same in each run. */
    static byte[] without(String part, byte[] workbook) throws IOException {
        return edited(workbook, (name, text) -> name.equals(part) ? Optional.empty() : Optional.of(text));
    }

    /** The workbook with each part's text as the editor gives it for the part's name, or without that part. */
    static byte[] edited(byte[] workbook, BiFunction<String, String, Optional<String>> editor) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipFile in = ZipFile.builder()
                        .setSeekableByteChannel(new SeekableInMemoryByteChannel(workbook))
                        .get();
                ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (ZipArchiveEntry entry : Collections.list(in.getEntries())) {
                Optional<String> text = editor.apply(
                        entry.getName(), new String(in.getInputStream(entry).readAllBytes(), UTF_8));
                if (text.isPresent()) {
                    ZipEntry copy = new ZipEntry(entry.getName());
                    copy.setTimeLocal(LocalDateTime.of(2024, 1, 1, 0, 0));
                    out.putNextEntry(copy);
                    out.write(text.get().getBytes(UTF_8));
                }
            }
        }
        return bytes.toByteArray();
    }

    /** Puts numbers and text in a row, from the column {@code left} on. Both are counted from 0. */
    static void fill(Worksheet sheet, int row, int left, List<?> cells) {
        for (int j = 0; j < cells.size(); j++) {
            if (cells.get(j) instanceof Number number) {
                sheet.value(row, left + j, number);
            } else {
                sheet.value(row, left + j, cells.get(j).toString());
            }
        }
    }

    /** Puts the columns {@code dose} and {@code yield}, with two rows, in the sheet's corner. */
    static void fillTrial(Worksheet sheet, double firstDose) {
        fill(sheet, 0, 0, List.of("dose", "yield"));
        fill(sheet, 1, 0, List.of(firstDose, 10));
        fill(sheet, 2, 0, List.of(2.5, 20));
    }
}
