package org.trimem.io.xlsx;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.NoSuchFileException;
import java.util.Collections;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.trimem.io.content.UnpackingLimit;
import org.trimem.io.message.Origin;

/** The zip file of a workbook, known to be intact and to unpack within bounds. */
final class Archive implements Closeable {
    private static final int BLOCK_BYTES = 1 << 16;
    private static final String CONTENTS = "[Content_Types].xml";

    /** Without these parts one could read on, with text as empty cells and dates as numbers. */
    private static final Pattern QUIETLY_MISSED =
            Pattern.compile("PartName=\"/([^\"]*/(?:sharedStrings|styles)\\.xml)\"");

    private final ZipFile zip;

    /** The parts by their names in lower case, since a workbook may spell them in either. */
    private final Map<String, ZipArchiveEntry> parts = new HashMap<>();

    private Archive(ZipFile zip) {
        this.zip = zip;
        for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
            parts.put(key(entry.getName()), entry);
        }
    }

    /** The archive in those bytes, which holds nothing but memory should it be refused. */
    static Archive of(byte[] bytes, long unpackedLimit, Origin origin) throws IOException {
        Archive archive = new Archive(Damage.guard(
                origin,
                () -> ZipFile.builder()
                        .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                        .get()));
        if (!archive.has(CONTENTS) || archive.has("xl/workbook.bin")) {
            throw origin.refuse("this zip file is not an .xlsx workbook. Unpack it, or save it as .xlsx or CSV.");
        }
        if (!archive.isIntact(new UnpackingLimit(unpackedLimit), origin) || !archive.isComplete()) {
            throw Damage.refusal(origin, null);
        }
        return archive;
    }

    boolean has(String part) {
        return parts.containsKey(key(part));
    }

    /** A part's content. */
    InputStream open(String part) throws IOException {
        ZipArchiveEntry entry = parts.get(key(part));
        if (entry == null) {
            throw new NoSuchFileException(part);
        }
        return zip.getInputStream(entry);
    }

    /** Whether a part may hold that word of ASCII, as any in UTF-16 may. It is several times as quick as parsing. */
    boolean mayMention(String part, String word) throws IOException {
        try (InputStream in = open(part)) {
            String carried = "";
            for (byte[] block = in.readNBytes(BLOCK_BYTES); block.length > 0; block = in.readNBytes(BLOCK_BYTES)) {
                String text = carried + new String(block, ISO_8859_1);
                if (text.contains(word) || text.indexOf(0) >= 0) {
                    return true;
                }
                carried = text.substring(Math.max(0, text.length() - word.length()));
            }
            return false;
        }
    }

    private static String key(String part) {
        return (part.startsWith("/") ? part.substring(1) : part).toLowerCase(Locale.ROOT);
    }

    private boolean isIntact(UnpackingLimit limit, Origin origin) throws IOException {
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
    private boolean isComplete() throws IOException {
        try (InputStream contents = open(CONTENTS)) {
            return QUIETLY_MISSED
                    .matcher(new String(contents.readAllBytes(), UTF_8))
                    .results()
                    .allMatch(part -> has(part.group(1)));
        }
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
