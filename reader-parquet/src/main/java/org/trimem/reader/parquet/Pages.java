package org.trimem.reader.parquet;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Objects;
import java.util.zip.CRC32;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.column.Encoding;
import org.apache.parquet.column.page.DataPage;
import org.apache.parquet.column.page.DataPageV1;
import org.apache.parquet.column.page.DataPageV2;
import org.apache.parquet.column.page.DictionaryPage;
import org.apache.parquet.column.page.PageReader;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.DataPageHeader;
import org.apache.parquet.format.DataPageHeaderV2;
import org.apache.parquet.format.DictionaryPageHeader;
import org.apache.parquet.format.PageHeader;
import org.apache.parquet.format.PageType;
import org.apache.parquet.format.Util;
import org.jspecify.annotations.Nullable;
import org.trimem.io.spi.TableSink;

/** The pages of one chunk, each checked and unpacked when the decoder asks for it. */
final class Pages implements PageReader {
    private final ByteArrayInputStream in;
    private final long values;
    private final Codec codec;
    private final TableSink table;

    private record Page(PageHeader header, byte[] bytes) {}

    Pages(byte[] chunk, ColumnMetaData about, TableSink table) {
        this.table = table;
        in = new ByteArrayInputStream(chunk);
        values = about.getNum_values();
        codec = Codec.of(about.getCodec(), table);
    }

    @Override
    public long getTotalValueCount() {
        return values;
    }

    @Override
    public @Nullable DictionaryPage readDictionaryPage() {
        in.mark(Integer.MAX_VALUE);
        Page page = next();
        if (page.header().getType() != PageType.DICTIONARY_PAGE) {
            in.reset();
            return null;
        }
        DictionaryPageHeader about = page.header().getDictionary_page_header();
        BytesInput entries = unpacked(page, 0);
        // The decoder allots a place for each entry that is claimed.
        Objects.checkIndex(about.getNum_values(), Byte.SIZE * entries.size() + 1);
        return new DictionaryPage(entries, about.getNum_values(), encoding(about.getEncoding()));
    }

    @Override
    public DataPage readPage() {
        Page page = next();
        while (!page.header().isSetData_page_header() && !page.header().isSetData_page_header_v2()) {
            page = next();
        }
        return page.header().isSetData_page_header() ? firstVersion(page) : secondVersion(page);
    }

    private DataPage firstVersion(Page page) {
        DataPageHeader about = page.header().getData_page_header();
        return new DataPageV1(
                unpacked(page, 0),
                about.getNum_values(),
                page.header().getUncompressed_page_size(),
                null,
                encoding(about.getRepetition_level_encoding()),
                encoding(about.getDefinition_level_encoding()),
                encoding(about.getEncoding()));
    }

    /** Here the levels come first, and are never compressed. */
    private DataPage secondVersion(Page page) {
        DataPageHeaderV2 about = page.header().getData_page_header_v2();
        int repetitions = about.getRepetition_levels_byte_length();
        int levels = repetitions + about.getDefinition_levels_byte_length();
        byte[] bytes = page.bytes();
        return DataPageV2.uncompressed(
                about.getNum_rows(),
                about.getNum_nulls(),
                about.getNum_values(),
                BytesInput.from(bytes, 0, repetitions),
                BytesInput.from(bytes, repetitions, levels - repetitions),
                encoding(about.getEncoding()),
                about.isIs_compressed()
                        ? unpacked(page, levels)
                        : BytesInput.from(bytes, levels, bytes.length - levels),
                null);
    }

    private BytesInput unpacked(Page page, int from) {
        int size = page.header().getUncompressed_page_size() - from;
        table.unpack(size);
        return BytesInput.from(codec.unpack(Arrays.copyOfRange(page.bytes(), from, page.bytes().length), size));
    }

    private Page next() {
        try {
            PageHeader header = Util.readPageHeader(in);
            byte[] bytes = in.readNBytes(header.getCompressed_page_size());
            if (bytes.length < header.getCompressed_page_size()
                    || (header.isSetCrc() && header.getCrc() != checksum(bytes))) {
                throw new IOException("A page is cut short, or fails its checksum");
            }
            return new Page(header, bytes);
        } catch (IOException damage) {
            throw new UncheckedIOException(damage);
        }
    }

    private static int checksum(byte[] bytes) {
        CRC32 checksum = new CRC32();
        checksum.update(bytes);
        return (int) checksum.getValue();
    }

    private static Encoding encoding(org.apache.parquet.format.Encoding stored) {
        return Encoding.valueOf(stored.name());
    }
}
