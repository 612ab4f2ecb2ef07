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
import org.trimem.io.lab.LabFormats;
import org.trimem.io.message.Notes;
import org.trimem.io.message.Origin;
import org.trimem.io.npy.NpyFormat;
import org.trimem.io.spi.TableFormat;
import org.trimem.io.stored.StoredTable;
import org.trimem.io.table.Limits;
import org.trimem.io.table.ReadOptions;
import org.trimem.io.table.Reading;
import org.trimem.io.wide.Pivot;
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
        return timed(origin, options, reading -> {
            Optional<FileSet> set = FileSets.at(path, options);
            return set.isPresent() ? hashed(set.get(), reading) : hashed(() -> Input.of(path), reading);
        });
    }

    /** The table in the input, with its source. */
    public static Dataset read(Opener opener, Origin origin, ReadOptions options) {
        return timed(origin, options, reading -> hashed(opener, reading));
    }

    private static Hashed hashed(FileSet set, Reading reading) throws IOException {
        reading.refuseSheet();
        Dataset table = set.read(reading);
        List<Bytes> files = set.files().stream()
                .<Bytes>map(file -> () -> Files.newInputStream(file))
                .toList();
        return new Hashed(table, Checksum.sha256(files));
    }

    private static Hashed hashed(Opener opener, Reading reading) throws IOException {
        // The input is closed first, which cuts the hashing short if the table is refused.
        try (Worker worker = new Worker("trimem-checksum");
                Input input = opener.open()) {
            Worker.Job<String> checksum = worker.start(() -> Checksum.sha256(List.of(input.bytes())));
            return new Hashed(parse(input, reading), checksum.await());
        }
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
            ReadOptions.Wide wide = options.wide();
            Hashed read = attempt.run(wide == null ? reading : Pivot.ofLongTable(wide, reading));
            // The layer has been chosen, and what follows builds tables that have none.
            Reading after = reading.with(chosen -> chosen.layer = null);
            Dataset table =
                    LabFormats.tidy(wide == null ? read.table() : Pivot.widen(read.table(), wide, after), after);
            double seconds = (System.nanoTime() - start) / NANOSECONDS;
            return table.withSource(new Source(
                    origin.name(), read.sha256(), seconds, reading.notes().toList()));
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
        boolean builtIn = signature == Signature.TEXT || signature == Signature.ZIP || signature == Signature.NPY;
        Optional<TableFormat> provided = builtIn ? Optional.empty() : ProvidedFormats.find(head, reading.origin());
        if (signature != Signature.ZIP) {
            reading.refuseSheet();
        }
        if (provided.isPresent()) {
            StoredTable table = new StoredTable(reading, unpackedLimit);
            return ProvidedFormats.read(provided.get(), bytes, packed ? null : input.file(), table);
        }
        if (!builtIn && signature != Signature.UNKNOWN) {
            throw signature.refusal(reading.origin());
        }
        reading.refuseLayer();
        return switch (signature) {
            case ZIP -> XlsxFormat.read(bytes, unpackedLimit, reading);
            case NPY -> NpyFormat.read(bytes, reading);
            // Text in UTF-16, or with an accent among its first letters, looks like a binary file.
            default -> TextFormats.read(bytes, reading);
        };
    }
}
