package org.trimem.io.column;

import java.util.List;
import java.util.Optional;
import org.trimem.api.Column;
import org.trimem.io.cell.Line;

/** Which of a file's cells go to the table's columns, and which give names to them and to the rows. */
sealed interface Orientation permits Upright, Transposed {
    /** Whether each line is a column, and not a row. */
    boolean isTransposed();

    /** The positions in a line of the cells that go to columns. */
    int[] cells();

    /** Whether the line goes to the columns, and is not the id. */
    boolean holdsValues(Line line);

    /** Takes any name or id from the next line. It sees each line once. */
    void label(Line line);

    /** The name of each column, once all lines have been seen; names may repeat. */
    List<String> names();

    /** Whether a column, counted from 0, is an accident of the file should it hold nothing. */
    boolean isDispensable(int column);

    /** The names in the header that became no row of a transposed table. */
    List<String> leftOut();

    /** The column that names the rows, once all lines have been seen. */
    Optional<Column.Text> id();
}
