package org.trimem.io.lab;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.trimem.api.Column;
import org.trimem.api.Dataset;
import org.trimem.io.column.Contents;
import org.trimem.io.message.Phrases;
import org.trimem.io.stored.StoredTable;
import org.trimem.io.table.Reading;

/**
 * MaxQuant's proteinGroups.txt and peptides.txt. They hold several quantities for each sample, of which one is read, and
 * lines that are no real proteins. A zero means that nothing was measured.
 */
final class MaxQuant implements LabFormat {
    /** What starts the name of a sample's column, from the most processed quantity to the least. */
    private static final List<String> QUANTITIES =
            List.of("LFQ intensity", "Reporter intensity corrected", "Ratio H/L normalized", "iBAQ", "Intensity");

    /** Columns that start as a sample's do. */
    private static final Set<String> TOTALS =
            Set.of("ibaq peptides", "intensity l", "intensity m", "intensity h", "ibaq l", "ibaq m", "ibaq h");

    private static final Set<String> NAMES = Set.of("protein ids", "majority protein ids");
    private static final Set<String> FLAGS =
            Set.of("reverse", "decoy", "potential contaminant", "contaminant", "only identified by site");
    private static final Pattern FLAGGED_NAME = Pattern.compile("(?:CON|REV)__");

    @Override
    public boolean turns(List<String> header) {
        return naming(header).isPresent() && quantity(header).isPresent();
    }

    @Override
    public Dataset tidy(Dataset table, Reading reading) {
        List<Column> columns = Contents.columns(table);
        List<String> header = columns.stream().map(Column::name).toList();
        if (reading.options().keepsAsStored() || !turns(header)) {
            return table;
        }
        String quantity = quantity(header).orElseThrow();
        List<Column> samples = columns.stream()
                .filter(column -> holds(column.name(), quantity))
                .toList();
        List<String> names =
                Contents.texts(columns.get(header.indexOf(naming(header).orElseThrow())));
        int[] kept = unflagged(names, columns);

        StoredTable turned = new StoredTable(reading, 0);
        turned.samplesAreColumns("MaxQuant output");
        turned.begin(kept.length, samples.size(), Long.MAX_VALUE);
        turned.nameRows("protein", Arrays.stream(kept).mapToObj(names::get).toList());
        turned.nameColumns(
                "sample",
                samples.stream()
                        .map(sample -> sample.name().substring(quantity.length() + 1))
                        .toList());
        for (int sample = 0; sample < samples.size(); sample++) {
            Column.Numbers cells = numbers(samples.get(sample), reading);
            for (int line = 0; line < kept.length; line++) {
                double value = cells.get(kept[line]);
                turned.add(line, sample, value == 0 ? Double.NaN : value);
            }
        }
        reading.note("Read each sample's " + Phrases.quoted(quantity) + ", with zeros as gaps, and left out "
                + Phrases.counted(names.size() - kept.length, "line")
                + " of contaminants, decoys and proteins known only by a site.");
        return turned.table();
    }

    /** The column that names the lines. */
    private static Optional<String> naming(List<String> header) {
        boolean peptides = header.contains("Sequence")
                && header.stream().anyMatch(name -> key(name).equals("leading razor protein"));
        return peptides
                ? Optional.of("Sequence")
                : header.stream().filter(name -> NAMES.contains(key(name))).findFirst();
    }

    private static Optional<String> quantity(List<String> header) {
        return QUANTITIES.stream()
                .filter(quantity -> header.stream().anyMatch(name -> holds(name, quantity)))
                .findFirst();
    }

    private static boolean holds(String column, String quantity) {
        return key(column).startsWith(key(quantity) + " ") && !TOTALS.contains(key(column));
    }

    /** A name as it compares once R or a script has replaced its spaces and slashes. */
    private static String key(String name) {
        return name.toLowerCase(Locale.ROOT).replace('.', ' ').replace('_', ' ').replace('/', ' ');
    }

    private static int[] unflagged(List<String> names, List<Column> columns) {
        List<List<String>> flags = columns.stream()
                .filter(column -> FLAGS.contains(key(column.name())))
                .map(Contents::texts)
                .toList();
        return IntStream.range(0, names.size())
                .filter(line -> !FLAGGED_NAME.matcher(names.get(line)).lookingAt()
                        && flags.stream().noneMatch(flag -> flag.get(line).equals("+")))
                .toArray();
    }

    private static Column.Numbers numbers(Column column, Reading reading) {
        if (column instanceof Column.Numbers numbers) {
            return numbers;
        }
        throw reading.origin()
                .at("column " + Phrases.quoted(column.name()))
                .refuse("a cell is not a number. Correct it, or pass `missing` if it marks a gap.");
    }
}
