package org.trimem.io.expression;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** The output of featureCounts, which gives each gene's position before its counts. */
final class FeatureCounts implements MatrixFormat {
    private static final List<String> POSITIONS = List.of("Chr", "Start", "End", "Strand", "Length");
    private static final Pattern HEADER =
            Pattern.compile("\"?Geneid" + SEPARATOR + String.join(SEPARATOR, POSITIONS) + SEPARATOR);

    @Override
    public Optional<Preamble> preamble(Top top) {
        return top.find(HEADER).map(line -> Preamble.bare("featureCounts output", line, POSITIONS.size()));
    }
}
