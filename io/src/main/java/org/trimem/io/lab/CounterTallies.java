package org.trimem.io.lab;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trimem.api.Column;
import org.trimem.api.Dataset;
import org.trimem.io.column.Contents;
import org.trimem.io.message.Phrases;
import org.trimem.io.table.Reading;

/** Sets aside the counts of reads that belong to no gene, which STAR, htseq-count and HUMAnN list among the genes. */
final class CounterTallies implements LabFormat {
    private static final List<String> STAR = List.of("N_unmapped", "N_multimapping", "N_noFeature", "N_ambiguous");
    private static final List<String> HTSEQ =
            List.of("no_feature", "ambiguous", "too_low_aQual", "not_aligned", "alignment_not_unique");
    private static final List<String> HUMANN = List.of("UNMAPPED", "READS_UNMAPPED", "UNINTEGRATED", "UNGROUPED");

    /** Early versions of htseq-count write no underscores, and R puts an X before them. */
    private static final Set<String> NAMES = Stream.of(
                    STAR.stream(),
                    HUMANN.stream(),
                    HTSEQ.stream().flatMap(name -> Stream.of(name, "__" + name, "X__" + name)))
            .flatMap(Function.identity())
            .collect(Collectors.toUnmodifiableSet());

    /** These are ordinary words too, as a level of a category may be, and count only beside a tally that is none. */
    private static final Set<String> WORDS = Set.of("ambiguous", "not_aligned", "UNGROUPED");

    @Override
    public Dataset tidy(Dataset table, Reading reading) {
        List<String> columns = among(table.columns().stream().map(Column::name));
        if (!columns.isEmpty()) {
            reading.note("Set aside a read counter's tallies, which are no genes: " + Phrases.quoted(columns) + ".");
            return table.withAnnotations(columns);
        }
        Optional<Column> first = table.id().or(() -> table.columns().stream().findFirst());
        return first.orElse(null) instanceof Column.Text names ? withoutRows(table, names.cells(), reading) : table;
    }

    private static Dataset withoutRows(Dataset table, List<String> names, Reading reading) {
        List<String> tallies = among(names.stream());
        int[] kept = IntStream.range(0, names.size())
                .filter(row -> !tallies.contains(names.get(row)))
                .toArray();
        if (tallies.isEmpty() || kept.length == 0) {
            return table;
        }
        reading.note("Left out a read counter's tallies, which are no genes: " + Phrases.quoted(tallies)
                + (reading.options().transpose() == null ? ". To fit the samples, pass --transpose." : "."));
        List<Column> columns = Contents.columns(table).stream()
                .map(column -> rows(column, kept))
                .toList();
        Dataset genes = Dataset.of(columns)
                .withAnnotations(table.annotations().stream().map(Column::name).toList());
        return table.id().map(id -> genes.withId(id.name())).orElse(genes);
    }

    private static Column rows(Column column, int[] kept) {
        if (column instanceof Column.Text text) {
            return new Column.Text(
                    text.name(), Arrays.stream(kept).mapToObj(text.cells()::get).toList(), text.fault());
        }
        return new Column.Numbers(
                column.name(),
                Arrays.stream(kept).mapToDouble(((Column.Numbers) column)::get).toArray());
    }

    private static List<String> among(Stream<String> names) {
        List<String> tallies = names.filter(NAMES::contains).distinct().toList();
        return WORDS.containsAll(tallies) ? List.of() : tallies;
    }
}
