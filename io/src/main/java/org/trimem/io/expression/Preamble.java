package org.trimem.io.expression;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the top of an expression matrix says of the rest.
 *
 * @param format the format's name
 * @param headerLine the number of the line that names the samples
 * @param labelLines how many lines after that describe the samples, and hold no values
 * @param endLine the number of the line that closes the table; the largest long if none does
 * @param annotations how many columns lie between a line's name and its samples
 * @param labels the samples' descriptions by name, with a cell for each sample
 * @param size the size that the file states, if it does
 */
record Preamble(
        String format,
        int headerLine,
        int labelLines,
        long endLine,
        int annotations,
        Map<String, List<String>> labels,
        @Nullable Size size) {
    /** The numbers of features and of samples. */
    record Size(long features, long samples) {}

    /** The preamble of a format that has nothing but a header. */
    static Preamble bare(String format, int headerLine, int annotations) {
        return new Preamble(format, headerLine, 0, Long.MAX_VALUE, annotations, Map.of(), null);
    }
}
