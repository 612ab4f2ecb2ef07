package org.trimem.io.format;

import java.io.IOException;
import org.trimem.api.Dataset;
import org.trimem.api.Source;
import org.trimem.io.background.Worker;
import org.trimem.io.content.Bytes;
import org.trimem.io.content.Checksum;
import org.trimem.io.content.Gzip;
import org.trimem.io.content.Input;
import org.trimem.io.delimited.DelimitedFormat;
import org.trimem.io.message.Notes;
import org.trimem.io.message.Origin;
import org.trimem.io.npy.NpyFormat;
import org.trimem.io.table.Limits;
import org.trimem.io.table.ReadOptions;
import org.trimem.io.table.Reading;
import org.trimem.io.xlsx.XlsxFormat;

/** Reads a table in whichever format it has. */
public final class Formats {
    private static final double NANOSECONDS = 1e9;

    private Formats() {}

    /** A way to get at the input, which counts as part of reading it. */
    @FunctionalInterface
    public interface Opener {
        /** The input, for the caller to close. */
        Input open() throws IOException;
    }

    /** The table, with its source. */
    public static Dataset read(Opener opener, Origin origin, ReadOptions options) {
        long start = System.nanoTime();
        Reading reading = new Reading(origin, options, new Notes());
        // The input is closed first, which cuts the hashing short if the table is refused.
        try (Worker worker = new Worker("trimem-checksum");
                Input input = opener.open()) {
            Worker.Job<String> checksum = worker.start(() -> Checksum.sha256(input.bytes()));
            Dataset table = parse(input, reading);
            String sha256 = checksum.await();
            double seconds = (System.nanoTime() - start) / NANOSECONDS;
            return table.withSource(
                    new Source(origin.name(), sha256, seconds, reading.notes().toList()));
        } catch (IOException e) {
            throw origin.unreadable(e);
        } catch (OutOfMemoryError e) {
            // Text cannot be sized in advance. All that was read is garbage by now, so there is room to say so.
            throw Limits.heapTooSmall(0, origin, e);
        }
    }

    private static Dataset parse(Input input, Reading reading) throws IOException {
        long unpackedLimit = Limits.unpackedBytes(input.size());
        Bytes bytes = input.bytes();
        Signature signature = Signature.of(bytes);
        if (signature == Signature.GZIP) {
            bytes = Gzip.unpack(bytes, unpackedLimit);
            signature = Signature.of(bytes);
        }
        if (signature != Signature.ZIP && reading.options().sheet() != null) {
            throw reading.origin().refuse("this is not a workbook, so it has no sheets. Leave out --sheet.");
        }
        return switch (signature) {
            case TEXT -> DelimitedFormat.read(bytes, reading);
            case NPY -> NpyFormat.read(bytes, reading);
            case ZIP -> XlsxFormat.read(bytes, unpackedLimit, reading);
            default ->
                throw reading.origin()
                        .refuse("this is " + signature.description()
                                + ", which cannot be read. Give the table as CSV, .xlsx or .npy, plain or gzipped.");
        };
    }
}
