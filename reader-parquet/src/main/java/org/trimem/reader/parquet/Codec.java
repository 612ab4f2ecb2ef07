package org.trimem.reader.parquet;

import io.airlift.compress.Decompressor;
import io.airlift.compress.lz4.Lz4Decompressor;
import io.airlift.compress.snappy.SnappyDecompressor;
import io.airlift.compress.zstd.ZstdDecompressor;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.zip.GZIPInputStream;
import org.apache.parquet.format.CompressionCodec;
import org.trimem.io.spi.TableSink;

/** Unpacks a page. */
@FunctionalInterface
interface Codec {
    /** The page's bytes, of which there must be just {@code size}. */
    byte[] unpack(byte[] packed, int size);

    /** The codec of that name, for one thread, or a refusal. */
    static Codec of(CompressionCodec name, TableSink table) {
        return switch (name) {
            case UNCOMPRESSED -> (packed, size) -> checked(packed, packed.length, size);
            case SNAPPY -> of(new SnappyDecompressor());
            case ZSTD -> of(new ZstdDecompressor());
            case LZ4_RAW -> of(new Lz4Decompressor());
            case GZIP -> Codec::gunzip;
            default ->
                throw table.refuse("the Parquet file is compressed with " + name
                        + ", which cannot be read. Save it with snappy, zstd or gzip.");
        };
    }

    private static Codec of(Decompressor decompressor) {
        return (packed, size) -> {
            byte[] bytes = new byte[size];
            return size == 0
                    ? bytes
                    : checked(bytes, decompressor.decompress(packed, 0, packed.length, bytes, 0, size), size);
        };
    }

    private static byte[] gunzip(byte[] packed, int size) {
        if (size == 0) {
            return new byte[0];
        }
        // Asking for one byte more reaches the checksum.
        try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(packed))) {
            byte[] bytes = in.readNBytes(size + 1);
            return checked(bytes, bytes.length, size);
        } catch (IOException damage) {
            throw new UncheckedIOException(damage);
        }
    }

    private static byte[] checked(byte[] bytes, int found, int size) {
        if (found != size) {
            throw new IllegalStateException("A page is not of its stated size");
        }
        return bytes;
    }
}
