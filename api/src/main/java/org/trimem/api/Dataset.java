package org.trimem.api;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A table, stored by column, with the roles of its columns. Immutable; its variants share the cells.
 *
 * <p>A name that is passed in matches exactly or, failing that, in any case if only one column then matches.
 */
public final class Dataset {
    private final int rows;
    private final List<Column> columns;
    private final List<Column> annotations;
    private final @Nullable Column response;
    private final @Nullable Column id;
    private final @Nullable Column groups;
    private final Source source;

    private Dataset(
            int rows,
            List<Column> columns,
            List<Column> annotations,
            @Nullable Column response,
            @Nullable Column id,
            @Nullable Column groups,
            Source source) {
        this.rows = rows;
        this.columns = List.copyOf(columns);
        this.annotations = List.copyOf(annotations);
        this.response = response;
        this.id = id;
        this.groups = groups;
        this.source = source;
    }

    /**
     * A table of these columns.
     *
     * @throws InputException if there is no cell, or the columns differ in length or share a name
     */
    public static Dataset of(List<? extends Column> columns) {
        if (columns.isEmpty() || columns.get(0).size() == 0) {
            throw new InputException("The table is empty. It needs at least one row and one column.");
        }
        int rows = columns.get(0).size();
        Set<String> names = new HashSet<>();
        for (Column column : columns) {
            if (column.size() != rows) {
                throw new InputException("Column \"" + column.name() + "\" has " + column.size()
                        + " cells, but the first column has " + rows + ". Fill gaps with NaN.");
            }
            if (!names.add(column.name())) {
                throw new InputException("Two columns are named \"" + column.name() + "\". Rename one.");
            }
        }
        return new Dataset(rows, List.copyOf(columns), List.of(), null, null, null, Source.MEMORY);
    }

    /** A table of these rows, with the columns {@code x1}, {@code x2} and so on. NaN is a hole. */
    public static Dataset ofRows(double[][] x) {
        return of(transpose(x));
    }

    /** As {@link #ofRows(double[][])}, with a response named {@code y}. */
    public static Dataset ofRows(double[][] x, double[] y) {
        List<Column> columns = transpose(x);
        columns.add(new Column.Numbers("y", y));
        return of(columns).withResponse("y");
    }

    private static List<Column> transpose(double[][] x) {
        int width = x.length == 0 ? 0 : x[0].length;
        for (int i = 0; i < x.length; i++) {
            if (x[i].length != width) {
                throw new InputException("Row " + (i + 1) + " has " + x[i].length + " cells, but the first row has "
                        + width + ". Fill gaps with NaN.");
            }
        }
        List<Column> columns = new ArrayList<>();
        double[] cells = new double[x.length];
        for (int j = 0; j < width; j++) {
            for (int i = 0; i < x.length; i++) {
                cells[i] = x[i][j];
            }
            columns.add(new Column.Numbers("x" + (j + 1), cells));
        }
        return columns;
    }

    /** The number of rows. */
    public int rows() {
        return rows;
    }

    /** The columns other than the response, the id, the groups and the annotations. */
    public List<Column> columns() {
        return columns;
    }

    /**
     * The columns that describe the rows but are no measurements, such as the cell types of an {@code .h5ad} file. A fit
     * passes over them, unless one is given a role or is named in {@link #withColumns}.
     */
    public List<Column> annotations() {
        return annotations;
    }

    /** The response of a regression. */
    public Optional<Column> response() {
        return Optional.ofNullable(response);
    }

    /** The column that names the rows. */
    public Optional<Column> id() {
        return Optional.ofNullable(id);
    }

    /** The column that names each row's group. */
    public Optional<Column> groups() {
        return Optional.ofNullable(groups);
    }

    /** Where the table came from. */
    public Source source() {
        return source;
    }

    /** This table with that column as its response. An earlier response is dropped. */
    public Dataset withResponse(String name) {
        Column found = find(List.of(name)).get(0);
        return new Dataset(rows, except(List.of(found)), annotations, found, id, groups, source);
    }

    /** This table with its rows named by that column. An earlier id is dropped. */
    public Dataset withId(String name) {
        Column found = find(List.of(name)).get(0);
        return new Dataset(rows, except(List.of(found)), annotations, response, found, groups, source);
    }

    /**
     * This table with its rows grouped by that column, into sites any of which may lie as a whole. Gradients are then
     * averaged within each group and aggregated across the groups. Earlier groups are dropped.
     */
    public Dataset withGroups(String name) {
        Column found = find(List.of(name)).get(0);
        return new Dataset(rows, except(List.of(found)), annotations, response, id, found, source);
    }

    /**
     * This table with only those columns, in the table's order. Columns with a role stay. An annotation that is named
     * becomes a column, after the others.
     */
    public Dataset withColumns(Collection<String> names) {
        List<Column> wanted = find(names);
        List<Column> kept = new ArrayList<>(except(except(wanted)));
        List<Column> others = new ArrayList<>();
        for (Column annotation : annotations) {
            boolean hasRole = Stream.of(response, id, groups).anyMatch(annotation::equals);
            (wanted.contains(annotation) && !hasRole ? kept : others).add(annotation);
        }
        return new Dataset(rows, kept, others, response, id, groups, source);
    }

    /** This table with those columns among its {@linkplain #annotations() annotations}. */
    public Dataset withAnnotations(Collection<String> names) {
        List<Column> others = except(find(names));
        List<Column> all = new ArrayList<>(annotations);
        all.addAll(except(others));
        return new Dataset(rows, others, all, response, id, groups, source);
    }

    /** This table without those columns. Columns with a role stay. */
    public Dataset withoutColumns(Collection<String> names) {
        return new Dataset(rows, except(find(names)), annotations, response, id, groups, source);
    }

    /** This table with another source. */
    public Dataset withSource(Source source) {
        return new Dataset(rows, columns, annotations, response, id, groups, source);
    }

    private List<Column> except(List<Column> unwanted) {
        Set<String> names = unwanted.stream().map(Column::name).collect(Collectors.toSet());
        return columns.stream().filter(column -> !names.contains(column.name())).toList();
    }

    private List<Column> find(Collection<String> names) {
        Map<String, Column> known = new LinkedHashMap<>();
        Stream.concat(columns.stream(), Stream.of(response(), id(), groups()).flatMap(Optional::stream))
                .forEach(column -> known.put(column.name(), column));
        annotations.forEach(column -> known.put(column.name(), column));
        return names.stream()
                .map(name -> Optional.ofNullable(known.get(name)).orElseGet(() -> inAnyCase(name, known)))
                .toList();
    }

    private static Column inAnyCase(String name, Map<String, Column> known) {
        List<Column> matches = known.values().stream()
                .filter(column -> column.name().equalsIgnoreCase(name.strip()))
                .toList();
        if (matches.size() != 1) {
            throw InputException.unknown("column", name, known.keySet());
        }
        return matches.get(0);
    }
}
