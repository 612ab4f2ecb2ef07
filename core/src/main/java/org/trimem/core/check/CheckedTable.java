package org.trimem.core.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trimem.api.Column;
import org.trimem.api.Dataset;
import org.trimem.api.Variable;
import org.trimem.api.spi.Family;
import org.trimem.core.table.TableDesign;
import org.trimem.numerics.Samples;

/**
 * A table that is about to be fitted, and what the fit takes it for.
 *
 * @param data the table as it was given, for its names and its text. Its numbers may be kept elsewhere
 * @param raw its numbers as they are, with no row repeated for its weight
 * @param family the response's family
 *
 */
public record CheckedTable(Dataset data, TableDesign raw, Family family) {
    /** A code or a tie that matters shows in this many rows. */
    static final int SAMPLED_ROWS = 2000;

    /** What holds for every column shows in this many. */
    private static final int SAMPLED_COLUMNS = 32;

    /** In a wide table, what describes the rows stands within this many columns of either end. */
    private static final int MARGIN = 32;

    /** At most that many rows, evenly spaced. */
    TableDesign sample(int most) {
        return raw.subset(Samples.evenly(raw.rows(), most));
    }

    /** Whether the fit knows which rows are of one subject. */
    boolean hasSubjects() {
        return data.subject().isPresent();
    }

    /** Whether it knows which responses are censored. */
    boolean hasEvents() {
        return data.event().isPresent();
    }

    /** The name of the response, if there is one. */
    Optional<String> response() {
        return Optional.ofNullable(raw.units().response()).map(Variable::column);
    }

    /** The name of one of the raw columns. */
    String name(int column) {
        return raw.units().column(column).name();
    }

    /** A few of the raw columns, evenly spaced. */
    int[] someColumns() {
        return Samples.evenly(raw.columns(), SAMPLED_COLUMNS);
    }

    /** The same, among those that were given as numbers. */
    int[] someMeasurements() {
        int[] all =
                IntStream.range(0, raw.columns()).filter(this::isMeasurement).toArray();
        return Arrays.stream(Samples.evenly(all.length, SAMPLED_COLUMNS))
                .map(p -> all[p])
                .toArray();
    }

    /** Whether a raw column was given as numbers, and not as words or dates. */
    boolean isMeasurement(int column) {
        Variable variable = raw.units().column(column);
        return variable.dummy() == null && variable.dates() == null;
    }

    /** The raw columns near either end of the table. */
    IntStream outerColumns() {
        return outer(raw.columns());
    }

    /** The id and the text near either end of the table, whether or not it is fitted. */
    Stream<Column.Text> texts() {
        return Stream.concat(data.id().stream(), outer(data.columns().size()).mapToObj(data.columns()::get))
                .filter(Column.Text.class::isInstance)
                .map(Column.Text.class::cast);
    }

    private static IntStream outer(int columns) {
        return IntStream.range(0, columns).filter(j -> j < MARGIN || j >= columns - MARGIN);
    }

    /** Those columns of a design. Only its own rows are fetched, where {@link TableDesign#columns(int[])} may fetch all. */
    static List<double[]> cells(TableDesign design, int[] columns) {
        List<double[]> cells = new ArrayList<>();
        design.scan(
                columns,
                (block, reader) -> Arrays.stream(block)
                        .mapToObj(column -> reader.read(column).clone())
                        .toArray(double[][]::new),
                block -> Collections.addAll(cells, block));
        return cells;
    }
}
