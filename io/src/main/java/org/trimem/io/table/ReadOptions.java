package org.trimem.io.table;

import java.nio.charset.Charset;
import java.util.List;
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
 * @param transpose whether each of the file's columns is a row of the table
 * @param id the column that names the rows
 */
public record ReadOptions(
        @Nullable Character separator,
        @Nullable Character decimalMark,
        @Nullable Charset encoding,
        @Nullable Boolean header,
        @Nullable Integer skippedLines,
        List<String> missing,
        @Nullable String sheet,
        boolean transpose,
        @Nullable String id) {
    /** Nothing said. */
    public static final ReadOptions NONE = new ReadOptions(null, null, null, null, null, List.of(), null, false, null);

    /** Copies {@code missing}. */
    public ReadOptions {
        missing = List.copyOf(missing);
    }
}
