package org.trimem.io.spi;

import java.util.List;
import java.util.Optional;
import org.trimem.api.InputException;

/**
 * Takes a table as its file stores it, and applies the limits and the user's options. Rows and columns are the file's,
 * and are counted from 0. {@link #begin} comes before any name or cell.
 */
public interface TableSink {
    /** Says that the format has one sample in each column. If it is called at all, that is before {@link #begin}. */
    void samplesAreColumns(String format);

    /**
     * Starts a table of zeros, whose columns are named {@code x1}, {@code x2} and so on.
     *
     * @param storedCells about how many cells will be added; if few, the table is kept sparse
     * @throws InputException if the table is empty or past the limits
     */
    void begin(long rows, long columns, long storedCells);

    /**
     * Announces that this many more bytes are about to be unpacked.
     *
     * @throws InputException if all of them together are past the limit for a file of this size
     */
    void unpack(long bytes);

    /** Names every row. Should the rows be the samples, the names become the id, which has that title. */
    void nameRows(String title, List<String> names);

    /** Names every column, in the same way. */
    void nameColumns(String title, List<String> names);

    /** Adds to a cell. NaN makes it a hole. */
    void add(int row, int column, double value);

    /** Fills a column with strings, which are read as a CSV file's cells are, and so may turn out to be numbers. */
    void addStrings(int column, List<String> cells);

    /** Fills a column with the levels of a category, which stay text even if they look like numbers. */
    void addLevels(int column, List<String> cells);

    /** Adds an {@linkplain org.trimem.api.Dataset#annotations() annotation}, with one string for each sample. */
    void annotate(String name, List<String> cells);

    /** As {@link #annotate}, with the levels of a category, which stay text even if they look like numbers. */
    default void annotateLevels(String name, List<String> cells) {
        annotate(name, cells);
    }

    /** Whether durations are to be the whole numbers that the file stores. Otherwise they are days. */
    default boolean keepsStoredDurations() {
        return false;
    }

    /** The one of the file's matrices that the user chose, if any. A choice is refused if the format never asks. */
    default Optional<String> layer() {
        return Optional.empty();
    }

    /** Makes an annotation of a variable: a row if the samples are columns, and else a column. */
    void setAside(int variable);

    /** Tells the user of something that was guessed or left out. */
    void note(String sentence);

    /** The error to throw for a file that cannot be used. It names the file, and then gives these sentences. */
    InputException refuse(String sentences);
}
