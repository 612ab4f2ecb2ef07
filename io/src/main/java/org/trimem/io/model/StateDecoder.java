package org.trimem.io.model;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.trimem.api.DateOrder;
import org.trimem.api.ModelState;
import org.trimem.api.Parameters;
import org.trimem.api.SparseVector;
import org.trimem.api.Units;
import org.trimem.api.Variable;

/** Reads the part of a model file that prediction runs on, so nothing that would derail it gets through. */
final class StateDecoder {
    private StateDecoder() {}

    static ModelState state(JsonValue state) {
        List<Variable> columns = columns(state.get("columns"));
        return new ModelState(
                new Units(
                        columns,
                        state.get("response")
                                .optional()
                                .map(StateDecoder::response)
                                .orElse(null)),
                parameters(state, columns.size()),
                state.get("outlierRule")
                        .optional()
                        .map(rule -> outlierRule(rule, columns.size()))
                        .orElse(null),
                text(state.get("family")),
                text(state.get("offset")),
                state.get("cellRule")
                        .optional()
                        .map(rule -> cellRule(rule, columns.size()))
                        .orElse(null),
                state.get("adjustment")
                        .optional()
                        .map(adjustment -> adjustment(adjustment, columns.size()))
                        .orElse(null),
                new ModelState.Roles(
                        text(state.get("trials")),
                        text(state.get("event")),
                        text(state.get("subject")),
                        state.get("gating")
                                .optional()
                                .map(StateDecoder::columns)
                                .orElse(List.of())));
    }

    private static ModelState.Adjustment adjustment(JsonValue adjustment, int columns) {
        List<Variable> covariates = columns(adjustment.get("covariates"));
        return new ModelState.Adjustment(
                covariates,
                parallel(
                        adjustment.get("slopes"), columns, own -> parallel(own, covariates.size(), JsonValue::number)));
    }

    private static List<Variable> columns(JsonValue columns) {
        List<String> names = columns.get("names").list(JsonValue::text);
        var levels = parallel(
                columns.get("levels"), names.size(), level -> level.optional().map(JsonValue::text));
        List<JsonValue> baselines = parallel(columns.get("baselines"), names.size(), Function.identity());
        List<String> anyCase = columns.get("any_case")
                .optional()
                .map(list -> list.list(JsonValue::text))
                .orElse(List.of());
        List<Double> centres = parallel(columns.get("centres"), names.size(), JsonValue::number);
        List<Double> scales = parallel(columns.get("scales"), names.size(), StateDecoder::scale);
        List<Optional<Variable.Logarithm>> logarithms = logarithms(columns, names.size());
        List<Optional<DateOrder>> dates = columns.get("dates")
                .optional()
                .map(list ->
                        parallel(list, names.size(), order -> order.optional().map(StateDecoder::dateOrder)))
                .orElse(Collections.nCopies(names.size(), Optional.empty()));
        return IntStream.range(0, names.size())
                .mapToObj(j -> new Variable(
                        names.get(j),
                        levels.get(j)
                                .map(level -> new Variable.Dummy(
                                        level, baselines.get(j).text(), anyCase.contains(names.get(j))))
                                .orElse(null),
                        centres.get(j),
                        scales.get(j),
                        logarithms.get(j).orElse(null),
                        dates.get(j).orElse(null)))
                .toList();
    }

    private static List<Optional<Variable.Logarithm>> logarithms(JsonValue columns, int count) {
        if (columns.get("knees").optional().isEmpty()) {
            return Collections.nCopies(count, Optional.empty());
        }
        List<JsonValue> floors = parallel(columns.get("floors"), count, Function.identity());
        List<JsonValue> knees = parallel(columns.get("knees"), count, Function.identity());
        List<JsonValue> depths = parallel(columns.get("depths"), count, Function.identity());
        return IntStream.range(0, count)
                .mapToObj(j -> knees.get(j)
                        .optional()
                        .map(knee -> new Variable.Logarithm(
                                floors.get(j).number(),
                                scale(knee),
                                depths.get(j).number())))
                .toList();
    }

    private static DateOrder dateOrder(JsonValue order) {
        Optional<DateOrder> known = Arrays.stream(DateOrder.values())
                .filter(one -> one.name().equalsIgnoreCase(order.text()))
                .findAny();
        order.require(known.isPresent(), "is no order of a date");
        return known.orElseThrow();
    }

    private static Variable response(JsonValue response) {
        return new Variable(
                response.get("name").text(),
                response.get("level")
                        .optional()
                        .map(level -> new Variable.Dummy(
                                level.text(),
                                response.get("baseline").text(),
                                response.get("any_case").optional().isPresent()))
                        .orElse(null),
                response.get("centre").number(),
                scale(response.get("scale")),
                null,
                null,
                response.get("classes").listOrEmpty(JsonValue::text));
    }

    private static @Nullable String text(JsonValue optional) {
        return optional.optional().map(JsonValue::text).orElse(null);
    }

    private static double scale(JsonValue scale) {
        scale.require(scale.number() > 0, "is not positive");
        return scale.number();
    }

    private static Parameters parameters(JsonValue state, int columns) {
        List<SparseVector> vectors = state.get("vectors").list(vector -> vector(vector, columns));
        state.get("vectors").require(!vectors.isEmpty(), "is empty");
        Parameters parameters = Parameters.of(vectors);
        Map<String, List<Double>> dense =
                state.get("dense").map(list -> list.list(value -> value.numberOr(Double.NaN)));
        for (Map.Entry<String, List<Double>> values : dense.entrySet()) {
            parameters = parameters.withDense(values.getKey(), unboxed(values.getValue()));
        }
        return parameters;
    }

    private static SparseVector vector(JsonValue vector, int columns) {
        JsonValue indices = vector.get("indices");
        int[] support = indices.list(index -> column(index, columns)).stream()
                .mapToInt(Integer::intValue)
                .toArray();
        for (int p = 1; p < support.length; p++) {
            indices.require(support[p] > support[p - 1], "does not rise");
        }
        return SparseVector.of(support, unboxed(parallel(vector.get("values"), support.length, JsonValue::number)));
    }

    private static int column(JsonValue index, int columns) {
        index.require(index.count() < columns, "points beyond the columns");
        return index.count();
    }

    private static ModelState.OutlierRule outlierRule(JsonValue rule, int columns) {
        return new ModelState.OutlierRule(
                rule.get("scoreLimit").numberOr(Double.POSITIVE_INFINITY),
                rule.get("sizeCentre").number(),
                rule.get("sizeSpread").numberOr(Double.POSITIVE_INFINITY),
                rule.get("sizeLimit").numberOr(Double.POSITIVE_INFINITY),
                rule.get("unsized").list(index -> column(index, columns)));
    }

    private static ModelState.CellRule cellRule(JsonValue rule, int columns) {
        return new ModelState.CellRule(
                parallel(rule.get("lows"), columns, low -> low.numberOr(Double.NEGATIVE_INFINITY)),
                parallel(rule.get("highs"), columns, high -> high.numberOr(Double.POSITIVE_INFINITY)),
                scale(rule.get("share")));
    }

    private static <T> List<T> parallel(JsonValue list, int length, Function<JsonValue, T> decoder) {
        List<T> entries = list.list(decoder);
        list.require(entries.size() == length, "has length " + entries.size() + ", not " + length);
        return entries;
    }

    private static double[] unboxed(List<Double> values) {
        return values.stream().mapToDouble(Double::doubleValue).toArray();
    }
}
