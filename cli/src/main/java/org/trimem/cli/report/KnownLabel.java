package org.trimem.cli.report;

import j2html.tags.DomContent;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.trimem.cli.compare.Comparison;
import org.trimem.cli.page.Blocks;

/** A known label against the components. Labels follow their commonest component, so that a good match is a diagonal. */
final class KnownLabel {
    private KnownLabel() {}

    static DomContent section(Comparison known) {
        List<List<String>> lines = known.lines().stream()
                .sorted(Comparator.comparingInt(
                        line -> commonest(Objects.requireNonNull(known.counts().get(line.get(0))))))
                .toList();
        return Blocks.section(
                "Against a known label", Blocks.paragraph(known.caption()), Blocks.counts(known.header(), lines));
    }

    private static int commonest(int[] counts) {
        return IntStream.range(0, counts.length)
                .reduce((best, k) -> counts[k] > counts[best] ? k : best)
                .orElseThrow();
    }
}
