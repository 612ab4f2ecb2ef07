package org.trimem.api;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The way back from a model's standard units to the table's.
 *
 * @param columns one variable for each entry of a parameter vector
 * @param response the response, if there is one
 */
public record Units(List<Variable> columns, @Nullable Variable response) {
    /** Copies {@code columns}. */
    public Units {
        columns = List.copyOf(columns);
    }

    /** One column's variable, counted from 0. */
    public Variable column(int index) {
        return columns.get(index);
    }

    /** The response's centre, or 0 if there is no response. */
    public double responseCentre() {
        return response == null ? 0 : response.centre();
    }

    /** The response's scale, or 1 if there is no response. */
    public double responseScale() {
        return response == null ? 1 : response.scale();
    }

    /** Regression coefficients, or their standard errors, in the table's units and by name. */
    public Map<String, Double> coefficients(SparseVector standard) {
        Map<String, Double> named = new LinkedHashMap<>();
        for (int j : standard.support()) {
            named.put(
                    column(j).name(),
                    standard.get(j) * responseScale() / column(j).scale());
        }
        return named;
    }

    /** Lengths in standard units, such as deviations, in the table's units and by name. Under a transform they hold near that position. */
    public Map<String, Double> lengths(SparseVector standard, SparseVector position) {
        Map<String, Double> named = new LinkedHashMap<>();
        for (int j : standard.support()) {
            named.put(column(j).name(), standard.get(j) * column(j).unitAt(position.get(j)));
        }
        return named;
    }

    /** The table's origin in standard units, on those columns: where a regression's intercept is taken. */
    public double[] origin(int[] support) {
        return Arrays.stream(support)
                .mapToDouble(j -> -column(j).centre() / column(j).scale())
                .toArray();
    }

    /** A regression's intercept in the table's units. */
    public double intercept(double standardIntercept, SparseVector standard) {
        double[] origin = origin(standard.support());
        double[] values = standard.values();
        double atOrigin = standardIntercept;
        for (int p = 0; p < values.length; p++) {
            atOrigin += values[p] * origin[p];
        }
        return responseCentre() + responseScale() * atOrigin;
    }
}
