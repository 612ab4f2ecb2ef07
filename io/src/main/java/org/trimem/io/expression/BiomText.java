package org.trimem.io.expression;

import java.util.Optional;
import java.util.regex.Pattern;

/** A BIOM table as text, whose header starts as a comment does. */
final class BiomText implements MatrixFormat {
    private static final String BANNER = "# Constructed from biom file";
    private static final Pattern HEADER =
            Pattern.compile("\"?#(?:OTU|ASV|Feature) ?ID" + SEPARATOR, Pattern.CASE_INSENSITIVE);

    @Override
    public Optional<Preamble> preamble(Top top) {
        Optional<Integer> header = top.head().startsWith(BANNER) ? Optional.of(2) : top.find(HEADER);
        return header.map(line -> Preamble.bare("BIOM", line, 0));
    }
}
