package org.trimem.reader.parquet;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.RowGroup;
import org.trimem.io.spi.TableSink;

/** Hands a file's columns to the table, each in its role. */
final class Columns {
    private final Chunks chunks;
    private final TableSink table;
    private final long rows;
    private final List<Leaf> leaves;
    private final List<String> index;

    Columns(FileMetaData footer, Chunks chunks, TableSink table) {
        this.chunks = chunks;
        this.table = table;
        rows = footer.getRow_groups().stream().mapToLong(RowGroup::getNum_rows).reduce(0, Math::addExact);
        leaves = Leaf.all(footer.getSchema());
        index = PandasIndex.columns(footer);
    }

    void read() throws IOException {
        List<Leaf> flat = leaves.stream().filter(leaf -> !leaf.isRepeated()).toList();
        List<Leaf> labels =
                flat.stream().filter(leaf -> index.contains(leaf.name())).toList();
        List<Leaf> columns =
                flat.stream().filter(leaf -> !index.contains(leaf.name())).toList();
        if (flat.size() < leaves.size()) {
            noteLists(columns.isEmpty());
        }
        table.begin(rows, columns.size(), Long.MAX_VALUE);
        table.nameColumns("", columns.stream().map(Leaf::name).toList());
        for (Leaf label : labels) {
            if (label.equals(labels.get(0))) {
                table.nameRows(PandasIndex.title(label.name()), strings(label));
            } else {
                table.annotate(label.name(), strings(label));
            }
        }
        for (int column = 0; column < columns.size(); column++) {
            read(columns.get(column), column);
        }
    }

    private void noteLists(boolean nothingElse) {
        List<String> lists = leaves.stream()
                .filter(Leaf::isRepeated)
                .map(leaf -> leaf.descriptor().getPath()[0])
                .distinct()
                .toList();
        String first = '"' + lists.get(0) + '"';
        if (nothingElse) {
            throw table.refuse(
                    "the file holds only lists, such as " + first + ". Give each of their elements a column.");
        }
        table.note(
                "Left out " + (lists.size() == 1 ? "the column of lists, " : lists.size() + " columns of lists, from ")
                        + first + ".");
    }

    private void read(Leaf leaf, int column) throws IOException {
        Values values = new Values(leaf);
        if (values.areNumbers()) {
            chunks.forEach(
                    leaf, (row, cell) -> table.add(row, column, cell == null ? Double.NaN : values.number(cell)));
        } else {
            table.addStrings(column, strings(leaf));
        }
    }

    private List<String> strings(Leaf leaf) throws IOException {
        Values values = new Values(leaf);
        String[] cells = new String[(int) rows];
        chunks.forEach(leaf, (row, cell) -> cells[row] = cell == null ? "" : values.text(cell));
        return Arrays.asList(cells);
    }
}
