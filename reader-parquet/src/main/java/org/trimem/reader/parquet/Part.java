package org.trimem.reader.parquet;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.parquet.format.FileMetaData;
import org.trimem.io.spi.TableSink;

/**
 * One file, which holds all of a table's rows or some.
 *
 * @param file the file
 * @param leaves its fields
 * @param chunks their values
 * @param declared their types, beyond Parquet's
 * @param index the index of its frame
 * @param spark Spark's description of its fields; empty if it has none
 */
record Part(Path file, List<Leaf> leaves, Chunks chunks, Declared declared, PandasIndex index, Map<?, ?> spark) {
    /** The part with that footer. */
    static Part of(Path file, FileMetaData footer, TableSink table) {
        Chunks chunks = new Chunks(file, footer, table);
        Map<?, ?> pandas = Metadata.json(footer, "pandas");
        Declared declared = Declared.in(footer, pandas);
        return new Part(
                file,
                Leaf.all(footer.getSchema()),
                chunks,
                table.keepsStoredDurations() ? new Declared(declared.categories(), Map.of()) : declared,
                PandasIndex.of(pandas, chunks.rows()),
                Metadata.json(footer, "org.apache.spark.sql.parquet.row.metadata"));
    }

    /** The meaning of the values in the leaf at that position. */
    Values values(int position) {
        Leaf leaf = leaves.get(position);
        return new Values(
                leaf,
                declared.categories().contains(leaf.name()),
                declared.durations().get(leaf.name()));
    }

    /** This part with its leaves in the other's order, unless the two differ in more than that. */
    Part alignedTo(Part first, TableSink table) {
        List<String> wanted = first.names();
        if (names().equals(wanted)) {
            return this;
        }
        Map<String, Leaf> byName = new HashMap<>();
        leaves.forEach(leaf -> byName.put(leaf.name(), leaf));
        if (leaves.size() != wanted.size()
                || byName.size() != leaves.size()
                || !byName.keySet().equals(Set.copyOf(wanted))) {
            throw table.refuse("the Parquet files " + first.file.getFileName() + " and " + file.getFileName()
                    + " have different columns, so they are no parts of one table. Name the one that you want.");
        }
        return new Part(file, wanted.stream().map(byName::get).toList(), chunks, declared, index, spark);
    }

    private List<String> names() {
        return leaves.stream().map(Leaf::name).toList();
    }
}
