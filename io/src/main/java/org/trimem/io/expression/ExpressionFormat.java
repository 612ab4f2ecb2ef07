package org.trimem.io.expression;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.trimem.api.Column;
import org.trimem.api.Dataset;
import org.trimem.io.cell.Line;
import org.trimem.io.column.ColumnTypes;
import org.trimem.io.column.Contents;
import org.trimem.io.content.Text;
import org.trimem.io.delimited.DelimitedFormat;
import org.trimem.io.delimited.SplitLines;
import org.trimem.io.layout.Annotation;
import org.trimem.io.table.Reading;

/** Reads a matrix in any {@link MatrixFormat}, and turns it unless told not to. */
public final class ExpressionFormat {
    private static final List<MatrixFormat> FORMATS =
            List.of(new Gct(), new GeoSeries(), new FeatureCounts(), new BiomText());

    private final Preamble preamble;
    private final Reading reading;
    private final AtomicReference<List<String>> header = new AtomicReference<>(List.of());
    private final AtomicLong features = new AtomicLong();

    private ExpressionFormat(Preamble preamble, Reading reading) {
        this.preamble = preamble;
        this.reading = reading;
    }

    /** The table of the text, which starts with {@code head}, if it is in one of these formats. */
    public static Optional<Dataset> read(Text text, String head, Reading reading) throws IOException {
        Top top = new Top(head, SplitLines.of(text, SplitLines.Cut.TABS, reading.origin()), reading.origin());
        for (MatrixFormat format : FORMATS) {
            Optional<Preamble> preamble = format.preamble(top);
            if (preamble.isPresent()) {
                return Optional.of(new ExpressionFormat(preamble.get(), reading).table(text, head));
            }
        }
        return Optional.empty();
    }

    private Dataset table(Text text, String head) throws IOException {
        boolean turned = reading.turns(preamble.format());
        Reading told = reading.with(options -> {
            options.skippedLines = preamble.headerLine() - 1;
            options.header = true;
            options.transpose = turned;
            options.annotations = preamble.annotations();
        });
        Dataset table = DelimitedFormat.read(text, head, told, lines -> lines.filter(this::isInTable));
        checkSize();
        return turned ? withLabels(table) : asStored(table);
    }

    /** It sees every pass, perhaps from another thread. The last is a whole one, and leaves the count of features. */
    private boolean isInTable(Line line) {
        if (line.number() == preamble.headerLine()) {
            line.clearHashed();
            header.set(line.texts().subList(0, line.extent()));
            features.set(0);
            return true;
        }
        if (line.number() <= preamble.headerLine() + preamble.labelLines() || line.number() == preamble.endLine()) {
            return false;
        }
        features.addAndGet(line.isBlank() ? 0 : 1);
        return true;
    }

    private void checkSize() {
        Preamble.Size stated = preamble.size();
        Preamble.Size found = new Preamble.Size(features.get(), samples().size());
        if (stated != null && !stated.equals(found)) {
            throw reading.origin()
                    .atLine(2)
                    .refuse("the file states " + stated.features() + " lines of " + stated.samples()
                            + " samples, but has " + found.features() + " of " + found.samples()
                            + ". If it is not cut short, correct this line.");
        }
    }

    private List<String> samples() {
        return names().stream().skip(1L + preamble.annotations()).toList();
    }

    private List<String> names() {
        return Objects.requireNonNull(header.get());
    }

    /** The table with the samples' labels, which find their rows by the id, since a sample may have been left out. */
    private Dataset withLabels(Dataset table) {
        List<String> samples = samples();
        List<String> ids = table.id().map(id -> ((Column.Text) id).cells()).orElse(List.of());
        Map<String, Integer> places = new HashMap<>();
        IntStream.range(0, samples.size()).forEach(place -> places.put(samples.get(place), place));
        if (preamble.labels().isEmpty()
                || places.size() < samples.size()
                || !places.keySet().containsAll(ids)) {
            return table;
        }
        List<Column> columns = new ArrayList<>(Contents.columns(table));
        Set<String> taken = columns.stream().map(Column::name).collect(Collectors.toSet());
        List<String> added = preamble.labels().keySet().stream()
                .filter(name -> !taken.contains(name))
                .toList();
        ColumnTypes types = new ColumnTypes(reading.aside());
        for (String name : added) {
            List<String> cells = preamble.labels().getOrDefault(name, List.of());
            columns.add(types.of(
                    name,
                    ids.stream()
                            .map(places::get)
                            .map(place -> place < cells.size() ? cells.get(place) : "")
                            .toList()));
        }
        reading.note(Annotation.setAside(added));
        return Dataset.of(columns)
                .withId(columns.get(0).name())
                .withAnnotations(table.annotations().stream().map(Column::name).toList())
                .withAnnotations(added);
    }

    /** With the features as rows, their descriptions are annotations. */
    private Dataset asStored(Dataset table) {
        Set<String> described = Set.copyOf(names().subList(0, Math.min(names().size(), 1 + preamble.annotations())));
        return table.withAnnotations(table.columns().stream()
                .map(Column::name)
                .filter(described::contains)
                .toList());
    }
}
