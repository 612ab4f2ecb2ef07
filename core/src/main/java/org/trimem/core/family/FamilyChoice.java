package org.trimem.core.family;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.trimem.api.Column;
import org.trimem.api.InputException;
import org.trimem.api.Variable;
import org.trimem.api.spi.Family;
import org.trimem.api.spi.GradientModel;
import org.trimem.api.spi.RegressionModel;
import org.trimem.api.spi.Trait;
import org.trimem.core.table.Notes;
import org.trimem.numerics.OrderStatistics;
import org.trimem.numerics.Vectors;

/** Which family a response gets when none is named, and whether it suits the one that is. */
public final class FamilyChoice {
    /** Whole numbers with a higher median are as good as continuous. */
    private static final double SMALL_COUNT = 30;

    private FamilyChoice() {}

    /** Whether the model's response may follow any family, and have an offset. */
    public static boolean isOpenTo(GradientModel model) {
        return model instanceof RegressionModel regression
                && !regression.isotropic()
                && !model.traits().contains(Trait.SYMMETRIC);
    }

    /**
     * Binomial for a response of 0 and 1, and otherwise Gaussian. Either gets a note where the other, or a count's family,
     * might be expected.
     */
    public static Family guess(Column.Numbers response, String name, Notes notes) {
        double[] y = Vectors.withoutNaN(response.toArray());
        if (y.length > 0 && Arrays.stream(y).allMatch(new Binomial()::accepts)) {
            notes.add("The response \"" + name + "\" has two values, so its family is binomial; --family sets that.");
            return new Binomial();
        }
        if (y.length > 0
                && Arrays.stream(y).allMatch(new Poisson()::accepts)
                && new OrderStatistics(y).median() <= SMALL_COUNT) {
            notes.add(
                    "The response \"" + name
                            + "\" looks like counts, but is fitted as Gaussian. Consider --family poisson or negative-binomial.");
        }
        return new Gaussian();
    }

    /**
     * Refuses a response outside the family's range. The Gaussian takes an infinite one too, as a bad row.
     *
     * @throws InputException that names the first such row
     */
    public static void check(Family family, Column.Numbers response, @Nullable Variable variable) {
        for (int i = 0; i < response.size() && variable != null && !(family instanceof Gaussian); i++) {
            double y = response.get(i);
            if (Double.isInfinite(y) || (!Double.isNaN(y) && !family.accepts(y))) {
                throw new InputException("Row " + (i + 1) + " has the response " + Notes.number(y) + " in column \""
                        + variable.column() + "\", which family \"" + family.name()
                        + "\" cannot give. Correct it, or choose another `family`.");
            }
        }
    }
}
