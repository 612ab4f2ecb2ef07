package org.trimem.api;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What it takes to treat new rows as the fit treated its own.
 *
 * @param units how each column and the response were standardised
 * @param parameters the model's parameters, in standard units
 * @param outlierRule how rows are flagged; absent if none is
 * @param family the name of the response's family; absent if it is Gaussian, or the model takes none
 * @param offset the name of the column that is added to the linear predictor; absent if none is
 * @param cellRule which cells are wild; absent if none is
 * @param adjustment what is taken out of the cells; absent if nothing is
 * @param roles the further columns that say something of each row
 */
public record ModelState(
        Units units,
        Parameters parameters,
        @Nullable OutlierRule outlierRule,
        @Nullable String family,
        @Nullable String offset,
        @Nullable CellRule cellRule,
        @Nullable Adjustment adjustment,
        Roles roles) {
    /** A state with no further roles. */
    public ModelState(
            Units units,
            Parameters parameters,
            @Nullable OutlierRule outlierRule,
            @Nullable String family,
            @Nullable String offset,
            @Nullable CellRule cellRule,
            @Nullable Adjustment adjustment) {
        this(units, parameters, outlierRule, family, offset, cellRule, adjustment, Roles.NONE);
    }

    /** A state that adjusts for nothing. */
    public ModelState(
            Units units,
            Parameters parameters,
            @Nullable OutlierRule outlierRule,
            @Nullable String family,
            @Nullable String offset,
            @Nullable CellRule cellRule) {
        this(units, parameters, outlierRule, family, offset, cellRule, null);
    }
    /** A state with no family, no offset and no wild cells. */
    public ModelState(Units units, Parameters parameters, @Nullable OutlierRule outlierRule) {
        this(units, parameters, outlierRule, null, null, null);
    }

    /**
     * A row is an outlier if its score exceeds {@code scoreLimit}, or its size exceeds {@code sizeLimit}.
     *
     * @param scoreLimit the highest outlier score of a good row
     * @param sizeCentre the typical size of a row: the cube root of the mean square of its standardised cells
     * @param sizeSpread the robust standard deviation of the sizes
     * @param sizeLimit the largest size of a good row, in spreads above the centre
     * @param unsized the columns, counted from 0, that do not count towards a size, since most of their cells are equal
     */
    public record OutlierRule(
            double scoreLimit, double sizeCentre, double sizeSpread, double sizeLimit, List<Integer> unsized) {
        /** Copies the list. */
        public OutlierRule {
            unsized = List.copyOf(unsized);
        }
    }

    /**
     * A cell beyond its column's fences counts as missing, unless over a quarter of its row's cells, and more than one, are.
     *
     * @param lows each column's lower fence, in standard units
     * @param highs each column's upper fence
     * @param share the share of wild cells that is usual, against which a row's count is scored; positive
     */
    public record CellRule(List<Double> lows, List<Double> highs, double share) {
        /** Copies the lists. */
        public CellRule {
            lows = List.copyOf(lows);
            highs = List.copyOf(highs);
        }
    }

    /**
     * The effects of covariates, which are subtracted from the cells after any logarithm and before they are standardised.
     *
     * @param covariates the covariates, and how they were standardised
     * @param slopes for each of the model's columns, the effect of each covariate
     */
    public record Adjustment(List<Variable> covariates, List<List<Double>> slopes) {
        /** Copies the lists. */
        public Adjustment {
            covariates = List.copyOf(covariates);
            slopes = slopes.stream().map(List::copyOf).toList();
        }
    }

    /**
     * The columns that had the roles of these names in the fitted {@link Dataset}.
     *
     * @param trials the name of that column, if there was one
     * @param event likewise
     * @param subject likewise
     * @param gating the variables that the components' weights depend on, and how they were standardised
     */
    public record Roles(
            @Nullable String trials,
            @Nullable String event,
            @Nullable String subject,
            List<Variable> gating) {
        /** No column has any. */
        public static final Roles NONE = new Roles(null, null, null, List.of());

        /** Copies the list. */
        public Roles {
            gating = List.copyOf(gating);
        }
    }
}
