package org.trimem.io.xlsx;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Collections;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.trimem.io.content.UnpackingLimit;
import org.trimem.io.message.Origin;

/** Checks what the workbook library does not: that the zip file is a workbook, is intact and unpacks within bounds. */
final class Archive {
    private static final String CONTENTS = "[Content_Types].xml";

    /** Without these parts the library would read on, with text as empty cells and dates as numbers. */
    private static final Pattern QUIETLY_MISSED =
            Pattern.compile("PartName=\"/([^\"]*/(?:sharedStrings|styles)\\.xml)\"");

    private Archive() {}

    static void check(byte[] bytes, long unpackedLimit, Origin origin) throws IOException {
        try (ZipFile zip = Damage.guard(origin, () -> open(bytes))) {
            if (zip.getEntry(CONTENTS) == null || zip.getEntry("xl/workbook.bin") != null) {
                throw origin.refuse("this zip file is not an .xlsx workbook. Unpack it, or save it as .xlsx or CSV.");
            }
            if (!isIntact(zip, new UnpackingLimit(unpackedLimit), origin) || !isComplete(zip)) {
                throw Damage.refusal(origin, null);
            }
        }
    }

    private static boolean isIntact(ZipFile zip, UnpackingLimit limit, Origin origin) throws IOException {
        for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
            CRC32 checksum = new CRC32();
            try (InputStream in = limit.guard(Damage.guard(origin, () -> zip.getInputStream(entry)))) {
                new CheckedInputStream(in, checksum).transferTo(OutputStream.nullOutputStream());
            }
            if (checksum.getValue() != entry.getCrc()) {
                return false;
            }
        }
        return true;
    }

    /** No checksum covers the names of the parts, so they are held against the workbook's own list. */
    private static boolean isComplete(ZipFile zip) throws IOException {
        try (InputStream contents = zip.getInputStream(zip.getEntry(CONTENTS))) {
            return QUIETLY_MISSED
                    .matcher(new String(contents.readAllBytes(), UTF_8))
                    .results()
                    .allMatch(part -> zip.getEntry(part.group(1)) != null);
        }
    }

    private static ZipFile open(byte[] bytes) throws IOException {
        return ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                .get();
    }
}
