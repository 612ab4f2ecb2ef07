package org.trimem.reader.hdf5;

import com.ning.compress.lzf.LZFException;
import com.ning.compress.lzf.util.ChunkDecoderFactory;
import io.jhdf.exceptions.HdfFilterException;
import io.jhdf.filter.Filter;

/** The LZF filter of h5py. jHDF's own needs the size of a chunk, which h5py does not state for strings. */
final class Lzf implements Filter {
    private static final int ID = 32_000;

    /** Where h5py states the size among the filter's settings. */
    private static final int SIZE = 2;

    /** The low bits of a control byte count literal bytes. Any high ones count the bytes of a copy instead. */
    private static final int LITERAL_BITS = 5;

    /** A copy of this count has a further byte of length. */
    private static final int LONG_COPY = 7;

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
        // A chunk that would not shrink is stored as it is.
        int size = settings.length > SIZE ? settings[SIZE] : unpackedSize(packed);
        if (size <= packed.length) {
            return packed;
        }
        byte[] bytes = new byte[size];
        try {
            ChunkDecoderFactory.safeInstance().decodeChunk(packed, 0, packed.length, bytes, 0, size);
            return bytes;
        } catch (LZFException e) {
            throw new HdfFilterException("A chunk is not LZF", e);
        }
    }

    /** The sum of the lengths that the control bytes give; 0 if they run past the end, and so are none. */
    private static int unpackedSize(byte[] packed) {
        int size = 0;
        int position = 0;
        while (position < packed.length - 1) {
            int control = Byte.toUnsignedInt(packed[position++]);
            int copy = control >> LITERAL_BITS;
            if (copy == LONG_COPY) {
                copy += Byte.toUnsignedInt(packed[position++]);
            }
            size = Math.addExact(size, copy == 0 ? control + 1 : copy + 2);
            position += copy == 0 ? control + 1 : 1;
        }
        return position == packed.length ? size : 0;
    }
}
