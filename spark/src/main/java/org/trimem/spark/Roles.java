package org.trimem.spark;

import java.util.Collection;
import java.util.EnumMap;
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
 */
record Roles(
        List<String> features, Map<Role, String> named, List<String> others, List<String> missing, boolean chosen) {
    /** A role that one column of a {@link Dataset} may have. */
    enum Role {
        ID,
        GROUPS,
        RESPONSE,
        WEIGHTS,
        OFFSET;

        private Optional<Column> in(Dataset table) {
            return switch (this) {
                case ID -> table.id();
                case GROUPS -> table.groups();
                case RESPONSE -> table.response();
                case WEIGHTS -> table.weights();
                case OFFSET -> table.offset();
            };
        }

        private Dataset give(Dataset table, String column) {
            return switch (this) {
                case ID -> table.withId(column);
                case GROUPS -> table.withGroups(column);
                case RESPONSE -> table.withResponse(column);
                case WEIGHTS -> table.withWeights(column);
                case OFFSET -> table.withOffset(column);
            };
        }

        /** Whether its cells only name things, and so may be of any type. */
        boolean isLabel() {
            return this == ID || this == GROUPS;
        }
    }

    /** One vector of features, as in Spark ML. */
    static Roles of(String features, @Nullable String response) {
        return new Roles(List.of(features), Map.of(), List.of(), List.of(), false).with(Role.RESPONSE, response);
    }

    /** The roles that the columns of the same names have in that table. */
    static Roles in(Dataset table, List<String> others, List<String> missing) {
        if (!table.adjusted().isEmpty()) {
            throw new InputException("`adjust` is not available on Spark. Drop it, or fit the table on one machine.");
        }
        Map<Role, String> named = new EnumMap<>(Role.class);
        for (Role role : Role.values()) {
            role.in(table).ifPresent(column -> named.put(role, column.name()));
        }
        return new Roles(
                table.columns().stream().map(Column::name).toList(), named, others, missing, table.namesColumns());
    }

    /** These and one more, unless the field is null. */
    Roles with(Role role, @Nullable String field) {
        Map<Role, String> more = new EnumMap<>(Role.class);
        more.putAll(named);
        more.compute(role, (unused, earlier) -> field);
        return new Roles(features, more, others, missing, chosen);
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
        Dataset assigned = table;
        for (Map.Entry<Role, String> entry : named.entrySet()) {
            assigned = entry.getKey().give(assigned, entry.getValue());
        }
        Dataset own = assigned.withoutColumns(
                others.stream().filter(name -> !fitted.contains(name)).toList());
        return chosen ? own.withColumns(own.columns().stream().map(Column::name).toList()) : own;
    }
}
