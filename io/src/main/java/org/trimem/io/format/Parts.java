package org.trimem.io.format;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.trimem.api.Dataset;
import org.trimem.io.content.Bytes;
import org.trimem.io.message.Origin;
import org.trimem.io.message.Phrases;
import org.trimem.io.spi.TableFormat;
import org.trimem.io.stored.StoredTable;
import org.trimem.io.table.Limits;
import org.trimem.io.table.Reading;

/**
 * A folder whose files each hold some rows of one table, as Spark, Arrow and Dask write it.
 *
 * @param folder the folder
 * @param format the format of its parts
 * @param files the parts, in order
 * @param strays the names of its other files and folders
 */
record Parts(Path folder, TableFormat format, List<Path> files, List<String> strays) implements FileSet {
    /** These keep old and current rows side by side, and only their logs tell which are which. */
    private static final List<String> LOGS = List.of("_delta_log", ".hoodie");

    /** A file so named is a part, even if it is too damaged to be recognised. */
    private static final Pattern PART = Pattern.compile("part[-.].*|.*\\.parquet");

    private static final Pattern DIGITS = Pattern.compile("\\d+");

    /** Wide enough for any counter in a name. */
    private static final int COUNTER_DIGITS = 20;

    /** The parts in that folder. */
    static Parts in(Path folder, Origin origin) throws IOException {
        if (LOGS.stream().map(folder::resolve).anyMatch(Files::exists)) {
            throw origin.refuse(
                    "this is a Delta or Hudi table, whose files may hold deleted rows. Export it as plain Parquet.");
        }
        List<Path> all = new ArrayList<>();
        collect(folder, all);
        TableFormat format = format(all, origin);
        List<Path> parts = new ArrayList<>();
        List<String> strays = new ArrayList<>();
        for (Path file : all) {
            if (format.recognises(head(file))) {
                parts.add(file);
            } else if (PART.matcher(name(file)).matches()) {
                throw Origin.of(file)
                        .refuse("this part is damaged, or not in the others' format. Write the folder again.");
            } else {
                strays.add(name(file));
            }
        }
        return new Parts(folder, format, parts, strays);
    }

    /** A name that starts with a dot or an underscore is bookkeeping. Only folders such as "year=2024" are entered. */
    private static void collect(Path folder, List<Path> found) throws IOException {
        List<Path> members;
        try (Stream<Path> listed = Files.list(folder)) {
            members = listed.filter(member ->
                            !name(member).startsWith(".") && !name(member).startsWith("_"))
                    .sorted(Comparator.comparing(Parts::counted).thenComparing(Parts::name))
                    .toList();
        }
        for (Path member : members) {
            if (Files.isDirectory(member, LinkOption.NOFOLLOW_LINKS)
                    && name(member).contains("=")) {
                collect(member, found);
            } else {
                found.add(member);
            }
        }
    }

    private static TableFormat format(List<Path> files, Origin origin) throws IOException {
        for (Path file : files) {
            byte[] head = head(file);
            Signature signature = Signature.of(head);
            Optional<TableFormat> format =
                    signature == Signature.TEXT ? Optional.empty() : ProvidedFormats.find(head, origin);
            if (format.isPresent()) {
                return format.get();
            }
            if (signature == Signature.PARQUET) {
                throw signature.refusal(Origin.of(file));
            }
        }
        throw origin.refuse(
                "it is a folder, and holds neither the matrix.mtx of 10x nor parts in Parquet. Name a file in it.");
    }

    @Override
    public Dataset read(Reading reading) throws IOException {
        long bytes = 0;
        for (Path file : files) {
            bytes += Files.size(file);
        }
        reading.note("Read the folder's " + Phrases.counted(files.size(), "part") + " as one table"
                + (strays.isEmpty() ? "." : ", and left out " + Phrases.quoted(strays) + "."));
        return ProvidedFormats.fill(
                new StoredTable(reading, Limits.unpackedBytes(bytes)), table -> format.readParts(folder, files, table));
    }

    private static byte[] head(Path file) throws IOException {
        Bytes bytes = () -> Files.newInputStream(file);
        return Files.isRegularFile(file) ? bytes.head(Signature.LONGEST) : new byte[0];
    }

    /** The name with its numbers padded, so that part 10 follows part 9. */
    private static String counted(Path file) {
        return DIGITS.matcher(name(file))
                .replaceAll(number ->
                        "0".repeat(Math.max(0, COUNTER_DIGITS - number.group().length())) + number.group());
    }

    private static String name(Path file) {
        return String.valueOf(file.getFileName());
    }
}
