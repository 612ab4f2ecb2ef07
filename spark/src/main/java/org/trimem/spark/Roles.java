package org.trimem.spark;

import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trimem.api.Column;
import org.trimem.api.Dataset;
import org.trimem.api.InputException;

/**
 * What a frame's fields are used for, by name.
 *
 * @param features the fields that hold the columns: one each, or many in a vector or an array
 * @param named the fields that have another role in the fit
 * @param others the fields that the fit passes over, and an output needs
 * @param missing further spellings of a gap
 * @param chosen whether the user named the features, so that none is an annotation
 * @param placed what the user said of some of the features
 */
record Roles(
        List<String> features,
        Map<Role, String> named,
        List<String> others,
        List<String> missing,
        boolean chosen,
        Placed placed) {
    /** The features that are always in the fit, those with one coefficient for all components, and the baselines of words. */
    record Placed(List<String> kept, List<String> common, Map<String, String> baselines) {
        static final Placed NONE = new Placed(List.of(), List.of(), Map.of());

        private Dataset give(Dataset table) {
            Dataset given = table.withKept(kept).withCommon(common);
            for (Map.Entry<String, String> baseline : baselines.entrySet()) {
                given = given.withBaseline(baseline.getKey(), baseline.getValue());
            }
            return given;
        }
    }

    /** A role that one column of a {@link Dataset} may have. */
    enum Role {
        ID,
        GROUPS,
        RESPONSE,
        WEIGHTS,
        OFFSET,
        TRIALS,
        EVENT,
        SUBJECT;

        private Optional<Column> in(Dataset table) {
            return switch (this) {
                case ID -> table.id();
                case GROUPS -> table.groups();
                case RESPONSE -> table.response();
                case WEIGHTS -> table.weights();
                case OFFSET -> table.offset();
                case TRIALS -> table.trials();
                case EVENT -> table.event();
                case SUBJECT -> table.subject();
            };
        }

        private Dataset give(Dataset table, String column) {
            return switch (this) {
                case ID -> table.withId(column);
                case GROUPS -> table.withGroups(column);
                case RESPONSE -> table.withResponse(column);
                case WEIGHTS -> table.withWeights(column);
                case OFFSET -> table.withOffset(column);
                case TRIALS -> table.withTrials(column);
                case EVENT -> table.withEvent(column);
                case SUBJECT -> table.withSubject(column);
            };
        }

        /** Whether its cells only name things, and so may be of any type. */
        boolean isLabel() {
            return this == ID || this == GROUPS || this == SUBJECT;
        }
    }

    /** One vector of features, as in Spark ML. */
    static Roles of(String features, @Nullable String response) {
        return new Roles(List.of(features), Map.of(), List.of(), List.of(), false, Placed.NONE)
                .with(Role.RESPONSE, response);
    }

    /** The roles that the columns of the same names have in that table. */
    static Roles in(Dataset table, List<String> others, List<String> missing) {
        if (!table.adjusted().isEmpty() || !table.gating().isEmpty()) {
            throw new InputException((table.gating().isEmpty() ? "`adjust`" : "`gating`")
                    + " is not available on Spark. Drop it, or fit the table on one machine.");
        }
        Map<Role, String> named = new EnumMap<>(Role.class);
        for (Role role : Role.values()) {
            role.in(table).ifPresent(column -> named.put(role, column.name()));
        }
        List<String> features = names(Stream.of(table.columns(), table.kept(), table.common())
                .flatMap(List::stream)
                .toList());
        Map<String, String> baselines = new HashMap<>(table.baselines());
        baselines.keySet().retainAll(Set.copyOf(features));
        return new Roles(
                features,
                named,
                others,
                missing,
                table.namesColumns(),
                new Placed(names(table.kept()), names(table.common()), baselines));
    }

    private static List<String> names(List<Column> columns) {
        return columns.stream().map(Column::name).distinct().toList();
    }

    /** These and one more, unless the field is null. */
    Roles with(Role role, @Nullable String field) {
        Map<Role, String> more = new EnumMap<>(Role.class);
        more.putAll(named);
        more.compute(role, (unused, earlier) -> field);
        return new Roles(features, more, others, missing, chosen, placed);
    }

    @Nullable
    String field(Role role) {
        return named.get(role);
    }

    /** Every field that is read. */
    List<String> fields() {
        return Stream.of(features, named.values(), others)
                .flatMap(Collection::stream)
                .distinct()
                .toList();
    }

    /** A table of all those fields, with these roles and without the others. */
    Dataset assign(Dataset table) {
        Set<String> fitted = Set.copyOf(features);
        Dataset assigned = placed.give(table);
        for (Map.Entry<Role, String> entry : named.entrySet()) {
            assigned = entry.getKey().give(assigned, entry.getValue());
        }
        Dataset own = assigned.withoutColumns(
                others.stream().filter(name -> !fitted.contains(name)).toList());
        return chosen ? own.withColumns(own.columns().stream().map(Column::name).toList()) : own;
    }
}
