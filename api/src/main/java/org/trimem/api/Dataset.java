package org.trimem.api;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A table, stored by column, with the roles of its columns. Immutable; its variants share the cells.
 *
 * <p>A name that is passed in matches exactly or, failing that, in any case if only one column then matches.
 */
public final class Dataset {
    private final int rows;
    private final List<Column> columns;
    private final List<Column> annotations;
    private final Map<Role, Column> roles;
    private final Map<SharedRole, List<Column>> shared;
    private final boolean named;
    private final Map<String, String> baselines;
    private final Source source;

    private enum Role {
        RESPONSE,
        ID,
        GROUPS,
        WEIGHTS,
        OFFSET,
        TRIALS,
        EVENT,
        SUBJECT
    }

    /** A role that several columns may have. */
    private enum SharedRole {
        ADJUSTED,
        GATING,
        KEPT,
        COMMON
    }

    private Dataset(
            int rows,
            List<Column> columns,
            List<Column> annotations,
            Map<Role, Column> roles,
            Map<SharedRole, List<Column>> shared,
            boolean named,
            Map<String, String> baselines,
            Source source) {
        this.shared = shared;
        this.named = named;
        this.baselines = baselines;
        this.rows = rows;
        this.columns = List.copyOf(columns);
        this.annotations = List.copyOf(annotations);
        this.roles = roles;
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
        return new Dataset(rows, List.copyOf(columns), List.of(), Map.of(), Map.of(), false, Map.of(), Source.MEMORY);
    }

    /** A table of these rows, with the columns {@code x1}, {@code x2} and so on. NaN is missing. */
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

