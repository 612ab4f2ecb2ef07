package org.trimem.reader.hdf5;

import com.ning.compress.lzf.LZFException;
import com.ning.compress.lzf.util.ChunkDecoderFactory;
import io.jhdf.exceptions.HdfFilterException;
import io.jhdf.filter.Filter;
import java.util.Optional;

/** The LZF filter of h5py. jHDF's own trusts the stated size of a chunk, which for strings is half of the true one. */
final class Lzf implements Filter {
    private static final int ID = 32_000;

    /** Where h5py states the size among the filter's settings. */
    private static final int SIZE = 2;

    @Override
    public int getId() {
        return ID;
    }

    @Override
    public String getName() {
        return "lzf";
    }

    @Override
    public byte[] decode(byte[] packed, int[] settings) {
        int stated = settings[SIZE];
        return unpack(packed, stated)
                .or(() -> unpack(packed, 2 * stated))
                // A chunk that would not shrink is stored as it is.
                .or(() -> Optional.of(packed).filter(raw -> raw.length == stated || raw.length == 2 * stated))
                .orElseThrow(() -> new HdfFilterException("A chunk is not LZF"));
    }

    /** The bytes, if the whole chunk unpacks to just that many. */
    private static Optional<byte[]> unpack(byte[] packed, int size) {
        byte[] bytes = new byte[size];
        try {
            ChunkDecoderFactory.safeInstance().decodeChunk(packed, 0, packed.length, bytes, 0, size);
            return Optional.of(bytes);
        } catch (LZFException | IndexOutOfBoundsException otherSize) {
            return Optional.empty();
        }
    }
}
