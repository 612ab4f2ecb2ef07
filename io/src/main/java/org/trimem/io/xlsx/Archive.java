package org.trimem.io.xlsx;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Collections;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.trimem.io.content.UnpackingLimit;
import org.trimem.io.message.Origin;

/** Checks what the workbook library does not: that the zip file is a workbook, is intact and unpacks within bounds. */
final class Archive {
    private Archive() {}

    static void check(byte[] bytes, long unpackedLimit, Origin origin) throws IOException {
        try (ZipFile zip = Damage.guard(origin, () -> open(bytes))) {
            if (zip.getEntry("[Content_Types].xml") == null || zip.getEntry("xl/workbook.bin") != null) {
                throw origin.refuse("this zip file is not an .xlsx workbook. Unpack it, or save it as .xlsx or CSV.");
            }
            UnpackingLimit limit = new UnpackingLimit(unpackedLimit);
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                CRC32 checksum = new CRC32();
                try (InputStream in = limit.guard(Damage.guard(origin, () -> zip.getInputStream(entry)))) {
                    new CheckedInputStream(in, checksum).transferTo(OutputStream.nullOutputStream());
                }
                if (checksum.getValue() != entry.getCrc()) {
                    throw Damage.refusal(origin, null);
                }
            }
        }
    }

    private static ZipFile open(byte[] bytes) throws IOException {
        return ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                .get();
    }
}
