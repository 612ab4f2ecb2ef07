package org.trimem.io.format;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.trimem.api.Dataset;
import org.trimem.api.Source;
import org.trimem.io.background.Worker;
import org.trimem.io.content.Bytes;
import org.trimem.io.content.Checksum;
import org.trimem.io.content.Gzip;
import org.trimem.io.content.Input;
import org.trimem.io.message.Notes;
import org.trimem.io.message.Origin;
import org.trimem.io.npy.NpyFormat;
import org.trimem.io.sparse.TenX;
import org.trimem.io.spi.TableFormat;
import org.trimem.io.stored.StoredTable;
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

    /** The table in a file, a pipe or a folder, with its source. */
    public static Dataset read(Path path, ReadOptions options) {
        Origin origin = Origin.of(path);
        if (!Files.isDirectory(path)) {
            return read(() -> Input.of(path), origin, options);
        }
        return timed(origin, options, reading -> {
            refuseSheet(reading);
            TenX folder = TenX.in(path, origin);
            StoredTable table = new StoredTable(reading, 0);
            folder.read(table);
            List<Bytes> files = folder.files().stream()
                    .<Bytes>map(file -> () -> Files.newInputStream(file))
                    .toList();
            return new Hashed(table.table(), Checksum.sha256(files));
        });
    }

    /** The table in the input, with its source. */
    public static Dataset read(Opener opener, Origin origin, ReadOptions options) {
        return timed(origin, options, reading -> {
            // The input is closed first, which cuts the hashing short if the table is refused.
            try (Worker worker = new Worker("trimem-checksum");
                    Input input = opener.open()) {
                Worker.Job<String> checksum = worker.start(() -> Checksum.sha256(List.of(input.bytes())));
                return new Hashed(parse(input, reading), checksum.await());
            }
        });
    }

    private record Hashed(Dataset table, String sha256) {}

    @FunctionalInterface
    private interface Attempt {
        Hashed run(Reading reading) throws IOException;
    }

    private static Dataset timed(Origin origin, ReadOptions options, Attempt attempt) {
        long start = System.nanoTime();
        Reading reading = new Reading(origin, options, new Notes());
        try {
            Hashed read = attempt.run(reading);
            double seconds = (System.nanoTime() - start) / NANOSECONDS;
            return read.table()
                    .withSource(new Source(
                            origin.name(),
                            read.sha256(),
                            seconds,
                            reading.notes().toList()));
        } catch (IOException e) {
            throw origin.unreadable(e);
        } catch (OutOfMemoryError e) {
            // Text cannot be sized in advance. All that was read is garbage by now, so there is room to say so.
            throw Limits.heapTooSmall(0, origin, e);
        }
    }

    private static Dataset parse(Input input, Reading reading) throws IOException {
        long unpackedLimit = Limits.unpackedBytes(input.size());
        boolean packed = Signature.of(input.bytes().head(Signature.LONGEST)) == Signature.GZIP;
        Bytes bytes = Gzip.unpackIfPacked(input.bytes(), unpackedLimit);
        byte[] head = bytes.head(Signature.LONGEST);
        Signature signature = Signature.of(head);
        if (signature == Signature.ZIP) {
            return XlsxFormat.read(bytes, unpackedLimit, reading);
        }
        refuseSheet(reading);
        if (signature == Signature.NPY) {
            return NpyFormat.read(bytes, reading);
        }
        Optional<TableFormat> provided =
                signature == Signature.TEXT ? Optional.empty() : ProvidedFormats.find(head, reading.origin());
        if (provided.isPresent()) {
            StoredTable table = new StoredTable(reading, unpackedLimit);
            return ProvidedFormats.read(provided.get(), bytes, packed ? null : input.file(), table, reading.origin());
        }
        // Text in UTF-16, or with an accent among its first letters, looks like a binary file.
        if (signature == Signature.TEXT || signature == Signature.UNKNOWN) {
            return TextFormats.read(bytes, reading);
        }
        throw reading.origin().refuse(signature.refusal());
    }

    private static void refuseSheet(Reading reading) {
        if (reading.options().sheet() != null) {
            throw reading.origin().refuse("this is not a workbook, so it has no sheets. Leave out `sheet`.");
        }
    }
}