    /** The columns that have no role, and are no annotations. */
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
        return Optional.ofNullable(roles.get(Role.RESPONSE));
    }

    /** The column that names the rows. */
    public Optional<Column> id() {
        return Optional.ofNullable(roles.get(Role.ID));
    }

    /** The column that names each row's group. */
    public Optional<Column> groups() {
        return Optional.ofNullable(roles.get(Role.GROUPS));
    }

    /** The column that says how many times each row counts. */
    public Optional<Column> weights() {
        return Optional.ofNullable(roles.get(Role.WEIGHTS));
    }

    /** The column that is added to a regression's linear predictor. */
    public Optional<Column> offset() {
        return Optional.ofNullable(roles.get(Role.OFFSET));
    }

    /** The columns, such as a batch, whose effect on the others is not to make clusters. */
    public List<Column> adjusted() {
        return shared.getOrDefault(SharedRole.ADJUSTED, List.of());
    }

    /** The column of the totals out of which the response counts successes. */
    public Optional<Column> trials() {
        return Optional.ofNullable(roles.get(Role.TRIALS));
    }

    /** The column that says whether each time ended in the event, or was censored. */
    public Optional<Column> event() {
        return Optional.ofNullable(roles.get(Role.EVENT));
    }

    /** The column that names each row's subject. */
    public Optional<Column> subject() {
        return Optional.ofNullable(roles.get(Role.SUBJECT));
    }

    /** The columns that the components' weights depend on. */
    public List<Column> gating() {
        return shared.getOrDefault(SharedRole.GATING, List.of());
    }

    /** The columns that are always in the fit. */
    public List<Column> kept() {
        return shared.getOrDefault(SharedRole.KEPT, List.of());
    }

    /** The columns that have one coefficient for all components. */
    public List<Column> common() {
        return shared.getOrDefault(SharedRole.COMMON, List.of());
    }

    /** Whether the columns were named by {@link #withColumns}, so that a fit takes none of them for an annotation. */
    public boolean namesColumns() {
        return named;
    }

    /** The levels that were named as {@linkplain #withBaseline baselines}, by their columns' names. */
    public Map<String, String> baselines() {
        return baselines;
    }

    /** Where the table came from. */
    public Source source() {
        return source;
    }

    /** This table with that column as its response. An earlier response is dropped. */
    public Dataset withResponse(String name) {
        return with(Role.RESPONSE, name);
    }

    /** This table with its rows named by that column. An earlier id is dropped. */
    public Dataset withId(String name) {
        return with(Role.ID, name);
    }

    /**
     * This table with its rows grouped by that column, into sites any of which may lie as a whole. Gradients are then
     * averaged within each group and aggregated across the groups. Earlier groups are dropped.
     */
    public Dataset withGroups(String name) {
        return with(Role.GROUPS, name);
    }

    /**
     * This table with each row counted as often as that column says. Fractions are allowed, and a row of weight zero is
     * judged but not fitted. A fit refuses a weight that is negative or missing. Earlier weights are dropped.
     */
    public Dataset withWeights(String name) {
        return with(Role.WEIGHTS, name);
    }

    /**
     * This table with that column added to a regression's linear predictor, with a coefficient of 1. Rows to predict need
     * the column too. An earlier offset is dropped.
     */
    public Dataset withOffset(String name) {
        return with(Role.OFFSET, name);
    }

    /**
     * This table with the effects of those columns, such as a batch or an age, to be taken out of the others before they are
     * clustered. Rows to predict need the columns too. Earlier ones are dropped.
     */
    public Dataset withAdjusted(Collection<String> names) {
        return with(SharedRole.ADJUSTED, names).withoutColumns(names);
    }

    /**
     * This table with its response counting successes out of that column's totals, which makes the family binomial. Earlier
     * trials are dropped.
     */
    public Dataset withTrials(String name) {
        return with(Role.TRIALS, name);
    }

    /**
     * This table with its response as a time. That column is 1 or true where the event was seen, and 0 or false where the time
     * is censored. An earlier event is dropped.
     */
    public Dataset withEvent(String name) {
        return with(Role.EVENT, name);
    }

    /**
     * This table with the rows that share a value in that column as one subject. They share a component, a fold and a resample,
     * and the standard errors allow for it. An earlier subject is dropped.
     */
    public Dataset withSubject(String name) {
        return with(Role.SUBJECT, name);
    }

    /**
     * This table with the components' weights depending on those columns. In a regression they remain among its {@link
     * #columns()} too, unless they are left out of those. Earlier ones are dropped.
     */
    public Dataset withGating(Collection<String> names) {
        return with(SharedRole.GATING, names);
    }

    /** This table with those columns always in the fit, and never shrunk. Earlier ones are dropped. */
    public Dataset withKept(Collection<String> names) {
        return with(SharedRole.KEPT, names);
    }

    /**
     * This table with those columns always in a mixture of regressions, with one coefficient for all its components. Earlier
     * ones are dropped.
     */
    public Dataset withCommon(Collection<String> names) {
        return with(SharedRole.COMMON, names);
    }

    /**
     * This table with the other levels of a column of words measured against that one, in place of its commonest. A column of over 20
     * levels has no baseline, and one that is left out needs none.
     */
    public Dataset withBaseline(String name, String level) {
        Map<String, String> changed = new HashMap<>(baselines);
        changed.put(find(List.of(name)).get(0).name(), level);
        return new Dataset(rows, columns, annotations, roles, shared, named, Map.copyOf(changed), source);
    }

    private Dataset with(SharedRole role, Collection<String> names) {
        Map<SharedRole, List<Column>> changed = new EnumMap<>(SharedRole.class);
        changed.putAll(shared);
        changed.put(role, find(names).stream().distinct().toList());
        return new Dataset(rows, columns, annotations, roles, changed, named, baselines, source);
    }

    private Dataset with(Role role, String name) {
        Column found = find(List.of(name)).get(0);
        Map<Role, Column> changed = new EnumMap<>(Role.class);
        changed.putAll(roles);
        changed.put(role, found);
        return new Dataset(rows, except(List.of(found)), annotations, changed, shared, named, baselines, source);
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
            boolean hasRole = roles.containsValue(annotation) || adjusted().contains(annotation);
            (wanted.contains(annotation) && !hasRole ? kept : others).add(annotation);
        }
        return new Dataset(rows, kept, others, roles, shared, true, baselines, source);
    }

    /** This table with those columns among its {@linkplain #annotations() annotations}. */
    public Dataset withAnnotations(Collection<String> names) {
        List<Column> others = except(find(names));
        List<Column> all = new ArrayList<>(annotations);
        all.addAll(except(others));
        return new Dataset(rows, others, all, roles, shared, named, baselines, source);
    }

    /** This table without those columns. Columns with a role stay. */
    public Dataset withoutColumns(Collection<String> names) {
        return new Dataset(rows, except(find(names)), annotations, roles, shared, named, baselines, source);
    }

    /**
     * This table with those columns in the place of its {@link #columns()} of the same names. Others are passed over.
     *
     * @throws InputException if one has another length
     */
    public Dataset withReplaced(Collection<? extends Column> replacements) {
        Map<String, Column> byName = new HashMap<>();
        for (Column column : replacements) {
            if (column.size() != rows) {
                throw new InputException("Column \"" + column.name() + "\" has " + column.size()
                        + " cells, but the table has " + rows + " rows. Fill gaps with NaN.");
            }
            byName.put(column.name(), column);
        }
        List<Column> replaced = columns.stream()
                .map(column -> byName.getOrDefault(column.name(), column))
                .toList();
        return new Dataset(rows, replaced, annotations, roles, shared, named, baselines, source);
    }

    /** This table with another source. */
    public Dataset withSource(Source source) {
        return new Dataset(rows, columns, annotations, roles, shared, named, baselines, source);
    }

    private List<Column> except(List<Column> unwanted) {
        Set<String> names = unwanted.stream().map(Column::name).collect(Collectors.toSet());
        return columns.stream().filter(column -> !names.contains(column.name())).toList();
    }

    private List<Column> find(Collection<String> names) {
        Map<String, Column> known = new LinkedHashMap<>();
        Stream.concat(columns.stream(), roles.values().stream()).forEach(column -> known.put(column.name(), column));
        Stream.concat(annotations.stream(), shared.values().stream().flatMap(List::stream))
                .forEach(column -> known.put(column.name(), column));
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
