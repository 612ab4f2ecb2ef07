package org.trimem.reader.parquet;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.trimem.io.spi.TableSink;

/** Hands a table's columns to the sink, each in its role. */
final class Columns {
    private static final Pattern CODE = Pattern.compile("\\d+");

    /** A fraction, a limit or a spelled gap, which show measurements that were stored without being parsed. */
    private static final Pattern MEASUREMENT = Pattern.compile("[+-]?\\d*[.,]\\d+|[<>]=? ?\\d.*|NA|N/A|NaN|nan|[.?]");

    private final Rows rows;
    private final Map<String, List<String>> partitions;
    private final TableSink table;
    private final List<Leaf> leaves;
    private final List<Integer> labels = new ArrayList<>();
    private final List<Integer> flat = new ArrayList<>();
    private final List<SparkVector> vectors = new ArrayList<>();
    private final Set<String> lists = new LinkedHashSet<>();

    /** The columns of those rows, and further ones that are the same throughout each part. */
    Columns(Rows rows, Map<String, List<String>> partitions, TableSink table) throws IOException {
        this.rows = rows;
        this.partitions = partitions;
        this.table = table;
        leaves = rows.first().leaves();
        for (int leaf = 0; leaf < leaves.size(); leaf++) {
            if (SparkVector.startsAt(leaves, leaf)) {
                vectors.add(new SparkVector(rows, leaf, table));
                leaf += SparkVector.FIELDS.size() - 1;
            } else if (leaves.get(leaf).isRepeated()) {
                lists.add(leaves.get(leaf).top());
            } else {
                (rows.first().index().columns().contains(name(leaf)) ? labels : flat).add(leaf);
            }
        }
    }

    void read() throws IOException {
        long plain = (long) flat.size() + partitions.size();
        long width = plain + vectors.stream().mapToLong(SparkVector::width).sum();
        if (!lists.isEmpty()) {
            noteLists(width == 0);
        }
        table.begin(
                rows.count(),
                width,
                rows.count() * plain
                        + vectors.stream().mapToLong(SparkVector::storedCells).sum());
        List<String> names = new ArrayList<>(flat.stream().map(this::name).toList());
        readIndex();
        boolean typed = !vectors.isEmpty() || flat.stream().anyMatch(this::holdsNumbers);
        for (int column = 0; column < flat.size(); column++) {
            read(flat.get(column), column, typed);
        }
        for (SparkVector vector : vectors) {
            readVector(vector, names);
        }
        partitions.forEach((name, cells) -> {
            if (rows.first().declared().categories().contains(name)) {
                table.addLevels(names.size(), cells);
            } else {
                table.addStrings(names.size(), cells);
            }
            names.add(name);
        });
        table.nameColumns("", names);
    }

    private void noteLists(boolean nothingElse) {
        String first = '"' + lists.iterator().next() + '"';
        if (nothingElse) {
            throw table.refuse(
                    "the file holds only lists, such as " + first + ". Give each of their elements a column.");
        }
        table.note(
                "Left out " + (lists.size() == 1 ? "the column of lists, " : lists.size() + " columns of lists, from ")
                        + first + ".");
    }

    private void readIndex() throws IOException {
        for (int label : labels) {
            if (label == labels.get(0)) {
                table.nameRows(PandasIndex.title(name(label)), rows.strings(label));
            } else if (holdsLevels(label)) {
                table.annotateLevels(name(label), rows.strings(label));
            } else {
                table.annotate(name(label), rows.strings(label));
            }
        }
        List<String> range = rows.rangeNames();
        if (!range.isEmpty()) {
            table.nameRows(rows.first().index().range().orElseThrow().title(), range);
        }
    }

    /** A table of nothing but strings was converted from text, and declares nothing by them. */
    private void read(int leaf, int column, boolean typed) throws IOException {
        if (holdsNumbers(leaf)) {
            rows.forEach(
                    leaf,
                    values -> (row, cell) -> table.add(row, column, cell == null ? Double.NaN : values.number(cell)));
            if (rows.values(leaf).stream().anyMatch(Values::areDurations)) {
                table.note("Read the durations in \"" + name(leaf) + "\" as days.");
            }
            return;
        }
        List<String> cells = rows.strings(leaf);
        if (holdsLevels(leaf) || (typed && areCodes(cells))) {
            table.addLevels(column, cells);
        } else {
            table.addStrings(column, cells);
        }
    }

    /** An element that was assembled from another column is set aside, or it would count twice. */
    private void readVector(SparkVector vector, List<String> names) throws IOException {
        Set<String> taken = Set.copyOf(names);
        vector.addTo(table, names.size());
        for (String name : vector.names()) {
            if (taken.contains(name)) {
                table.setAside(names.size());
            }
            names.add(name);
        }
    }

    /** Whether strings that a CSV file would give as numbers are codes, as they were declared, and no measurements. */
    private static boolean areCodes(List<String> cells) {
        return cells.stream().anyMatch(CODE.asMatchPredicate())
                && cells.stream().noneMatch(MEASUREMENT.asMatchPredicate());
    }

    private boolean holdsNumbers(int leaf) {
        return rows.values(leaf).stream().allMatch(values -> values.areNumbers() && !values.areLevels());
    }

    private boolean holdsLevels(int leaf) {
        return rows.values(leaf).stream().anyMatch(Values::areLevels);
    }

    private String name(int leaf) {
        return leaves.get(leaf).name();
    }
}
