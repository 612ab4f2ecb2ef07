package org.trimem.io.table;

import java.nio.charset.Charset;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What the user has said about a file. Whatever is null is left to be guessed.
 *
 * @param separator the character between cells
 * @param decimalMark a point or a comma
 * @param encoding the encoding of text
 * @param header whether a line of names comes first
 * @param skippedLines how many lines to pass over at the top
 * @param missing further spellings of a hole
 * @param sheet a sheet's name, or its number from 1
 * @param layer which of an AnnData's matrices to read
 * @param storedDurations whether durations stay in the unit that they are stored in
 * @param wide the roles of a long table's columns, if it is to be read wide
 * @param transpose whether each of the file's columns is a row of the table
 * @param id the column that names the rows
 * @param unwanted names in the header of columns that are no samples, should the file be transposed
 * @param expected the names of the columns that a model was fitted on
 * @param annotations how many columns lie between a line's name and its samples, where the file's format says so
 */
public record ReadOptions(
        @Nullable Character separator,
        @Nullable Character decimalMark,
        @Nullable Charset encoding,
        @Nullable Boolean header,
        @Nullable Integer skippedLines,
        List<String> missing,
        @Nullable String sheet,
        @Nullable String layer,
        boolean storedDurations,
        @Nullable Wide wide,
        @Nullable Boolean transpose,
        @Nullable String id,
        List<String> unwanted,
        List<String> expected,
        @Nullable Integer annotations) {
    /** Nothing said. */
    public static final ReadOptions NONE = new ReadOptions(
            null, null, null, null, null, List.of(), null, null, false, null, null, null, List.of(), List.of(), null);

    /** Copies the lists. */
    public ReadOptions {
        missing = List.copyOf(missing);
        unwanted = List.copyOf(unwanted);
        expected = List.copyOf(expected);
    }

    /** Whether each of the file's columns is said to be a row of the table. */
    public boolean isTransposed() {
        return Boolean.TRUE.equals(transpose);
    }

    /** Whether the file is said to have its samples in its rows, whatever its format has. */
    public boolean keepsAsStored() {
        return Boolean.FALSE.equals(transpose);
    }

    /** These options with a change. */
    public ReadOptions with(Consumer<Draft> change) {
        Draft draft = new Draft(this);
        change.accept(draft);
        return new ReadOptions(
                draft.separator,
                draft.decimalMark,
                draft.encoding,
                draft.header,
                draft.skippedLines,
                draft.missing,
                draft.sheet,
                draft.layer,
                draft.storedDurations,
                draft.wide,
                draft.transpose,
                draft.id,
                draft.unwanted,
                draft.expected,
                draft.annotations);
    }

    /** The columns of a long table that give each value's row, its column, and the value itself. */
    public record Wide(String row, String column, String value) {}

    /** A copy of the options that can be changed. Its fields are the record's components. */
    public static final class Draft {
        public @Nullable Character separator;
        public @Nullable Character decimalMark;
        public @Nullable Charset encoding;
        public @Nullable Boolean header;
        public @Nullable Integer skippedLines;
        public List<String> missing;
        public @Nullable String sheet;
        public @Nullable String layer;
        public boolean storedDurations;
        public @Nullable Wide wide;
        public @Nullable Boolean transpose;
        public @Nullable String id;
        public List<String> unwanted;
        public List<String> expected;
        public @Nullable Integer annotations;

        private Draft(ReadOptions options) {
            separator = options.separator;
            decimalMark = options.decimalMark;
            encoding = options.encoding;
            header = options.header;
            skippedLines = options.skippedLines;
            missing = options.missing;
            sheet = options.sheet;
            layer = options.layer;
            storedDurations = options.storedDurations;
            wide = options.wide;
            transpose = options.transpose;
            id = options.id;
            unwanted = options.unwanted;
            expected = options.expected;
            annotations = options.annotations;
        }
    }
}
