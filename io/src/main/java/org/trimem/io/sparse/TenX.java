package org.trimem.io.sparse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trimem.io.cell.Line;
import org.trimem.io.cell.Lines;
import org.trimem.io.content.Gzip;
import org.trimem.io.content.Input;
import org.trimem.io.content.Text;
import org.trimem.io.delimited.SplitLines;
import org.trimem.io.message.Origin;
import org.trimem.io.message.Phrases;
import org.trimem.io.spi.TableSink;
import org.trimem.io.table.Limits;

/**
 * The folder that 10x Genomics' Cell Ranger writes: a matrix of features by cells, and a list of each. The names may
 * share a prefix, as they do on GEO.
 *
 * @param matrix the Matrix Market file
 * @param features a line for each row: its id, and perhaps its name and its kind
 * @param barcodes a line for each column
 */
public record TenX(Path matrix, Path features, Path barcodes) {
    private static final Pattern MATRIX = Pattern.compile("(?!\\.)(.*)matrix\\.mtx(\\.gz)?");
    private static final String FORMAT = "a 10x matrix";
    private static final String GENES = "Gene Expression";

    /** The three files in that folder, if it holds a matrix. */
    public static Optional<TenX> in(Path folder, Origin origin) throws IOException {
        List<String> prefixes;
        try (Stream<Path> files = Files.list(folder)) {
            prefixes = files.map(file -> MATRIX.matcher(file.getFileName().toString()))
                    .filter(Matcher::matches)
                    .map(name -> name.group(1))
                    .distinct()
                    .sorted()
                    .toList();
        }
        if (prefixes.isEmpty()) {
            return Optional.empty();
        }
        if (prefixes.size() > 1) {
            throw origin.refuse("the folder holds several matrices, which start " + Phrases.quoted(prefixes)
                    + ". Name the one that you want.");
        }
        String prefix = prefixes.get(0);
        Path start = folder.resolve(prefix + "matrix.mtx");
        return Optional.of(beside(start, prefix, "matrix.mtx")
                .flatMap(TenX::around)
                .orElseThrow(() -> origin.refuse("the folder lacks " + prefix + "features.tsv or " + prefix
                        + "barcodes.tsv. Add it, or name the matrix itself.")));
    }

    /** The three files, if that is a matrix with both its lists beside it. */
    public static Optional<TenX> around(Path matrix) {
        Matcher name = MATRIX.matcher(String.valueOf(matrix.getFileName()));
        if (!name.matches()) {
            return Optional.empty();
        }
        return beside(matrix, name.group(1), "features.tsv", "genes.tsv")
                .flatMap(features -> beside(matrix, name.group(1), "barcodes.tsv")
                        .map(barcodes -> new TenX(matrix, features, barcodes)));
    }

    private static Optional<Path> beside(Path matrix, String prefix, String... names) {
        return Stream.of(names)
                .flatMap(name -> Stream.of(name, name + ".gz"))
                .map(name -> matrix.resolveSibling(prefix + name))
                .filter(Files::isRegularFile)
                .findFirst();
    }

    /** Says that the samples are columns, if a matrix without its lists starts with Cell Ranger's comment. */
    public static void recognise(String head, TableSink table) {
        if (head.lines().limit(2).anyMatch(line -> line.startsWith("%metadata_json"))) {
            table.samplesAreColumns(FORMAT);
        }
    }

    /** The files, in the order in which they are hashed. */
    public List<Path> files() {
        return List.of(matrix, features, barcodes);
    }

    /** Hands over the matrix. A feature goes by its name, and is an annotation if it is no gene while others are. */
    public void read(TableSink table) {
        table.samplesAreColumns(FORMAT);
        withText(matrix, text -> MatrixMarket.read(text, table, Origin.of(matrix)));
        List<List<String>> rows = lines(features);
        table.nameRows(
                "feature",
                rows.stream().map(cells -> cells.get(cells.size() > 1 ? 1 : 0)).toList());
        table.nameColumns(
                "barcode", lines(barcodes).stream().map(cells -> cells.get(0)).toList());
        if (rows.stream().anyMatch(TenX::isGene)) {
            IntStream.range(0, rows.size())
                    .filter(row -> !isGene(rows.get(row)))
                    .forEach(table::setAside);
        }
    }

    private static boolean isGene(List<String> feature) {
        return feature.size() > 2 && feature.get(2).equals(GENES);
    }

    private static List<List<String>> lines(Path file) {
        List<List<String>> all = new ArrayList<>();
        withText(file, text -> {
            try (Lines lines = SplitLines.of(text, SplitLines.Cut.TABS, Origin.of(file))
                    .filter(line -> !line.isBlank())
                    .open()) {
                for (Line line = lines.next(); line != null; line = lines.next()) {
                    all.add(line.texts());
                }
            }
        });
        return all;
    }

    @FunctionalInterface
    private interface Use {
        void of(Text text) throws IOException;
    }

    private static void withText(Path file, Use use) {
        try (Input input = Input.of(file)) {
            use.of(Text.of(Gzip.unpackIfPacked(input.bytes(), Limits.unpackedBytes(input.size())), null));
        } catch (IOException e) {
            throw Origin.of(file).unreadable(e);
        }
    }
}
